id: labelled/spring-pressed-solid-stress
topic: helical-spring
marks: 8
text: >
  A compression spring with squared and ground ends has {active_coils} active coils and two inactive ones. Its wire
  has a diameter of {wire_diameter}, its mean coil diameter is {mean_diameter} and its free length is {free_length}.
  For the wire, take a shear modulus of {shear_modulus}. Find its stiffness, its solid length, the force that just
  presses it solid, and the shear stress under that force, with Wahl's factor.
given:
  active_coils: 9
  wire_diameter: 5 mm
  mean_diameter: 42 mm
  free_length: 118 mm
  shear_modulus: 80 GPa
find: [stiffness, solid_length, solid_load, solid_stress]
