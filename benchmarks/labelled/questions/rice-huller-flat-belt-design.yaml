id: labelled/rice-huller-flat-belt-design
topic: flat-belt
marks: 12
text: >
  A rice huller takes {power} through an open flat belt. The driving pulley has a diameter of {driver_diameter} and
  turns at {driver_speed}, and the huller's pulley has a diameter of {driven_diameter}. The centres are
  {centre_distance} apart. The belting is {thickness} thick, with a density of {density} and an allowable stress of
  {stress}, and its coefficient of friction is {friction}. Count centrifugal tension, but neglect slip and take the
  belt speed as that of the pulley's rim. Design the belt: give the driving tensions on its tight and slack sides, a
  standard width, its length, and the initial tension including the centrifugal part.
given:
  power: 9 kW
  driver_diameter: 250 mm
  driver_speed: 1440 rpm
  driven_diameter: 560 mm
  centre_distance: 1.9 m
  thickness: 6 mm
  density: 1100 kg/m3
  stress: 2.4 MPa
  friction: 0.32
find: [design, tight_tension, slack_tension]
