id: labelled/idler-shaft-von-mises-fatigue
topic: shaft-fatigue
marks: 10
text: >
  At a shoulder, a rotating solid shaft of diameter {diameter} carries a bending moment of {bending_moment}, fixed in
  direction, and a steady torque of {torque}. The fatigue notch factor in bending is {notch_factor}; apply it to the
  alternating stress, and apply none to the steady stress. The ultimate strength is {ultimate_strength}, and the
  endurance limit, corrected for all but the notch, is {endurance_limit}. Find the alternating and mean von Mises
  stresses, and the factor of safety by Goodman's line.
given:
  criterion: goodman
  diameter: 38 mm
  bending_moment: 260 N*m
  torque: 420 N*m
  notch_factor: 1.7
  ultimate_strength: 690 MPa
  endurance_limit: 215 MPa
find: [von_mises_amplitude, von_mises_mean, factor_of_safety]
