id: labelled/wagon-roller-bearing-distance
topic: rolling-bearing
marks: 5
text: >
  A roller bearing in the wheel of a wagon has a dynamic load rating of {dynamic_rating} and carries a steady
  equivalent load of {equivalent_load}. The wheel has a diameter of {wheel_diameter}. With a life exponent of 10/3,
  find the rating life in millions of revolutions and the distance in kilometres that the wagon covers in that life.
given:
  dynamic_rating: 96 kN
  equivalent_load: 17 kN
  wheel_diameter: 760 mm
  bearing_type: roller
find: [life, distance]
