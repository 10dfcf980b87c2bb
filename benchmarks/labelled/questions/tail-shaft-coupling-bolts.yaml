id: labelled/tail-shaft-coupling-bolts
topic: flange-coupling
marks: 6
text: >
  Two lengths of a ferry's tail shaft have forged flanges, joined by {bolts} fitted bolts on a circle of diameter
  {bolt_circle}. The shaft carries a steady {power} at {speed}. The bolts share the torque equally in single shear,
  and may carry {bolt_shear_stress}. Find the torque, the shear force on one bolt and the least diameter of its shank,
  unrounded.
given:
  flange: marine
  power: 620 kW
  speed: 190 rpm
  bolts: 8
  bolt_circle: 270 mm
  bolt_shear_stress: 42 MPa
find: [torque, bolt_force, bolt_diameter]
