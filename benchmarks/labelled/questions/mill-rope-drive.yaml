id: labelled/mill-rope-drive
topic: rope-drive
marks: 8
text: >
  Cotton ropes take {power} from a pulley of diameter {driver_diameter} that turns at {driver_speed}. They lap {lap}
  of it, in grooves of included angle {groove_angle}, with a friction coefficient of {friction}. Each rope has a mass
  of {mass_per_length} and may carry a greatest tension of {max_tension}. Find the centrifugal tension, the power that
  one rope can transmit, and the number of ropes needed.
given:
  power: 210 kW
  driver_diameter: 2.4 m
  driver_speed: 150 rpm
  lap: 165 deg
  groove_angle: 45 deg
  friction: 0.26
  mass_per_length: 1.15 kg/m
  max_tension: 1900 N
find: [centrifugal_tension, power_per_rope, ropes]
