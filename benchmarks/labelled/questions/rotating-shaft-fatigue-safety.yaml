id: labelled/rotating-shaft-fatigue-safety
topic: shaft-fatigue
marks: 10
text: >
  A rotating solid shaft of diameter {diameter} carries a completely reversed bending moment of {moment_amplitude} and
  a steady torque of {mean_torque} at a shoulder. The fatigue stress concentration factor in bending is
  {notch_factor}, and none is applied to the steady stress. The steel has an ultimate strength of {ultimate_strength},
  and the corrected endurance limit, without the notch, is {endurance_limit}. Find the alternating and mean von Mises
  stresses, and the factor of safety on the Goodman line.
given:
  diameter: 42 mm
  moment_amplitude: 380 N*m
  mean_torque: 620 N*m
  notch_factor: 1.65
  ultimate_strength: 640 MPa
  endurance_limit: 205 MPa
  criterion: goodman
find: [von_mises_amplitude, von_mises_mean, factor_of_safety]
