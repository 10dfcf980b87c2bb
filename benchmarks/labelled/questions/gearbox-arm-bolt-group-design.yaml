id: labelled/gearbox-arm-bolt-group-design
topic: bolt-group
marks: 10
text: >
  The torque arm of a gearbox is fixed to a plate by four equal bolts at the corners of a rectangle {column_spacing}
  wide and {row_spacing} high. A vertical force of {load} acts in the plane of the joint, {eccentricity} from the
  centre of the rectangle. The bolts are in single shear, and friction is neglected. Design them for a shear stress of
  {shear_stress} on the core, choosing a coarse metric thread.
given:
  load: 9 kN
  eccentricity: 260 mm
  column_spacing: 120 mm
  row_spacing: 90 mm
  shear_stress: 70 MPa
layout:
  - 2 rows of 2
find: design
