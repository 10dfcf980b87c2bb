id: labelled/crane-web-yield-two-theories
topic: failure-theories
marks: 7
text: >
  A point in the web of a crane girder is in plane stress. The normal stresses on two perpendicular planes are
  {stress_x} and {stress_y}, tension being positive, and the shear stress on them is {shear_stress}. The steel yields
  at {yield_strength}. Find the two principal stresses in the plane, and the factor of safety by the maximum shear
  stress theory and by the distortion energy theory.
given:
  stress_x: 115 MPa
  stress_y: -45 MPa
  shear_stress: 52 MPa
  yield_strength: 345 MPa
  theory: [max-shear, distortion-energy]
find: [max_principal_stress, second_principal_stress, factor_of_safety]
