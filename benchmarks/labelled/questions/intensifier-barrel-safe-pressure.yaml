id: labelled/intensifier-barrel-safe-pressure
topic: thick-cylinder
marks: 6
text: >
  The barrel of a pressure intensifier has a bore of {inner_diameter} and an outside diameter of {outer_diameter}.
  There is no pressure outside it, and its hoop stress must nowhere exceed {stress}. Using Lamé's equations, find the
  greatest internal pressure, and the hoop stress that this pressure causes at the outer surface and at a radius of
  {at_radius}.
given:
  formula: lame
  inner_diameter: 90 mm
  outer_diameter: 150 mm
  stress: 135 MPa
  at_radius: 58 mm
find: [pressure, outer_hoop_stress, hoop_stress_there]
