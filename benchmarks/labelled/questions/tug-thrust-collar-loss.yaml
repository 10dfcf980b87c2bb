id: labelled/tug-thrust-collar-loss
topic: collar-bearing
marks: 6
text: >
  The thrust block of a tug has {collars} collars of outside diameter {outer_diameter} on a shaft of diameter
  {inner_diameter}. They share a thrust of {load} at {speed}, and the coefficient of friction is {friction}. Taking
  the pressure as uniform, find that pressure, the friction torque and the power lost.
given:
  collars: 5
  outer_diameter: 290 mm
  inner_diameter: 180 mm
  load: 72 kN
  speed: 135 rpm
  friction: 0.04
find: [pressure, friction_torque, power_loss]
