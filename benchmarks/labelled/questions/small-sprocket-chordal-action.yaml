id: labelled/small-sprocket-chordal-action
topic: roller-chain
marks: 5
text: >
  A roller chain of pitch {pitch} is driven by a sprocket with only {driver_teeth} teeth, which turns steadily at
  {driver_speed}. Find the pitch diameter of the sprocket, and the greatest and least speeds of the chain that result
  from chordal action.
given:
  pitch: 25.4 mm
  driver_teeth: 11
  driver_speed: 260 rpm
find: [driver_diameter, max_velocity, min_velocity]
