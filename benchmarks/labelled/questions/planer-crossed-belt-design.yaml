id: labelled/planer-crossed-belt-design
topic: flat-belt
marks: 12
text: >
  A wood planer takes {power} through a crossed flat belt. The driving pulley is {driver_diameter} in diameter and
  turns at {driver_speed}, the driven pulley is {driven_diameter} in diameter, and their centres are {centre_distance}
  apart. The belting is {thickness} thick, with a density of {density}, an allowable stress of {stress} and a
  coefficient of friction of {friction}. Allow for centrifugal tension, but not for slip or for the effect of
  thickness on speed. Design the belt: choose a standard width, and give the length, the driving tensions on the two
  sides and the initial tension with the centrifugal part included.
given:
  drive: crossed
  power: 9.5 kW
  driver_diameter: 315 mm
  driver_speed: 730 rpm
  driven_diameter: 560 mm
  centre_distance: 2.6 m
  thickness: 6 mm
  density: 1100 kg/m^3
  stress: 2.1 MPa
  friction: 0.28
find: [design, tight_tension, slack_tension]
