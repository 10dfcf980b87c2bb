id: labelled/cart-leaf-spring-stresses
topic: leaf-spring
marks: 8
text: >
  A semi-elliptic spring on a farm cart spans {span} between its eyes and carries {load} at a central band
  {band_width} wide, within which the leaves do not bend. It has {graduated_leaves} graduated leaves, counting the
  master leaf, and {full_length_leaves} extra full-length leaves. All are {width} wide and {thickness} thick, and none
  is prestressed. Young's modulus is {elastic_modulus}. Find the bending stress in the full-length leaves, that in the
  graduated leaves, and the deflection.
given:
  load: 9 kN
  span: 1100 mm
  band_width: 90 mm
  full_length_leaves: 2
  graduated_leaves: 7
  width: 60 mm
  thickness: 8 mm
  elastic_modulus: 206 GPa
find: [stress, graduated_stress, deflection]
