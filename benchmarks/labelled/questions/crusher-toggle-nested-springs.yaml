id: labelled/crusher-toggle-nested-springs
topic: concentric-springs
marks: 8
text: >
  Two concentric springs of equal free length hold back the toggle of a crusher with a total force of {load}. The
  outer has {outer_active_coils} active coils of {outer_wire_diameter} wire at a mean diameter of
  {outer_mean_diameter}. The inner has {inner_active_coils} active coils of {inner_wire_diameter} wire at a mean
  diameter of {inner_mean_diameter}. With a modulus of rigidity of {shear_modulus}, find their compression and the
  load on each.
given:
  load: 5.2 kN
  outer_active_coils: 7
  outer_wire_diameter: 16 mm
  outer_mean_diameter: 112 mm
  inner_active_coils: 10
  inner_wire_diameter: 10 mm
  inner_mean_diameter: 72 mm
  shear_modulus: 79 GPa
find: [deflection, outer_load, inner_load]
