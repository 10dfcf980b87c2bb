id: labelled/single-block-brake-effort
topic: block-brake
marks: 6
text: >
  A short block, fixed to a lever, must apply a braking torque of {torque} to a drum of diameter {drum_diameter}.
  Measured along the lever on one side of its pivot, the block lies at {pivot_to_shoe} and the effort at
  {lever_length}. The line of the friction force passes {offset} from the pivot, and its moment helps to apply the
  brake. The coefficient of friction is {friction}. Find the normal force on the block, the effort, and the rate at
  which heat is generated at {speed}.
given:
  torque: 180 N*m
  drum_diameter: 400 mm
  pivot_to_shoe: 240 mm
  lever_length: 720 mm
  offset: 45 mm
  friction: 0.35
  speed: 150 rpm
  rotation: self-energising
find: [normal_force, effort, heat]
