id: labelled/spindle-torque-before-yield
topic: failure-theories
marks: 6
text: >
  A solid spindle of diameter {diameter} carries a static bending moment of {bending_moment}. The yield strength of
  the spindle is {yield_strength}. Find the bending stress and, by the distortion energy theory, the greatest torque
  that may be added with a factor of safety of {factor_of_safety}.
given:
  diameter: 38 mm
  bending_moment: 480 N*m
  yield_strength: 380 MPa
  factor_of_safety: 2.5
  theory: distortion-energy
find: [bending_stress, torque]
