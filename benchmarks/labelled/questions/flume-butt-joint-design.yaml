id: labelled/flume-butt-joint-design
topic: riveted-joint
marks: 12
text: >
  The {plate_thickness} plates of a steel flume are to meet in a butt joint with two equal straps and {rows} rows of
  chain riveting on each side. Allow {tensile_stress} in tension, {shear_stress} in shear and {crushing_stress} in
  crushing, and take double shear as {double_shear_factor} times single shear. Design the joint, starting from Unwin's
  formula and basing the strengths on the hole diameter. To prevent leaks, keep the pitch within 3.5 times the plate
  thickness plus 41.28 mm. Give the rivet size, the pitch and the efficiency, and, from the usual proportions, the row
  spacing, the margin and the strap thickness.
given:
  plate_thickness: 13 mm
  rows: 2
  tensile_stress: 88 MPa
  shear_stress: 60 MPa
  crushing_stress: 128 MPa
  double_shear_factor: 1.875
  joint: double-cover
  pattern: chain
find: design
