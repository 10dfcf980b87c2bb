id: labelled/separator-ball-bearing-hours
topic: rolling-bearing
marks: 6
text: >
  A ball bearing with a dynamic load rating of {dynamic_rating} supports the spindle of a separator at {speed}. Its
  inner ring rotates, under a radial load of {radial_load} and a thrust of {axial_load}. The radial and thrust factors
  are {radial_factor} and {thrust_factor}. Find the equivalent load, and the rating life in millions of revolutions
  and in hours.
given:
  dynamic_rating: 43.6 kN
  speed: 1150 rpm
  radial_load: 3.4 kN
  axial_load: 1.5 kN
  radial_factor: 0.56
  thrust_factor: 1.65
  bearing_type: ball
find: [equivalent_load, life, life_hours]
