id: labelled/turbine-journal-mckee-loss
topic: journal-bearing
marks: 8
text: >
  A full journal bearing of diameter {diameter} and length {length} carries {load} at {speed}. The diametral clearance
  is {diametral_clearance}, and the oil has a viscosity of {viscosity} at its running temperature. Find the bearing
  pressure, the coefficient of friction by McKee's equation with an end leakage factor of {leakage_factor}, and the
  rate at which heat is generated.
given:
  friction_formula: mckee
  diameter: 90 mm
  length: 135 mm
  load: 14 kN
  speed: 1300 rpm
  diametral_clearance: 0.11 mm
  viscosity: 0.019 Pa*s
  leakage_factor: 0.002
find: [pressure, friction, heat_generated]
