id: labelled/hammer-mill-v-belt-layout
topic: v-belt
marks: 6
text: >
  A motor at {driver_speed} turns a hammer mill through an open V-belt drive. The pulleys have pitch diameters of
  {driver_diameter} on the motor and {driven_diameter} on the mill, are grooved at {groove_angle} and are
  {centre_distance} apart. The coefficient of friction is {friction}. Find the speed of the mill with no slip, the
  pitch length of a belt, the angle of lap on the smaller pulley and the greatest ratio of the driving tensions.
given:
  driver_speed: 970 rpm
  driver_diameter: 280 mm
  driven_diameter: 630 mm
  centre_distance: 1.25 m
  groove_angle: 36 deg
  friction: 0.2
find: [driven_speed, length, lap, tension_ratio]
