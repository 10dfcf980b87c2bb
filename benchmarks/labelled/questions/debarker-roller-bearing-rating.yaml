id: labelled/debarker-roller-bearing-rating
topic: rolling-bearing
marks: 4
text: >
  A cylindrical roller bearing in a debarking drum carries a steady radial load of {radial_load} at {speed}. It should
  last {life_hours} at 90 % reliability. Find this life in millions of revolutions and the least dynamic load rating
  of the bearing.
given:
  radial_load: 16.5 kN
  speed: 210 rpm
  life_hours: 22000 h
  bearing_type: roller
find: [life, dynamic_rating]
