id: labelled/reversed-stress-finite-life
topic: fatigue-life
marks: 6
text: >
  A steel spindle has an ultimate strength of {ultimate_strength} and a fully corrected endurance limit of
  {endurance_limit}. Its S-N line is straight on logarithmic axes, from {strength_fraction} times the ultimate
  strength at a thousand cycles to the endurance limit at a million. Find its life under a completely reversed bending
  stress of {stress_amplitude}, in cycles, and in hours at {speed} with one cycle in each turn.
given:
  ultimate_strength: 720 MPa
  endurance_limit: 215 MPa
  strength_fraction: 0.9
  stress_amplitude: 290 MPa
  speed: 60 rpm
find: [cycles, hours]
