id: labelled/bridge-tie-lozenge-splice-design
topic: diamond-joint
marks: 12
text: >
  A flat tie in a footbridge is {width} wide and {plate_thickness} thick. Design a lozenge butt splice with two cover
  plates, with enough rivets to match the strength of the tie at its outer hole. Allow {tensile_stress} in tension,
  {shear_stress} in shear and {crushing_stress} in crushing, and count double shear as {double_shear_factor} times
  single shear. Start from Unwin's formula. Give the size, number and spacing of the rivets, the thickness of the
  covers and the efficiency.
given:
  joint: double-cover
  width: 220 mm
  plate_thickness: 14 mm
  double_shear_factor: 1.875
  tensile_stress: 100 MPa
  shear_stress: 72 MPa
  crushing_stress: 155 MPa
find: design
