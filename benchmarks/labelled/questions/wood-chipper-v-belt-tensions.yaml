id: labelled/wood-chipper-v-belt-tensions
topic: v-belt
marks: 7
text: >
  A wood chipper takes {power} through {belts} V-belts that share the load equally. The smaller pulley drives; it has
  a pitch diameter of {driver_diameter}, turns at {driver_speed} and is lapped over {lap}. The included angle of the
  grooves is {groove_angle} and the coefficient of friction is {friction}. Take the belts to be on the point of
  slipping, and neglect centrifugal tension. Find the belt speed, the ratio of the tensions, and the tight-side and
  slack-side tensions in one belt.
given:
  power: 15 kW
  belts: 4
  driver_diameter: 180 mm
  driver_speed: 1460 rpm
  lap: 158 deg
  groove_angle: 38 deg
  friction: 0.2
find: [velocity, tension_ratio, tight_tension, slack_tension]
