id: labelled/jib-stay-knuckle-design
topic: knuckle-joint
marks: 14
text: >
  The stay of a jib crane carries a steady pull of {load} through a knuckle joint, whose pin is a loose fit. All the
  parts may carry {tensile_stress} in tension or bending, {shear_stress} in shear and {crushing_stress} in crushing.
  Design the joint, starting from the usual proportions. Give the sizes of the rod, the pin and its head, the eye and
  the fork. Check the pin in shear and bending, and the eye and the fork in tension, shear and crushing.
given:
  load: 76 kN
  tensile_stress: 88 MPa
  shear_stress: 54 MPa
  crushing_stress: 130 MPa
find: design
