id: labelled/bell-crank-fulcrum-pin
marks: 8
text: >
  A right-angled bell crank lever lifts a load of {W} at the end of an arm {a} long. The effort acts at the end of the
  other arm, {b} long, and each force is square to its arm. The fulcrum pin is in double shear, its bearing length is
  {k} times its diameter, and the bearing pressure is limited to {p}. Find the effort, the reaction at the fulcrum,
  the least diameter of the pin, and the shear stress in a pin of that diameter.
given:
  W: 5.2 kN
  a: 160 mm
  b: 420 mm
  k: 1.25
  p: 11 MPa
steps:
  - {name: P, title: Effort, formula: W*a/b, unit: N, marks: 2}
  - {name: R, title: Reaction at the fulcrum, formula: sqrt(W^2 + P^2), unit: N, marks: 2}
  - {name: d, title: Diameter of the pin, formula: sqrt(R/(k*p)), unit: mm, marks: 2}
  - {name: tau, title: Shear stress in the pin, formula: 2*R/(pi*d^2), unit: MPa, marks: 2}
find: [P, R, d, tau]
