id: labelled/ambulance-leaf-spring-design
topic: leaf-spring
marks: 10
text: >
  The rear axle of an ambulance puts {total_load} on {springs} equal semi-elliptic springs. Each has a span of {span},
  a central band {band_width} wide and {leaves} leaves, which may all be treated as graduated and equally stressed.
  Each leaf is to be {width_ratio} times as wide as it is thick. The steel yields at {yield_strength} and has a
  modulus of elasticity of {elastic_modulus}. Design the thickness and width of the leaves for a factor of safety of
  {factor_of_safety}, and find the stress and the deflection for the section that you choose.
given:
  total_load: 15 kN
  springs: 2
  span: 1250 mm
  band_width: 100 mm
  leaves: 8
  width_ratio: 6
  yield_strength: 1100 MPa
  elastic_modulus: 207 GPa
  factor_of_safety: 2.4
find: design
