id: labelled/indexing-shaft-varying-torque
topic: shaft-fatigue
marks: 9
text: >
  A plain solid shaft of diameter {diameter} in an indexing drive carries a torque that varies from {min_torque} to
  {max_torque}. In phase with it, the bending moment at the critical section varies from {min_moment} to {max_moment}.
  The steel yields at {yield_strength}, and the fully corrected endurance limit is {endurance_limit}. There is no
  stress concentration. Find the von Mises mean stress, the von Mises stress amplitude and the factor of safety by
  Soderberg's line.
given:
  diameter: 42 mm
  min_torque: 120 N*m
  max_torque: 560 N*m
  min_moment: -150 N*m
  max_moment: 390 N*m
  yield_strength: 430 MPa
  endurance_limit: 205 MPa
  criterion: soderberg
find: [von_mises_mean, von_mises_amplitude, factor_of_safety]
