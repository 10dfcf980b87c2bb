id: labelled/plane-stress-three-theories
topic: failure-theories
marks: 8
text: >
  At the critical point of a steel bracket, the normal stresses on two perpendicular planes are {stress_x} and
  {stress_y}, tension being positive, and the shear stress on them is {shear_stress}. The steel yields at
  {yield_strength}. Find the two principal stresses, and the factor of safety by the maximum normal stress, maximum
  shear stress and distortion energy theories.
given:
  stress_x: 105 MPa
  stress_y: -35 MPa
  shear_stress: 48 MPa
  yield_strength: 360 MPa
  theory: [max-normal, max-shear, distortion-energy]
find: [max_principal_stress, second_principal_stress, factor_of_safety]
