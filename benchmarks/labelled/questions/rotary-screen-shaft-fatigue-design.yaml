id: labelled/rotary-screen-shaft-fatigue-design
topic: shaft-fatigue
marks: 12
text: >
  At a shoulder, the solid rotating shaft of a screen carries a fully reversed bending moment of {bending_moment} and
  a steady torque of {torque}. The fatigue stress concentration factor in bending is {notch_factor}, and none is
  applied to the steady torque. The steel has an ultimate strength of {ultimate_strength}, and its endurance limit,
  corrected for all but the notch, is {endurance_limit}. Design the shaft for infinite life with a factor of safety of
  {factor_of_safety}, using von Mises stresses and Goodman's line. State the factor of safety that your diameter
  gives.
given:
  criterion: goodman
  bending_moment: 560 N*m
  torque: 780 N*m
  notch_factor: 1.7
  ultimate_strength: 680 MPa
  endurance_limit: 215 MPa
  factor_of_safety: 2
find: design
