id: labelled/new-oil-clutch-torque
topic: plate-clutch
marks: 6
text: >
  A new multi-plate clutch in a milling machine has {faces} pairs of surfaces in contact, each of outer diameter
  {outer_diameter} and inner diameter {inner_diameter}. They run in oil with a coefficient of friction of {friction},
  under an axial force of {axial_force}. Taking the pressure as uniform, find that pressure, the torque at which the
  clutch slips and the power that it can transmit at {speed}.
given:
  faces: 6
  outer_diameter: 140 mm
  inner_diameter: 85 mm
  friction: 0.09
  axial_force: 3.2 kN
  speed: 950 rpm
  theory: uniform-pressure
find: [mean_pressure, torque, power]
