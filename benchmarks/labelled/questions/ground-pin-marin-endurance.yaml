id: labelled/ground-pin-marin-endurance
topic: fatigue-life
marks: 8
text: >
  A rotating pin is made of a steel with an ultimate strength of {ultimate_strength}. The endurance limit of a
  polished specimen is {endurance_ratio} times this. For the pin, it needs only three corrections: {surface_factor}
  for the ground finish, {size_factor} for size and {reliability_factor} for reliability. On logarithmic axes, the S-N
  line runs straight from {strength_fraction} times the ultimate strength at a thousand cycles to the corrected
  endurance limit at a million. Find the corrected endurance limit, and the life in cycles under a fully reversed
  bending stress of amplitude {stress_amplitude}.
given:
  ultimate_strength: 760 MPa
  endurance_ratio: 0.5
  surface_factor: 0.88
  size_factor: 0.85
  reliability_factor: 0.868
  strength_fraction: 0.9
  stress_amplitude: 335 MPa
find: [endurance_limit, cycles]
