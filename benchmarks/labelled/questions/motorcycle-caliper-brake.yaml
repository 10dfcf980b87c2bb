id: labelled/motorcycle-caliper-brake
topic: disc-brake
marks: 8
text: >
  The caliper brake of a motorcycle has {pads} pads, one on each side of the disc, which together give a torque of
  {torque}. Each pad is a sector of a ring, with radii of {inner_radius} and {outer_radius} and an angle of
  {pad_angle}. The coefficient of friction is {friction}. Assuming uniform wear, find the friction radius, the force
  that presses each pad on the disc and the greatest pressure on a pad.
given:
  theory: uniform-wear
  torque: 340 N*m
  pads: 2
  outer_radius: 140 mm
  inner_radius: 100 mm
  pad_angle: 50 deg
  friction: 0.38
find: [friction_radius, axial_force, max_pressure]
