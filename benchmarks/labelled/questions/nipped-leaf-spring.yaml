id: labelled/nipped-leaf-spring
topic: leaf-spring
marks: 8
text: >
  A semi-elliptic spring of effective span {span} carries {load} at its centre. It has {full_length_leaves} extra
  full-length leaves and {graduated_leaves} graduated leaves, the master leaf among them, each {width} wide and
  {thickness} thick. The leaves are nipped so that all are equally stressed at full load. The modulus of elasticity is
  {elastic_modulus}. Find the stress at full load, the initial nip, and the load on the clip bolts that closes the
  nip.
given:
  span: 1100 mm
  load: 16 kN
  full_length_leaves: 2
  graduated_leaves: 8
  width: 65 mm
  thickness: 10 mm
  elastic_modulus: 207 GPa
  stack: nipped
find: [stress, nip, nip_load]
