id: labelled/signal-arm-rivet-column
topic: rivet-group
marks: 7
text: >
  A signal arm is fixed to its post by three equal rivets in one vertical line, {spacing} apart. A vertical load of
  {load} acts in the plane of the joint, {eccentricity} from that line. The rivets are in single shear and fill holes
  of diameter {hole_diameter}. For an end rivet, find the direct shear force, the force due to the moment, their
  resultant and the shear stress.
given:
  spacing: 85 mm
  load: 11 kN
  eccentricity: 190 mm
  hole_diameter: 17 mm
layout:
  - column of 3
find: [primary_force, secondary_force, max_force, shear_stress]
