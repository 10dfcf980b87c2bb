id: labelled/jute-mill-rope-tensions
topic: rope-drive
marks: 7
text: >
  A pulley of diameter {driver_diameter} turns at {driver_speed} and sends {power} to a jute mill through {ropes}
  ropes, which share the load equally and are on the point of slipping. Each rope has a mass of {mass_per_length} and
  laps {lap} of a groove whose included angle is {groove_angle}. Between rope and groove the friction coefficient is
  {friction}. Find the speed of the ropes, the centrifugal tension in one rope and the greatest whole tension in one
  rope.
given:
  driver_diameter: 1.5 m
  driver_speed: 230 rpm
  power: 140 kW
  ropes: 10
  mass_per_length: 0.95 kg/m
  lap: 172 deg
  groove_angle: 45 deg
  friction: 0.26
find: [velocity, centrifugal_tension, max_tension]
