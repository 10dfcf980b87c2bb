id: labelled/oil-expeller-open-belt-power
topic: flat-belt
marks: 8
text: >
  An open flat belt runs from a motor pulley of diameter {driver_diameter}, turning at {driver_speed}, to a pulley of
  diameter {driven_diameter} on an oil expeller. The centres are {centre_distance} apart. The belt has a mass of
  {mass_per_length}, its greatest tension may be {max_tension}, and the coefficient of friction is {friction}.
  Neglecting its thickness, find the angle of lap on the smaller pulley, the centrifugal tension and the power that
  can be transmitted.
given:
  driver_diameter: 280 mm
  driver_speed: 960 rpm
  driven_diameter: 700 mm
  centre_distance: 2.2 m
  mass_per_length: 0.65 kg/m
  max_tension: 1500 N
  friction: 0.32
find: [lap, centrifugal_tension, power]
