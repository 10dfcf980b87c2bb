id: labelled/crate-dropped-on-spring
topic: spring-impact
marks: 7
text: >
  A crate weighing {weight} falls freely through {drop} before it meets the top of an upright helical spring. The
  spring has {active_coils} active coils of wire {wire_diameter} thick, on a mean diameter of {mean_diameter}. The
  shear modulus of that wire is {shear_modulus}. Neglecting losses and the mass of the spring, find its stiffness, its
  greatest compression and the greatest force in it.
given:
  weight: 450 N
  drop: 120 mm
  active_coils: 12
  wire_diameter: 14 mm
  mean_diameter: 98 mm
  shear_modulus: 81 GPa
find: [stiffness, deflection, load]
