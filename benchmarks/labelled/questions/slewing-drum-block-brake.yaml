id: labelled/slewing-drum-block-brake
topic: block-brake
marks: 8
text: >
  One short block on a lever applies a braking torque of {torque} to a drum of diameter {drum_diameter}, which turns
  at a steady {speed}. The coefficient of friction is {friction}. About the pivot of the lever, the normal force has
  an arm of {pivot_to_shoe}, the friction force an arm of {offset} and the operating force an arm of {lever_length}.
  The drum turns so that friction helps to apply the brake. Find the normal force on the block, the operating force
  and the rate at which heat is generated.
given:
  rotation: self-energising
  shoe: short
  torque: 140 N*m
  drum_diameter: 360 mm
  speed: 120 rpm
  friction: 0.33
  pivot_to_shoe: 240 mm
  offset: 45 mm
  lever_length: 850 mm
find: [normal_force, effort, heat]
