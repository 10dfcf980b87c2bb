id: labelled/ferry-thrust-block-friction
topic: collar-bearing
marks: 6
text: >
  The thrust block of a river ferry has {collars} collars of outer diameter {outer_diameter} and inner diameter
  {inner_diameter}. They share a thrust of {load} at {speed}, and the coefficient of friction is {friction}. Taking
  the pressure as uniform, find that pressure, the friction torque and the power lost.
given:
  collars: 5
  outer_diameter: 260 mm
  inner_diameter: 170 mm
  load: 48 kN
  speed: 165 rpm
  friction: 0.04
find: [pressure, friction_torque, power_loss]
