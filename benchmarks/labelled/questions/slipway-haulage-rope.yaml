id: labelled/slipway-haulage-rope
topic: wire-rope
marks: 7
text: >
  A boat and its cradle weigh {load} together. One wire rope, parallel to the rails, hauls them at a steady speed up a
  slipway inclined at {incline}. The resistance to motion is {friction} times the force normal to the rails. The rope
  has a metal area of {area}, wires of diameter {wire_diameter}, a modulus of {rope_modulus} and a breaking load of
  {breaking_load}, and it winds on a drum of diameter {sheave_diameter}. The rope's own weight is too small to count.
  Find the pull in the rope, the equivalent bending load, and the factor of safety on their sum.
given:
  load: 64 kN
  incline: 14 deg
  friction: 0.04
  area: 98 mm2
  wire_diameter: 1 mm
  rope_modulus: 83 GPa
  breaking_load: 150 kN
  sheave_diameter: 720 mm
find: [static_load, bending_load, factor_of_safety]
