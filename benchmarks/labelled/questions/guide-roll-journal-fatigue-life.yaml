id: labelled/guide-roll-journal-fatigue-life
topic: fatigue-life
marks: 6
text: >
  The journal of a guide roll turns at {speed} under a fully reversed bending stress of {stress_amplitude}. Its steel
  has an ultimate strength of {ultimate_strength}. The S-N line is straight on logarithmic axes, from
  {strength_fraction} times that strength at a thousand cycles to a corrected endurance limit of {endurance_limit} at
  a million cycles. Find the life in cycles and in hours.
given:
  speed: 85 rpm
  stress_amplitude: 305 MPa
  ultimate_strength: 690 MPa
  strength_fraction: 0.9
  endurance_limit: 235 MPa
find: [cycles, hours]
