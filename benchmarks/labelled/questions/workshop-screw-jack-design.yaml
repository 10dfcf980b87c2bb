id: labelled/workshop-screw-jack-design
topic: screw-jack
marks: 20
text: >
  Design a square-threaded screw jack to lift {load} through {travel}. The steel screw yields at {yield_strength} in
  tension or compression and at {shear_yield_strength} in shear, and its modulus of elasticity is {elastic_modulus}.
  The bronze nut has strengths of {nut_tensile_strength} in tension, {nut_compressive_strength} in compression and
  {nut_shear_strength} in shear. Take a factor of safety of {factor_of_safety} and a bearing pressure of
  {bearing_pressure} on the threads. The coefficient of friction is {friction} at the thread and {collar_friction}
  under the cup, and the operator can exert {handle_force}. Size the screw, the nut, the handle and the body, find the
  buckling load and the factor against buckling with the screw fixed at the nut and free at the top, and find the
  efficiency of the jack.
given:
  load: 60 kN
  travel: 175 mm
  yield_strength: 300 MPa
  shear_yield_strength: 170 MPa
  elastic_modulus: 207 GPa
  nut_tensile_strength: 130 MPa
  nut_compressive_strength: 120 MPa
  nut_shear_strength: 100 MPa
  factor_of_safety: 3
  bearing_pressure: 16 MPa
  friction: 0.13
  collar_friction: 0.13
  handle_force: 400 N
find: design
