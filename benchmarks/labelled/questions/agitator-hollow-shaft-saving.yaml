id: labelled/agitator-hollow-shaft-saving
topic: torsion
marks: 8
text: >
  An agitator shaft carries a pure torque of {torque} at a shear stress of {shear_stress}. It is to be hollow, with a
  bore of {diameter_ratio} times its outside diameter. Without rounding any size, find the outside diameter, the
  diameter of a solid shaft of the same steel and strength, and the percentage of the solid shaft's weight that the
  hollow one saves.
given:
  torque: 3.4 kN*m
  shear_stress: 52 MPa
  diameter_ratio: 0.7
find: [diameter, solid_diameter, weight_saving]
