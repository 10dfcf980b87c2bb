id: labelled/clockwork-spiral-spring
topic: spiral-spring
marks: 6
text: >
  The flat spiral spring of a clockwork timer is a strip {width} wide, {thickness} thick and {length} long, with a
  modulus of elasticity of {elastic_modulus}. Its outer end is pinned, so that the greatest bending moment in the
  strip is twice the moment on the arbor. It is wound until the greatest bending stress is {stress}. Find the moment
  on the arbor, the number of turns given to the arbor and the energy stored, taken as half that moment times the
  angle of winding.
given:
  width: 12 mm
  thickness: 0.4 mm
  length: 2.2 m
  elastic_modulus: 205 GPa
  stress: 760 MPa
find: [moment, turns, energy]
