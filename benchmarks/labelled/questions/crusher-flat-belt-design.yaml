id: labelled/crusher-flat-belt-design
topic: flat-belt
marks: 12
text: >
  Design an open flat belt drive to take {power} from a pulley of diameter {driver_diameter} at {driver_speed} to a
  crusher pulley of diameter {driven_diameter}. The shafts are {centre_distance} apart. The leather is {thickness}
  thick, has a density of {density} and may carry {stress}. The coefficient of friction is {friction}. Allow for
  centrifugal tension, and neglect slip and the belt's thickness in finding its speed. Give the driving tensions on
  the tight and slack sides, a standard width for the belt, its length, and the initial tension with the centrifugal
  part included.
given:
  power: 16 kW
  driver_diameter: 355 mm
  driver_speed: 960 rpm
  driven_diameter: 900 mm
  centre_distance: 2.8 m
  thickness: 8 mm
  density: 980 kg/m3
  stress: 2.2 MPa
  friction: 0.3
find: [design, tight_tension, slack_tension]
