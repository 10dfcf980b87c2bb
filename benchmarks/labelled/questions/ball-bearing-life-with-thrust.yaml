id: labelled/ball-bearing-life-with-thrust
topic: rolling-bearing
marks: 6
text: >
  A ball bearing with a dynamic load rating of {dynamic_rating} carries {radial_load} radially and {axial_load}
  axially, with its inner ring turning at {speed}. The radial and thrust factors are {radial_factor} and
  {thrust_factor}, and the service factor is {service_factor}. Find the equivalent load before the service factor is
  applied, and the rating life under the factored load, in millions of revolutions and in hours.
given:
  dynamic_rating: 52.7 kN
  radial_load: 4.2 kN
  axial_load: 1.9 kN
  speed: 900 rpm
  radial_factor: 0.56
  thrust_factor: 1.7
  service_factor: 1.2
  bearing_type: ball
find: [equivalent_load, life, life_hours]
