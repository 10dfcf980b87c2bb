id: labelled/transfer-car-end-stop-spring
topic: spring-impact
marks: 8
text: >
  A transfer car of mass {moving_mass} rolls on level rails at {velocity} into one unloaded helical spring, which
  absorbs all its energy. The spring has {active_coils} active coils of mean diameter {mean_diameter}, in wire of
  diameter {wire_diameter} and modulus of rigidity {shear_modulus}. Find the stiffness, the greatest compression, the
  greatest force and the shear stress with Wahl's factor.
given:
  moving_mass: 260 kg
  velocity: 0.9 m/s
  active_coils: 11
  mean_diameter: 108 mm
  wire_diameter: 18 mm
  shear_modulus: 80 GPa
find: [stiffness, deflection, load, shear_stress]
