id: labelled/hemp-rope-greatest-power
topic: rope-drive
marks: 6
text: >
  A hemp rope has a mass of {mass_per_length} and may carry a total tension of {max_tension}. It laps {lap} of a
  pulley whose groove has an included angle of {groove_angle}, and the coefficient of friction is {friction}. Find the
  rope speed at which it can transmit the most power, the limiting ratio of the driving tensions, and that power.
given:
  mass_per_length: 0.85 kg/m
  max_tension: 1250 N
  lap: 168 deg
  groove_angle: 45 deg
  friction: 0.26
find: [best_velocity, tension_ratio, max_power]
