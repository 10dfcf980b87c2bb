id: labelled/ball-bearing-high-reliability
topic: rolling-bearing
marks: 6
text: >
  A ball bearing in a boiler feed pump must run for {life_hours} at {speed} under a steady radial load of
  {radial_load}, with a reliability of {reliability}. Its inner ring rotates, and there is no thrust or shock. Bearing
  lives follow a two-parameter Weibull distribution of slope {weibull_slope}. Find the required life and the
  corresponding rating life at 90 % reliability, both in millions of revolutions, and the basic dynamic load rating
  needed.
given:
  bearing_type: ball
  life_hours: 9000 h
  speed: 840 rpm
  radial_load: 1.7 kN
  reliability: 98 %
  weibull_slope: 1.17
find: [life, rating_life, dynamic_rating]
