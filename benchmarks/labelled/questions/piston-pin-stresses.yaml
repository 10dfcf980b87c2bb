id: labelled/piston-pin-stresses
marks: 8
text: >
  The greatest gas pressure on a piston of diameter {D} is {p}. The hollow piston pin has outside and inside diameters
  of {d_o} and {d_i}, and the small end of the connecting rod bears on {l} of its length. Take the greatest bending
  moment on the pin as one eighth of the gas load times the piston's diameter. Find the gas load, the bearing pressure
  at the small end, the bending stress in the pin, and its mean stress in double shear.
given:
  D: 95 mm
  p: 3.8 MPa
  d_o: 32 mm
  d_i: 18 mm
  l: 43 mm
steps:
  - {name: F, title: Gas load, formula: pi*D^2*p/4, unit: N, marks: 1.5}
  - {name: p_b, title: Bearing pressure, formula: F/(d_o*l), unit: MPa, marks: 1.5}
  - {name: M, title: Bending moment, formula: F*D/8, unit: N*m, marks: 1}
  - {name: Z, title: Section modulus, formula: pi*(d_o^4 - d_i^4)/(32*d_o), unit: mm^3, marks: 1}
  - {name: sigma_b, title: Bending stress, formula: M/Z, unit: MPa, marks: 1.5}
  - {name: tau, title: Shear stress, formula: 2*F/(pi*(d_o^2 - d_i^2)), unit: MPa, marks: 1.5}
find: [F, p_b, sigma_b, tau]
