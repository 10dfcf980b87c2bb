id: labelled/slurry-pump-journal-design
topic: journal-bearing
marks: 12
text: >
  A slurry pump has a journal of diameter {diameter}, which carries {load} at {speed}. Design a full bearing for it,
  with a bearing pressure of no more than {pressure} and a diametral clearance of {diametral_clearance}. The oil runs
  at {oil_temperature}, where its viscosity is {viscosity}, and the air is at {ambient_temperature}. Find the friction
  from McKee's equation, with a leakage factor of {leakage_factor}. The housing is halfway in temperature between the
  oil and the air, and loses {dissipation_coefficient} on the projected area of the bearing. Give the length, the
  coefficient of friction, the heat generated, the heat lost to the air and the heat that a cooler must remove.
given:
  diameter: 75 mm
  load: 10.5 kN
  speed: 1350 rpm
  pressure: 1.3 MPa
  diametral_clearance: 0.1 mm
  oil_temperature: 70 degC
  viscosity: 0.019 Pa*s
  ambient_temperature: 32 degC
  leakage_factor: 0.002
  dissipation_coefficient: 1050 W/(m^2*K)
find: design
