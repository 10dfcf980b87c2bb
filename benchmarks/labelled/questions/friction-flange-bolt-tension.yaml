id: labelled/friction-flange-bolt-tension
topic: flange-coupling
marks: 6
text: >
  The {bolts} bolts of a rigid flange coupling pass through clearance holes, so that friction alone carries {power} at
  {speed}. The flanges touch over a ring of outside diameter {outer_diameter} and inside diameter {recess_diameter},
  on which the pressure is uniform. The coefficient of friction is {friction}. Find the torque, the friction radius
  and the least tension to which each bolt must be tightened.
given:
  bolt_fit: clearance
  power: 33 kW
  speed: 420 rpm
  bolts: 6
  outer_diameter: 220 mm
  recess_diameter: 130 mm
  friction: 0.16
find: [torque, friction_radius, bolt_tension]
