id: labelled/shaker-beam-soderberg-design
topic: fluctuating-stress
marks: 10
text: >
  A round bar that does not rotate is simply supported over {span} in a shaking screen. A load at mid-span varies from
  {min_load} to {max_load} without changing direction. The steel yields at {yield_strength}, and the fully corrected
  endurance limit of the bar is {endurance_limit}. Design the bar for infinite life by Soderberg's line with a factor
  of safety of {factor_of_safety}, and state the factor that your diameter gives.
given:
  criterion: soderberg
  loading: central-load
  span: 600 mm
  min_load: 1.5 kN
  max_load: 5.5 kN
  yield_strength: 420 MPa
  endurance_limit: 190 MPa
  factor_of_safety: 1.8
find: design
