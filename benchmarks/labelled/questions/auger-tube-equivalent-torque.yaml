id: labelled/auger-tube-equivalent-torque
topic: shaft
marks: 6
text: >
  The tubular shaft of an auger has an outside diameter of {diameter} and a bore of {inner_diameter}. At its worst
  section it carries a bending moment of {bending_moment} and a torque of {torque}. The combined shock and fatigue
  factors are {bending_factor} for bending and {torsion_factor} for torsion. Including these factors, find the
  equivalent torque, the equivalent bending moment, the greatest shear stress and the greatest normal stress.
given:
  diameter: 76 mm
  inner_diameter: 58 mm
  bending_moment: 820 N*m
  torque: 1150 N*m
  bending_factor: 1.75
  torsion_factor: 1.3
find: [equivalent_torque, equivalent_moment, shear_stress, normal_stress]
