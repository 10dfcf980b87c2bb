id: labelled/rotor-shaft-whirling-speed
marks: 6
text: >
  A rotor of mass {m} is fixed midway between two self-aligning bearings {L} apart, on a solid shaft of diameter {d}.
  The modulus of elasticity is {E} and the acceleration of gravity is {g}. Neglecting the mass of the shaft, find the
  second moment of area of its section, the static deflection at the rotor, and the critical speed in rpm.
given:
  m: 48 kg
  L: 850 mm
  d: 36 mm
  E: 205 GPa
  g: 9.81 m/s2
steps:
  - {name: I, title: Second moment of area, formula: pi*d^4/64, unit: mm^4, marks: 1}
  - {name: W, title: Weight of the rotor, formula: m*g, unit: N, marks: 1}
  - {name: delta, title: Static deflection, formula: W*L^3/(48*E*I), unit: mm, marks: 2}
  - {name: N_c, title: Critical speed, formula: sqrt(g/delta)/(2*pi), unit: rpm, marks: 2}
find: [I, delta, N_c]
