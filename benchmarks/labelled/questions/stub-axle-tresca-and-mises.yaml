id: labelled/stub-axle-tresca-and-mises
topic: failure-theories
marks: 8
text: >
  A solid stub axle of diameter {diameter} carries a static bending moment of {bending_moment} together with a torque
  of {torque}. Its steel yields at {yield_strength} in simple tension. Find the bending stress and the torsional shear
  stress at the surface, and the factor of safety by the maximum shear stress theory and by the distortion energy
  theory.
given:
  diameter: 42 mm
  bending_moment: 690 N*m
  torque: 940 N*m
  yield_strength: 390 MPa
  theory: [max-shear, distortion-energy]
find: [bending_stress, torsional_stress, factor_of_safety]
