id: labelled/wind-turbine-disc-brake
topic: disc-brake
marks: 6
text: >
  The disc brake of a small wind turbine has {pads} pads, each a sector of {pad_angle} between radii of {inner_radius}
  and {outer_radius}. The pads have worn in, their coefficient of friction is {friction}, and the pressure on them may
  nowhere exceed {max_pressure}. Find the greatest force with which each pad may be pressed, the radius at which the
  friction acts and the braking torque of all the pads together.
given:
  pads: 4
  pad_angle: 50 deg
  inner_radius: 160 mm
  outer_radius: 230 mm
  friction: 0.36
  max_pressure: 1.3 MPa
  theory: uniform-wear
find: [axial_force, friction_radius, torque]
