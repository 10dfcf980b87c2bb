id: labelled/valve-body-triaxial-yield
topic: failure-theories
marks: 6
text: >
  The principal stresses at a point in a steel valve body are {stress_x}, {stress_y} and {stress_z}, tension being
  positive. The casting has a yield strength of {yield_strength}. Find the factor of safety by the maximum shear
  stress theory and by the distortion energy theory.
given:
  stress_x: 135 MPa
  stress_y: 50 MPa
  stress_z: -45 MPa
  yield_strength: 340 MPa
  theory: [max-shear, distortion-energy]
find: factor_of_safety
