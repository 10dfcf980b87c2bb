id: labelled/conical-pivot-friction
topic: collar-bearing
marks: 5
text: >
  A vertical spindle turns at {speed} on a conical pivot that carries a thrust of {load}. The cone is in contact from
  its point to a diameter of {outer_diameter}, and its included angle is {cone_angle}. The oiled surfaces have a
  friction coefficient of {friction}. For a new pivot with uniform pressure, find the bearing pressure, the torque of
  friction and the power that it wastes.
given:
  speed: 150 rpm
  load: 18 kN
  outer_diameter: 130 mm
  cone_angle: 110 deg
  friction: 0.045
  shape: conical
find: [pressure, friction_torque, power_loss]
