id: labelled/cotton-rope-drive-capacity
topic: rope-drive
marks: 8
text: >
  A pulley of pitch diameter {driver_diameter}, turning at {driver_speed}, drives {ropes} cotton ropes in grooves of
  included angle {groove_angle}. The angle of lap is {lap} and the coefficient of friction is {friction}. Each rope
  has a mass of {mass_per_length} and may carry a greatest tension of {max_tension}. Find the centrifugal tension in a
  rope, the ratio of its driving tensions at the point of slip, and the power that all the ropes can transmit.
given:
  ropes: 8
  driver_diameter: 1.4 m
  driver_speed: 260 rpm
  groove_angle: 45 deg
  lap: 165 deg
  friction: 0.26
  mass_per_length: 0.85 kg/m
  max_tension: 1250 N
find: [centrifugal_tension, tension_ratio, power]
