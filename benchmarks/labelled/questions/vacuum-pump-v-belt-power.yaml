id: labelled/vacuum-pump-v-belt-power
topic: v-belt
marks: 7
text: >
  A vacuum pump is driven by {belts} V-belts from a sheave of pitch diameter {driver_diameter} at {driver_speed}. The
  grooves have an included angle of {groove_angle}, the lap on this sheave is {lap} and the coefficient of friction is
  {friction}. Each belt has a mass of {mass_per_length} and may be pulled to {max_tension}. Find the centrifugal
  tension in a belt, the ratio of the driving tensions at the point of slip and the power capacity of the drive.
given:
  belts: 3
  driver_diameter: 180 mm
  driver_speed: 1750 rpm
  groove_angle: 36 deg
  lap: 158 deg
  friction: 0.18
  mass_per_length: 0.19 kg/m
  max_tension: 520 N
find: [centrifugal_tension, tension_ratio, power]
