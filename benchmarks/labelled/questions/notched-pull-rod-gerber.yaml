id: labelled/notched-pull-rod-gerber
topic: fluctuating-stress
marks: 8
text: >
  A pull rod is {diameter} in diameter at a shoulder, where the theoretical stress concentration factor is
  {concentration_factor} and the notch sensitivity is {notch_sensitivity}. Its axial tension varies from {min_load} to
  {max_load}. The ultimate strength is {ultimate_strength}, and the endurance limit, corrected for everything but the
  notch, is {endurance_limit}. Find the fatigue stress concentration factor. Applying it to the amplitude alone, find
  the factor of safety by Gerber's parabola when the mean and the amplitude grow in proportion.
given:
  criterion: gerber
  notch_acts_on: amplitude
  diameter: 26 mm
  concentration_factor: 1.9
  notch_sensitivity: 0.85
  min_load: 14 kN
  max_load: 62 kN
  ultimate_strength: 620 MPa
  endurance_limit: 195 MPa
find: [notch_factor, factor_of_safety]
