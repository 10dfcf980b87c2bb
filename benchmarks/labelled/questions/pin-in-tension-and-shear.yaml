id: labelled/pin-in-tension-and-shear
topic: failure-theories
marks: 8
text: >
  A round pin carries an axial pull of {axial_load} together with a transverse shear force of {shear_load}, both
  spread evenly over its section. The steel yields at {yield_strength} and the factor of safety is {factor_of_safety}.
  Find the least diameter of the pin by the maximum shear stress theory and by the distortion energy theory.
given:
  axial_load: 17 kN
  shear_load: 9 kN
  yield_strength: 320 MPa
  factor_of_safety: 2.5
  theory: [max-shear, distortion-energy]
find: diameter
