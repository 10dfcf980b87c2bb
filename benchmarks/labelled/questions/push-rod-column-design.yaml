id: labelled/push-rod-column-design
topic: column
marks: 6
text: >
  Design a solid round push rod {length} long, pinned at both ends, to carry a thrust of {load} with a factor of
  safety of {factor_of_safety} against buckling. Use Euler's formula with a modulus of elasticity of
  {elastic_modulus}. Adopt a diameter, and give the factor of safety that it achieves.
given:
  length: 1.3 m
  load: 14 kN
  factor_of_safety: 4
  elastic_modulus: 205 GPa
  ends: pinned
  formula: euler
find: design
