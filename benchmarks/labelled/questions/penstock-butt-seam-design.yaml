id: labelled/penstock-butt-seam-design
topic: riveted-joint
marks: 12
text: >
  A penstock is built of plates {plate_thickness} thick. Design a leak-tight butt joint for it, with two equal cover
  straps and {rows} rows of rivets in chain pattern on each side. The plates may carry {tensile_stress} in tension and
  the rivets {shear_stress} in shear, and the crushing stress is limited to {crushing_stress}. Count a rivet in double
  shear as {double_shear_factor} times one in single shear, work the strengths on the diameter of the hole, and begin
  with Unwin's formula. For tightness the pitch may not exceed 3.5 times the plate thickness plus 41.28 mm; use the
  usual proportions elsewhere. Give the size of the rivets, the pitch, the distance between the rows, the margin, the
  thickness of the straps and the efficiency.
given:
  plate_thickness: 16 mm
  rows: 2
  tensile_stress: 95 MPa
  shear_stress: 66 MPa
  crushing_stress: 145 MPa
  double_shear_factor: 1.75
  joint: double-cover
  pattern: chain
find: design
