id: labelled/tubular-strut-buckling
topic: column
marks: 8
text: >
  A steel tube of outside diameter {diameter} and inside diameter {inner_diameter} is used as a strut {length} long,
  pinned at both ends. The steel yields at {yield_strength} and its modulus of elasticity is {elastic_modulus}. Find
  the slenderness ratio, and the limiting ratio that divides Johnson's formula from Euler's. Hence find the critical
  load, and the safe load for a factor of safety of {factor_of_safety}.
given:
  diameter: 60 mm
  inner_diameter: 48 mm
  length: 1.5 m
  yield_strength: 310 MPa
  elastic_modulus: 207 GPa
  factor_of_safety: 3
  ends: pinned
find: [slenderness, limiting_slenderness, critical_load, load]
