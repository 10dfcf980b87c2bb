id: labelled/weight-dropped-on-collar
topic: impact
marks: 6
text: >
  A weight of {weight} falls {height} on to a rigid collar at the lower end of a hanging steel rod of diameter
  {diameter} and length {length}. The modulus of elasticity is {elastic_modulus}. Find the static stress, the impact
  factor, and the peak stress and extension of the rod during the blow.
given:
  weight: 900 N
  height: 18 mm
  diameter: 24 mm
  length: 2.4 m
  elastic_modulus: 205 GPa
find: [static_stress, impact_factor, stress, deflection]
