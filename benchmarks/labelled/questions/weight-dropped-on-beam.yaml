id: labelled/weight-dropped-on-beam
topic: impact
marks: 8
text: >
  A simply supported steel beam of span {length} has a rectangular section {width} wide and {depth} deep. A weight of
  {weight} falls {height} on to its middle. The modulus of elasticity is {elastic_modulus}. Neglecting the mass of the
  beam, find the static deflection, the impact factor, the greatest deflection and the greatest bending stress.
given:
  length: 1.6 m
  width: 45 mm
  depth: 70 mm
  weight: 600 N
  height: 20 mm
  elastic_modulus: 205 GPa
  loading: central-load
  section: rectangular
find: [static_deflection, impact_factor, deflection, stress]
