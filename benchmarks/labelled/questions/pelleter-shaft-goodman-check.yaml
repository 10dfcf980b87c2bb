id: labelled/pelleter-shaft-goodman-check
topic: shaft-fatigue
marks: 8
text: >
  The rotating shaft of a feed pelleter has a diameter of {diameter} at a groove, where it carries a fully reversed
  bending moment of {bending_moment} and a steady torque of {torque}. A fatigue notch factor of {notch_factor} applies
  to the bending only. The ultimate strength is {ultimate_strength}, and the endurance limit, corrected for all but
  the notch, is {endurance_limit}. Find the alternating and mean von Mises stresses and the factor of safety by
  Goodman's line.
given:
  diameter: 48 mm
  bending_moment: 430 N*m
  torque: 690 N*m
  notch_factor: 1.85
  ultimate_strength: 720 MPa
  endurance_limit: 230 MPa
  criterion: goodman
find: [von_mises_amplitude, von_mises_mean, factor_of_safety]
