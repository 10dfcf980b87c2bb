id: labelled/quarry-crane-rope-and-sheave
topic: wire-rope
marks: 6
text: >
  A wire rope of diameter {rope_diameter} lifts {load} at a steady speed over a sheave of diameter {sheave_diameter}.
  Its wires are {wire_diameter} in diameter, its metal area is {area}, and the modulus of elasticity of the rope as a
  whole is {rope_modulus}. Neglect the weight of the rope. Find the direct stress, the bending stress and the bearing
  pressure between the rope and the sheave.
given:
  rope_diameter: 20 mm
  load: 26 kN
  sheave_diameter: 760 mm
  wire_diameter: 1.3 mm
  area: 158 mm^2
  rope_modulus: 83 GPa
find: [direct_stress, bending_stress, pressure]
