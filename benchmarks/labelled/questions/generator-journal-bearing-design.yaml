id: labelled/generator-journal-bearing-design
topic: journal-bearing
marks: 14
text: >
  Design a full journal bearing for a generator shaft of diameter {diameter}, which carries {load} at {speed}. The
  bearing pressure must not exceed {pressure}, and the diametral clearance is {clearance_ratio} times the diameter.
  The oil has a viscosity of {viscosity} at its working temperature of {oil_temperature}. The room temperature is
  {ambient_temperature}. Use McKee's equation with a leakage factor of {leakage_factor}. The bearing sheds
  {dissipation_coefficient} on its projected area, and its surface is midway in temperature between the oil and the
  room. Give the length of the bearing, the coefficient of friction, the heat generated, the heat dissipated and any
  artificial cooling needed.
given:
  diameter: 90 mm
  load: 14 kN
  speed: 1000 rpm
  pressure: 1.25 MPa
  clearance_ratio: 0.0012
  oil_temperature: 65 degC
  viscosity: 0.022 Pa*s
  ambient_temperature: 27 degC
  leakage_factor: 0.002
  dissipation_coefficient: 900 W/m2 K
find: design
