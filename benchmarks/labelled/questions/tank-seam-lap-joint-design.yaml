id: labelled/tank-seam-lap-joint-design
topic: riveted-joint
marks: 10
text: >
  The plates of a water tank are {plate_thickness} thick. Design a leak-tight, double-riveted lap joint for them, with
  zig-zag riveting. The allowable stresses are {tensile_stress} in tension, {shear_stress} in shear and
  {crushing_stress} in crushing. Start from Unwin's formula, and give the rivet size, the pitch, the distance between
  the rows, the margin and the efficiency.
given:
  joint: lap
  rows: 2
  pattern: zig-zag
  plate_thickness: 11 mm
  tensile_stress: 85 MPa
  shear_stress: 62 MPa
  crushing_stress: 125 MPa
find: design
