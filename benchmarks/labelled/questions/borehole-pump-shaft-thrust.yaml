id: labelled/borehole-pump-shaft-thrust
topic: shaft
marks: 8
text: >
  A short length of the solid shaft of a borehole pump has a diameter of {diameter}. It carries a steady torque of
  {torque}, a bending moment of {bending_moment} and an axial pull of {axial_load}. Take shock and fatigue factors of
  {bending_factor} in bending and {torsion_factor} in torsion, and apply no factor to the pull. Find the equivalent
  twisting moment, with the pull allowed for, and the greatest shear stress.
given:
  diameter: 45 mm
  torque: 520 N*m
  bending_moment: 310 N*m
  axial_load: 16 kN
  bending_factor: 1.5
  torsion_factor: 1.1
find: [equivalent_torque, shear_stress]
