id: labelled/single-plate-clutch-capacity
topic: plate-clutch
marks: 6
text: >
  A single-plate clutch, lined on both sides, has outer and inner diameters of {outer_diameter} and {inner_diameter}.
  Its springs exert an axial force of {axial_force} and the coefficient of friction is {friction}. Assuming uniform
  wear, find the torque that it can carry, the power at {speed}, and the greatest and least pressures on the lining.
given:
  outer_diameter: 260 mm
  inner_diameter: 160 mm
  axial_force: 4.2 kN
  friction: 0.32
  speed: 1800 rpm
  faces: 2
find: [torque, power, max_pressure, min_pressure]
