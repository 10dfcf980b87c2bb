id: labelled/bucket-elevator-head-shaft-design
topic: shaft
marks: 10
text: >
  The solid head shaft of a bucket elevator transmits {power} at {speed}. It is simply supported in bearings {span}
  apart and carries a transverse load of {load} at mid-span, where the whole torque also acts. The shock factors are
  {bending_factor} in bending and {torsion_factor} in torsion. Design the shaft by the maximum shear stress theory for
  an allowable shear stress of {shear_stress}. Adopt a standard diameter and check the stress in it.
given:
  power: 11 kW
  speed: 90 rpm
  load: 7.5 kN
  span: 800 mm
  bending_factor: 2
  torsion_factor: 1.5
  shear_stress: 55 MPa
find: design
