id: labelled/ore-wagon-leaf-spring-design
topic: leaf-spring
marks: 10
text: >
  Each semi-elliptic spring of an ore wagon carries {load} at its centre. The eyes are {span} apart, and the leaves do
  not bend within a central band {band_width} wide. There are {leaves} graduated leaves, counting the master leaf, and
  they may be treated as a beam of uniform strength. The width of a leaf is about {width_ratio} times its thickness.
  Design the section of the leaves for an allowable stress of {stress}. Check the stress, and find the deflection that
  the load causes for a Young's modulus of {elastic_modulus}.
given:
  load: 16 kN
  span: 1150 mm
  band_width: 90 mm
  leaves: 11
  width_ratio: 7
  stress: 390 MPa
  elastic_modulus: 205 GPa
find: design
