id: labelled/six-rivet-bracket
topic: rivet-group
marks: 10
text: >
  A bracket is fixed to a column by six equal rivets in single shear, in two vertical lines of three. The lines are
  {column_spacing} apart, and the rivets in a line are {row_spacing} apart. A vertical load of {load} acts in the
  plane of the joint, {eccentricity} from the centroid of the rivets. Find the primary shear force on a rivet, the
  secondary force on the farthest one, the greatest resultant force, and the least diameter of the driven rivets for a
  shear stress of {shear_stress}.
given:
  column_spacing: 110 mm
  row_spacing: 80 mm
  load: 36 kN
  eccentricity: 240 mm
  shear_stress: 70 MPa
layout:
  - 3 rows of 2
find: [primary_force, secondary_force, max_force, hole_diameter]
