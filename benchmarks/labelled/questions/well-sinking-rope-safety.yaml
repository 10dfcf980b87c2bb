id: labelled/well-sinking-rope-safety
topic: wire-rope
marks: 8
text: >
  A bucket weighing {load} is raised from a well on {depth} of wire rope, with an acceleration of {acceleration}. The
  rope is {rope_diameter} in diameter, weighs {weight_per_length}, has a metal area of {area} and breaks at
  {breaking_load}. Its wires are {wire_diameter} in diameter, its effective modulus is {rope_modulus}, and it passes
  over a sheave of diameter {sheave_diameter}. Take g as 9.81 m/s². Find the load due to acceleration, the equivalent
  bending load, the total effective load and the factor of safety on that total.
given:
  load: 18 kN
  depth: 85 m
  acceleration: 1.1 m/s^2
  rope_diameter: 20 mm
  weight_per_length: 14.5 N/m
  area: 152 mm^2
  breaking_load: 215 kN
  wire_diameter: 1.26 mm
  rope_modulus: 83 GPa
  sheave_diameter: 950 mm
  gravity: 9.81 m/s^2
find: [acceleration_load, bending_load, effective_load, factor_of_safety]
