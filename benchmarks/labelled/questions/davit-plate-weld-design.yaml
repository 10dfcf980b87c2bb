id: labelled/davit-plate-weld-design
topic: eccentric-weld
marks: 12
text: >
  A davit plate lies flat against a post, and is held by two horizontal fillet welds of equal size, each {width} long,
  one {depth} directly above the other. A downward load of {load} acts in the plane of the welds, {eccentricity}
  horizontally from their centroid. Treat the welds as lines, and allow a shear stress of {shear_stress} on the
  throat. Design the welds: find the greatest resultant force per unit length, and choose the size of the leg.
given:
  pattern: two-horizontal
  loading: torsion
  width: 110 mm
  depth: 160 mm
  load: 28 kN
  eccentricity: 290 mm
  shear_stress: 85 MPa
find: design
