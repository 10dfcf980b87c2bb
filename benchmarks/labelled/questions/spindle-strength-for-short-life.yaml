id: labelled/spindle-strength-for-short-life
topic: fatigue-life
marks: 8
text: >
  A spindle in fully reversed bending is made of a steel with an ultimate strength of {ultimate_strength}. A polished
  specimen has an endurance limit of {endurance_ratio} times this. The factors for surface, size and reliability are
  {surface_factor}, {size_factor} and {reliability_factor}, and no other correction applies. The S-N line is straight
  on logarithmic axes, from {strength_fraction} of the ultimate strength at a thousand cycles to the corrected
  endurance limit at a million. Find the corrected endurance limit and the fatigue strength for a life of {cycles}
  cycles.
given:
  ultimate_strength: 720 MPa
  endurance_ratio: 0.5
  surface_factor: 0.78
  size_factor: 0.85
  reliability_factor: 0.868
  strength_fraction: 0.9
  cycles: 60000
find: [endurance_limit, fatigue_strength]
