id: labelled/riveted-cleat-safe-load
topic: rivet-group
marks: 8
text: >
  A cleat is fixed to a stanchion by four rivets in one vertical line, at a spacing of {spacing}. The rivets are in
  single shear, fill holes of diameter {hole_diameter} and may carry {shear_stress}. A vertical load acts in the plane
  of the joint, {eccentricity} from the line of the rivets. Find the greatest force that one rivet may carry and the
  safe load on the cleat.
given:
  spacing: 70 mm
  hole_diameter: 21 mm
  shear_stress: 75 MPa
  eccentricity: 160 mm
layout:
  - column of 4
find: [max_force, load]
