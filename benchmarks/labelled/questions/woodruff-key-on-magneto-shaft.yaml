id: labelled/woodruff-key-on-magneto-shaft
topic: woodruff-key
marks: 6
text: >
  A Woodruff key {key_width} thick and {key_height} high is cut from a disc of diameter {key_diameter}. It sits
  {seat_depth} deep in a shaft of diameter {shaft_diameter}, which drives a magneto with a torque of {torque}. Take
  the force to act at the surface of the shaft, and neglect the curvature of that surface. Find the force on the key,
  the length of the key at the surface of the shaft and the shear stress in the key there.
given:
  key_width: 5 mm
  key_height: 9 mm
  key_diameter: 22 mm
  seat_depth: 6.5 mm
  shaft_diameter: 20 mm
  torque: 38 N*m
find: [key_force, chord, key_shear_stress]
