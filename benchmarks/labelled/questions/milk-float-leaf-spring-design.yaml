id: labelled/milk-float-leaf-spring-design
topic: leaf-spring
marks: 10
text: >
  The {springs} semi-elliptic springs of a milk float share a load of {total_load} equally. Each spans {span} and has
  {leaves} leaves, all treated as graduated, under a central band {band_width} wide that is wholly ineffective. The
  steel has a yield strength of {yield_strength} and a modulus of elasticity of {elastic_modulus}. Design the section
  of the leaves, about {width_ratio} times as wide as thick, for a factor of safety of {factor_of_safety}. Find the
  stress and the deflection with your section.
given:
  springs: 4
  total_load: 22 kN
  span: 1050 mm
  leaves: 7
  band_width: 80 mm
  yield_strength: 1150 MPa
  elastic_modulus: 205 GPa
  width_ratio: 7
  factor_of_safety: 2.3
find: design
