id: labelled/roller-bearing-rating-needed
topic: rolling-bearing
marks: 6
text: >
  A cylindrical roller bearing in a paper machine carries a purely radial load of {radial_load}, with its inner ring
  turning at {speed}. The load is to be multiplied by a service factor of {service_factor}, and nine bearings in ten
  must last {life_hours}. Find the life in millions of revolutions, the design load and the basic dynamic load rating
  that is needed.
given:
  bearing_type: roller
  radial_load: 8.6 kN
  service_factor: 1.4
  speed: 640 rpm
  life_hours: 18000 h
find: [life, design_load, dynamic_rating]
