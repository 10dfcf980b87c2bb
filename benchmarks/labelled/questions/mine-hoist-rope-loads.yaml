id: labelled/mine-hoist-rope-loads
topic: wire-rope
marks: 10
text: >
  A wire rope of diameter {rope_diameter} lifts a loaded cage weighing {load} from a depth of {depth}, with an
  acceleration of {acceleration}. The rope weighs {weight_per_length}, has a metal area of {area} in wires of diameter
  {wire_diameter}, and breaks at {breaking_load}. It runs over a sheave of diameter {sheave_diameter}, and the modulus
  of elasticity of the rope is {rope_modulus}. Find the equivalent bending load, the load due to acceleration, the
  total effective load while accelerating, and the factor of safety on that total.
given:
  rope_diameter: 32 mm
  load: 38 kN
  depth: 220 m
  acceleration: 1.2 m/s2
  weight_per_length: 37 N/m
  area: 390 mm2
  wire_diameter: 2 mm
  breaking_load: 590 kN
  sheave_diameter: 2400 mm
  rope_modulus: 83 GPa
find: [bending_load, acceleration_load, effective_load, factor_of_safety]
