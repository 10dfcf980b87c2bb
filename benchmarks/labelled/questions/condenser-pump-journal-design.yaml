id: labelled/condenser-pump-journal-design
topic: journal-bearing
marks: 12
text: >
  Design a full journal bearing for a condenser pump, whose {diameter} journal carries {load} at {speed}. The pressure
  is limited to {pressure} and the diametral clearance is {diametral_clearance}. The oil has a viscosity of
  {viscosity} at its running temperature of {oil_temperature}, and the room is at {ambient_temperature}. Take the
  housing to be halfway between these temperatures and to have a heat dissipation coefficient of
  {dissipation_coefficient} on the projected area of the journal. Choose the length. Then find the coefficient of
  friction by McKee's equation, with {leakage_factor} for end leakage, the heat generated, the heat dissipated and the
  cooling needed, if any.
given:
  diameter: 90 mm
  load: 13.5 kN
  speed: 880 rpm
  pressure: 1.2 MPa
  diametral_clearance: 0.11 mm
  viscosity: 0.023 Pa*s
  oil_temperature: 65 degC
  ambient_temperature: 28 degC
  dissipation_coefficient: 1050 W/m2 K
  leakage_factor: 0.002
find: design
