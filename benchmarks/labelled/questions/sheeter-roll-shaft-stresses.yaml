id: labelled/sheeter-roll-shaft-stresses
topic: shaft
marks: 7
text: >
  One section of the solid shaft of a rubber sheeter has a diameter of {diameter}. It carries a bending moment of
  {bending_moment} and a torque of {torque}, with shock factors of {bending_factor} and {torsion_factor} respectively.
  Find the equivalent twisting moment, the equivalent bending moment, the greatest shear stress and the greatest
  normal stress.
given:
  diameter: 65 mm
  bending_moment: 980 N*m
  torque: 1350 N*m
  bending_factor: 1.6
  torsion_factor: 1.2
find: [equivalent_torque, equivalent_moment, shear_stress, normal_stress]
