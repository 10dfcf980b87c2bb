id: labelled/flat-belt-best-running-speed
topic: flat-belt
marks: 8
text: >
  A flat belt is {width} wide and {thickness} thick, has a density of {density} and may be stressed to {stress}. It
  laps {lap} of the smaller pulley, with a coefficient of friction of {friction}. Allowing for centrifugal tension,
  find the greatest permissible tension, the belt speed at which it can transmit the most power, and that power.
given:
  width: 125 mm
  thickness: 7 mm
  density: 1050 kg/m^3
  stress: 2.1 MPa
  lap: 168 deg
  friction: 0.28
find: [max_tension, best_velocity, max_power]
