id: labelled/brick-press-shaft-design
topic: shaft
marks: 10
text: >
  A brick press takes {power} at {speed} through a solid shaft on bearings {span} apart. A transverse load of {load}
  acts midway between them, at a section that also carries the full torque. Take shock factors of {bending_factor} for
  bending and {torsion_factor} for torsion. Design the shaft so that the maximum shear stress does not exceed
  {shear_stress}. Choose a standard diameter and find the stress in it.
given:
  power: 19 kW
  speed: 145 rpm
  span: 650 mm
  load: 9.2 kN
  bending_factor: 1.75
  torsion_factor: 1.4
  shear_stress: 58 MPa
find: design
