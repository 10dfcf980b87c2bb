id: labelled/hatch-hinge-torsion-spring
topic: torsion-spring
marks: 6
text: >
  A helical torsion spring on the hinge of a hatch has {active_coils} active coils of round wire {wire_diameter}
  thick, on a mean diameter of {mean_diameter}. It is wound up by a moment of {moment}, and Young's modulus is
  {elastic_modulus}. Neglect the legs and any friction. Find Wahl's stress factor for the inner fibre, the bending
  stress there and the angle of wind-up in degrees.
given:
  moment: 4.8 N*m
  wire_diameter: 4.5 mm
  mean_diameter: 36 mm
  active_coils: 7
  elastic_modulus: 205 GPa
find: [stress_factor, stress, angle]
