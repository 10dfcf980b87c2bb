id: labelled/shift-work-ball-bearing-rating
topic: rolling-bearing
marks: 7
text: >
  A ball bearing in a bottling machine must last {years}, running {hours_per_day} a day on {days_per_year} days a year
  at {speed}. Its inner ring rotates, and it carries a radial load of {radial_load} with a thrust of {axial_load}. The
  radial and thrust factors are {radial_factor} and {thrust_factor}, and no service factor is needed. Find the
  equivalent load, the life in millions of revolutions and the dynamic load rating needed at 90 % reliability.
given:
  years: 5
  hours_per_day: 16
  days_per_year: 280
  speed: 640 rpm
  radial_load: 3.6 kN
  axial_load: 1.5 kN
  radial_factor: 0.56
  thrust_factor: 1.5
  bearing_type: ball
find: [equivalent_load, life, dynamic_rating]
