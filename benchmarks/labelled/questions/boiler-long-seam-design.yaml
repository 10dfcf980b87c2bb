id: labelled/boiler-long-seam-design
topic: boiler-joint
marks: 14
text: >
  Design the longitudinal seam of a boiler of diameter {shell_diameter} that works at {pressure}. Use a
  double-riveted, zig-zag butt joint with two equal covers. The allowable stresses are {tensile_stress} in tension,
  {shear_stress} in shear and {crushing_stress} in crushing, and a rivet in double shear is {double_shear_factor}
  times as strong as one in single shear. To size the plate, assume a joint efficiency of {assumed_efficiency} and add
  {corrosion_allowance} for corrosion. Give the plate thickness, the rivet size, the pitch, the distance between the
  rows, the cover thickness, the margin and the efficiency achieved.
given:
  shell_diameter: 1.4 m
  pressure: 1.3 MPa
  tensile_stress: 85 MPa
  shear_stress: 62 MPa
  crushing_stress: 130 MPa
  double_shear_factor: 1.875
  assumed_efficiency: 76 %
  corrosion_allowance: 1 mm
  rows: 2
  joint: double-cover
find: design
