id: labelled/rocker-arm-goodman-margin
topic: fluctuating-stress
marks: 6
text: >
  The stress at the critical point of a rocker arm swings between {min_stress} and {max_stress}, tension being
  positive. The steel has an ultimate strength of {ultimate_strength}, and the fully corrected endurance limit of the
  arm is {endurance_limit}. Find the mean stress, the stress amplitude and the factor of safety by Goodman's line, if
  the mean and the amplitude grow in proportion.
given:
  criterion: goodman
  max_stress: 170 MPa
  min_stress: -40 MPa
  ultimate_strength: 640 MPa
  endurance_limit: 225 MPa
find: [mean_stress, stress_amplitude, factor_of_safety]
