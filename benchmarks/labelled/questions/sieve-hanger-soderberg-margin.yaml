id: labelled/sieve-hanger-soderberg-margin
topic: fluctuating-stress
marks: 5
text: >
  The tensile stress in the hanger of a sieve varies from {min_stress} to {max_stress} in each cycle. The steel yields
  at {yield_strength}, and the fully corrected endurance limit of the hanger is {endurance_limit}. Find the mean
  stress, the stress amplitude and the factor of safety by Soderberg's line.
given:
  min_stress: 35 MPa
  max_stress: 155 MPa
  yield_strength: 380 MPa
  endurance_limit: 170 MPa
  criterion: soderberg
find: [mean_stress, stress_amplitude, factor_of_safety]
