id: labelled/trestle-screw-raise-and-lower
topic: power-screw
marks: 8
text: >
  The single-start square-threaded screw of a trestle has a major diameter of {major_diameter} and a pitch of {pitch},
  and carries {load}. The coefficient of friction is {friction} at the thread and {collar_friction} at a thrust collar
  of mean diameter {collar_diameter}. Find the total torque to raise the load, the total torque to lower it and the
  overall efficiency in raising.
given:
  major_diameter: 36 mm
  pitch: 6 mm
  load: 19 kN
  friction: 0.13
  collar_friction: 0.1
  collar_diameter: 48 mm
  thread: square
find: [torque, lowering_torque, efficiency]
