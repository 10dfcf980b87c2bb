id: labelled/grinder-belt-slip-speed
topic: flat-belt
marks: 4
text: >
  A motor pulley of diameter {driver_diameter} turns at {driver_speed} and drives a grinder pulley of diameter
  {driven_diameter} through an open flat belt {thickness} thick. The shafts are {centre_distance} apart, and the total
  slip is {slip}. Find the speed of the grinder, allowing for both the slip and the thickness of the belt. Find also
  the length of the belt, neglecting its thickness.
given:
  speed_formula: thickness
  driver_diameter: 180 mm
  driver_speed: 1430 rpm
  driven_diameter: 450 mm
  thickness: 6 mm
  centre_distance: 1.35 m
  slip: 3 %
find: [driven_speed, length]
