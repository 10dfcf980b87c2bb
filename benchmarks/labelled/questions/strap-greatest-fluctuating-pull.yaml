id: labelled/strap-greatest-fluctuating-pull
topic: fluctuating-stress
marks: 6
text: >
  A plain flat link of section {width} by {thickness} carries a pull that rises repeatedly from {min_load} to a peak.
  The steel yields at {yield_strength}, and the fully corrected endurance limit of the link is {endurance_limit}. By
  Soderberg's line, with a factor of safety of {factor_of_safety} on both the mean stress and the amplitude, find the
  greatest peak pull, and the mean stress and stress amplitude that go with it.
given:
  width: 45 mm
  thickness: 10 mm
  min_load: 12 kN
  yield_strength: 360 MPa
  endurance_limit: 150 MPa
  factor_of_safety: 1.7
  criterion: soderberg
  section: plate
find: [max_load, mean_stress, stress_amplitude]
