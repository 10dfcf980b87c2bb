id: labelled/calender-roller-bearing-load
topic: rolling-bearing
marks: 4
text: >
  A cylindrical roller bearing in a paper calender has a basic dynamic load rating of {dynamic_rating}. It is to have
  a rating life of {life_hours} at {speed}. Taking the life exponent as 10/3, find this life in millions of
  revolutions and the greatest equivalent radial load that the bearing may carry.
given:
  bearing_type: roller
  dynamic_rating: 64 kN
  life_hours: 22000 h
  speed: 380 rpm
find: [life, equivalent_load]
