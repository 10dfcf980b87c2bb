id: labelled/mean-stress-finite-life
topic: fatigue-life
marks: 8
text: >
  The stress in a steel lever varies between {min_stress} and {max_stress}, tension being positive. The ultimate
  strength is {ultimate_strength} and the fully corrected endurance limit is {endurance_limit}. The S-N line is
  straight on logarithmic axes, from {strength_fraction} times the ultimate strength at a thousand cycles to the
  endurance limit at a million. Find the fully reversed stress that is equivalent to this cycle by Goodman's line, and
  the life in cycles.
given:
  min_stress: -160 MPa
  max_stress: 440 MPa
  ultimate_strength: 780 MPa
  endurance_limit: 270 MPa
  strength_fraction: 0.9
  criterion: goodman
find: [fatigue_strength, cycles]
