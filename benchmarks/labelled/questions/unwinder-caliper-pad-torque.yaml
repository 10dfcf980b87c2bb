id: labelled/unwinder-caliper-pad-torque
topic: disc-brake
marks: 6
text: >
  The disc brake of a foil unwinder has {pads} pads. Each is an annular sector of {pad_angle} between radii of
  {inner_radius} and {outer_radius}. The coefficient of friction is {friction}, and the pressure may nowhere exceed
  {max_pressure}. Assuming uniform wear, find the clamping force on each pad, the friction radius and the total
  braking torque.
given:
  pads: 2
  pad_angle: 65 deg
  inner_radius: 105 mm
  outer_radius: 160 mm
  friction: 0.36
  max_pressure: 0.9 MPa
  theory: uniform-wear
find: [axial_force, friction_radius, torque]
