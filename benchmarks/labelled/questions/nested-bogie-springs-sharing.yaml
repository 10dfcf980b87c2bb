id: labelled/nested-bogie-springs-sharing
topic: concentric-springs
marks: 10
text: >
  Two concentric helical springs of equal free length together carry {load} in a bogie. The outer has
  {outer_active_coils} active coils of {outer_wire_diameter} wire on a mean diameter of {outer_mean_diameter}. The
  inner has {inner_active_coils} active coils of {inner_wire_diameter} wire on a mean diameter of
  {inner_mean_diameter}. The modulus of rigidity of both is {shear_modulus}. Find their common deflection, the load on
  each, and the shear stress in the outer spring with Wahl's factor.
given:
  load: 7.5 kN
  outer_wire_diameter: 18 mm
  outer_mean_diameter: 126 mm
  outer_active_coils: 7
  inner_wire_diameter: 11 mm
  inner_mean_diameter: 77 mm
  inner_active_coils: 11
  shear_modulus: 80 GPa
find: [deflection, outer_load, inner_load, outer_shear_stress]
