id: labelled/coil-spring-stress-and-rate
topic: helical-spring
marks: 6
text: >
  A close-coiled helical spring has {active_coils} active coils of {wire_diameter} wire, wound to a mean diameter of
  {mean_diameter}. The modulus of rigidity is {shear_modulus}. For an axial load of {load}, find the greatest shear
  stress using Wahl's factor, the deflection, the stiffness and the energy stored.
given:
  active_coils: 11
  wire_diameter: 7 mm
  mean_diameter: 52 mm
  shear_modulus: 79 GPa
  load: 780 N
find: [shear_stress, deflection, stiffness, energy]
