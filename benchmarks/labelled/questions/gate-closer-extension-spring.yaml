id: labelled/gate-closer-extension-spring
topic: extension-spring
marks: 6
text: >
  A close-wound extension spring on a gate has {active_coils} active coils of wire {wire_diameter} in diameter, on a
  mean diameter of {mean_diameter}. It is wound with an initial tension of {initial_tension}, and the modulus of
  rigidity is {shear_modulus}. Neglect the hooks. Find its stiffness and, under a pull of {load}, its extension and
  the greatest shear stress in the coils, using Wahl's factor.
given:
  active_coils: 26
  wire_diameter: 3.2 mm
  mean_diameter: 24 mm
  initial_tension: 38 N
  shear_modulus: 80 GPa
  load: 205 N
find: [stiffness, deflection, shear_stress]
