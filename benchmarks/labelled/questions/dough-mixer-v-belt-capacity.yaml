id: labelled/dough-mixer-v-belt-capacity
topic: v-belt
marks: 8
text: >
  A dough mixer is driven by {belts} V-belts, which lap {lap} of a pulley of pitch diameter {driver_diameter} turning
  at {driver_speed}. The grooves have an included angle of {groove_angle}, and the coefficient of friction is
  {friction}. Each belt has a mass of {mass_per_length}, and its total tension may not exceed {max_tension}. The belts
  slip first on this pulley. Find the centrifugal tension in one belt, the limiting ratio of the driving tensions and
  the greatest power of the whole drive.
given:
  belts: 3
  lap: 154 deg
  driver_diameter: 200 mm
  driver_speed: 1460 rpm
  groove_angle: 38 deg
  friction: 0.2
  mass_per_length: 0.19 kg/m
  max_tension: 480 N
find: [centrifugal_tension, tension_ratio, power]
