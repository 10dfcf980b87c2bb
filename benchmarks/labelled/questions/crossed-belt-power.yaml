id: labelled/crossed-belt-power
topic: flat-belt
marks: 8
text: >
  A crossed flat belt joins pulleys of diameters {driver_diameter} and {driven_diameter}, whose centres are
  {centre_distance} apart. The smaller pulley drives at {driver_speed}. The greatest tension allowed is {max_tension}
  and the coefficient of friction is {friction}. Neglecting centrifugal tension, find the length of the belt, the
  angle of lap, and the power that can be transmitted.
given:
  driver_diameter: 280 mm
  driven_diameter: 560 mm
  centre_distance: 2.2 m
  driver_speed: 480 rpm
  max_tension: 1350 N
  friction: 0.27
  drive: crossed
find: [length, lap, power]
