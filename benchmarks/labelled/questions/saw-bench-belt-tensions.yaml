id: labelled/saw-bench-belt-tensions
topic: flat-belt
marks: 8
text: >
  An open flat belt carries {power} from a pulley of diameter {driver_diameter} at {driver_speed} to one of diameter
  {driven_diameter} on a saw bench. The shafts are {centre_distance} apart, and the coefficient of friction is
  {friction}. Neglect the thickness and mass of the belt, and take it to be on the point of slipping. Find the belt
  speed, the angle of lap on the smaller pulley and the tensions in the tight and slack sides.
given:
  power: 6.5 kW
  driver_diameter: 224 mm
  driven_diameter: 500 mm
  driver_speed: 960 rpm
  centre_distance: 1.7 m
  friction: 0.32
find: [velocity, lap, tight_tension, slack_tension]
