id: labelled/rivet-ring-on-lever-boss
topic: rivet-group
marks: 6
text: >
  A lever plate is fixed by six equal rivets, spaced evenly on a circle of diameter {circle_diameter}. A vertical load
  of {load} acts in the plane of the plate, {eccentricity} from the centre of the circle. One rivet lies on the
  horizontal radius that points towards the load. The rivets are in single shear and may carry {shear_stress}. Find
  the secondary shear force on each rivet, the greatest resultant force on any rivet and the least diameter of the
  driven rivets, unrounded.
given:
  circle_diameter: 160 mm
  load: 15 kN
  eccentricity: 310 mm
  shear_stress: 68 MPa
layout:
  - circle of 6
find: [secondary_force, max_force, hole_diameter]
