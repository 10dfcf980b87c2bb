id: labelled/mast-guy-knuckle-design
topic: knuckle-joint
marks: 12
text: >
  A round guy rod of a mast ends in a knuckle joint with a loose pin, and carries a tension of {load}. All the parts
  may carry {tensile_stress} in tension or bending, {shear_stress} in shear and {crushing_stress} in crushing. Design
  the rod, the eye, the fork and the pin with its head, starting from the usual proportions. Check the pin in shear
  and bending, and the eye and fork in tension, shear and crushing, increasing any size that proves too small.
given:
  load: 68 kN
  tensile_stress: 78 MPa
  shear_stress: 48 MPa
  crushing_stress: 125 MPa
find: design
