id: labelled/sugar-mill-rope-best-speed
topic: rope-drive
marks: 6
text: >
  A fibre rope in a sugar mill has a mass of {mass_per_length} and a safe tension of {max_tension}. It laps {lap} of a
  pulley whose groove has an included angle of {groove_angle}, and the coefficient of friction is {friction}. Find the
  rope speed at which it can transmit most power, the ratio of the driving tensions and that power.
given:
  mass_per_length: 1.15 kg/m
  max_tension: 1750 N
  lap: 168 deg
  groove_angle: 45 deg
  friction: 0.24
find: [best_velocity, tension_ratio, max_power]
