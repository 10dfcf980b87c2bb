id: labelled/caravan-leaf-spring-sag
topic: leaf-spring
marks: 7
text: >
  A semi-elliptic spring under a caravan spans {span} and carries {load} at a central band {band_width} wide, the
  whole of which is ineffective. It has {full_length_leaves} extra full-length leaves and {graduated_leaves} graduated
  leaves, the master leaf included, all {width} wide and {thickness} thick. The leaves are not pre-stressed, and their
  modulus of elasticity is {elastic_modulus}. Find the stress in the full-length leaves, the stress in the graduated
  leaves and the deflection.
given:
  span: 950 mm
  load: 5.4 kN
  band_width: 70 mm
  full_length_leaves: 2
  graduated_leaves: 6
  width: 55 mm
  thickness: 7 mm
  elastic_modulus: 206 GPa
find: [stress, graduated_stress, deflection]
