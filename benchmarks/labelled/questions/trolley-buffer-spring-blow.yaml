id: labelled/trolley-buffer-spring-blow
topic: spring-impact
marks: 8
text: >
  A trolley of mass {moving_mass} rolls along a level track at {velocity} into one helical buffer spring, which has no
  preload and stores all of its kinetic energy. The spring has {active_coils} active coils of {wire_diameter} wire on
  a mean diameter of {mean_diameter}, and a modulus of rigidity of {shear_modulus}. Find its stiffness, its greatest
  compression, the greatest force on it and the greatest shear stress, allowing for Wahl's factor.
given:
  moving_mass: 380 kg
  velocity: 0.9 m/s
  wire_diameter: 16 mm
  mean_diameter: 96 mm
  active_coils: 9
  shear_modulus: 80 GPa
find: [stiffness, deflection, load, shear_stress]
