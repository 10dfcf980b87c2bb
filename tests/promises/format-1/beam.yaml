id: stored/beam
marks: 6
text: Find the greatest stress in a cantilever {L} long, {b} wide and {h} deep under {F}.
given: {F: 2.4 kN, L: 1.35 m, b: 45 mm, h: 125 mm}
steps:
  - {name: M, title: Bending moment, formula: F*L, unit: N*m, marks: 2}
  - {name: Z, title: Section modulus, formula: b*h^2/6, unit: mm^3, marks: 2}
  - {name: sigma, title: Bending stress, formula: M/Z, unit: MPa, marks: 2, why: It is greatest at the wall.}
vary:
  F: 3 to 9 kN step 0.2
