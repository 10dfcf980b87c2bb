id: labelled/goods-hoist-rope-bending
topic: wire-rope
marks: 10
text: >
  A goods hoist lifts {load} with an acceleration of {acceleration} on one wire rope of diameter {rope_diameter}, of
  which {depth} hangs below a sheave of diameter {sheave_diameter}. The rope weighs {weight_per_length}, has a metal
  area of {area} in wires of diameter {wire_diameter}, and breaks at {breaking_load}. Its modulus is {rope_modulus}.
  Find the force that accelerates the load and the hanging rope, the equivalent bending load, the total effective load
  while accelerating, and the factor of safety on that total.
given:
  load: 16 kN
  depth: 45 m
  weight_per_length: 14 N/m
  acceleration: 1.1 m/s^2
  rope_diameter: 20 mm
  wire_diameter: 1.26 mm
  area: 152 mm^2
  rope_modulus: 83 GPa
  sheave_diameter: 900 mm
  breaking_load: 205 kN
find: [acceleration_load, bending_load, effective_load, factor_of_safety]
