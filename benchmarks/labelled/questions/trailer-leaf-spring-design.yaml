id: labelled/trailer-leaf-spring-design
topic: leaf-spring
marks: 10
text: >
  Design a semi-elliptic leaf spring for a trailer, to carry a central load of {load} on a span of {span}, with a
  central band {band_width} wide. It has {full_length_leaves} extra full-length leaves and {graduated_leaves}
  graduated leaves, the master leaf among them. The leaves are not nipped, and their ratio of width to thickness is
  {width_ratio}. The allowable stress is {stress} and the modulus of elasticity is {elastic_modulus}. Give the
  thickness and width of the leaves, the greatest stress in them and the deflection.
given:
  load: 8.4 kN
  span: 1150 mm
  band_width: 90 mm
  full_length_leaves: 2
  graduated_leaves: 7
  width_ratio: 7
  stress: 420 MPa
  elastic_modulus: 205 GPa
find: design
