id: labelled/four-rivet-column-cleat
topic: rivet-group
marks: 8
text: >
  A cleat is fixed to a stanchion by four equal rivets in one vertical line, {spacing} apart. They fill holes of
  diameter {hole_diameter} and are in single shear. A vertical load of {load} acts in the plane of the joint,
  {eccentricity} from the line of rivets. For the most heavily loaded rivet, find the primary shear force, the
  secondary shear force, their resultant and the shear stress.
given:
  load: 24 kN
  eccentricity: 140 mm
  spacing: 70 mm
  hole_diameter: 21 mm
layout:
  - column of 4
find: [primary_force, secondary_force, max_force, shear_stress]
