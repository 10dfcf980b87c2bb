id: labelled/sweeper-clutch-worn-capacity
topic: plate-clutch
marks: 6
text: >
  The clutch of a road sweeper has {faces} friction faces of outer diameter {outer_diameter} and inner diameter
  {inner_diameter}. Its springs press with a total of {axial_force}, and the coefficient of friction is {friction}.
  Assuming uniform wear, find the torque capacity, the power capacity at {speed} and the greatest pressure on the
  lining.
given:
  faces: 2
  outer_diameter: 265 mm
  inner_diameter: 175 mm
  axial_force: 4.3 kN
  friction: 0.31
  speed: 1900 rpm
  theory: uniform-wear
find: [torque, power, max_pressure]
