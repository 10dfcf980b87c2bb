id: labelled/exhauster-journal-bearing-design
topic: journal-bearing
marks: 12
text: >
  The journal of a gas exhauster has a diameter of {diameter}, turns at {speed} and carries {load}. Its full bearing
  may take a pressure of {pressure} and has a diametral clearance of {diametral_clearance}. The oil works at
  {oil_temperature}, where its viscosity is {viscosity}, and the air is at {ambient_temperature}. The surface of the
  housing is midway between these two temperatures, and has a heat dissipation coefficient of
  {dissipation_coefficient}, reckoned on the projected area of the journal. Design the bearing: choose its length,
  find the coefficient of friction by McKee's equation with an end leakage factor of {leakage_factor}, and find the
  heat generated, the heat dissipated and any cooling that must be provided.
given:
  diameter: 110 mm
  speed: 740 rpm
  load: 21 kN
  pressure: 1.3 MPa
  diametral_clearance: 0.14 mm
  oil_temperature: 62 degC
  viscosity: 0.027 Pa*s
  ambient_temperature: 30 degC
  dissipation_coefficient: 1100 W/m2 K
  leakage_factor: 0.002
find: design
