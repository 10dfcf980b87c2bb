id: labelled/stay-rod-sleeve-cotter-design
topic: sleeve-cotter-joint
marks: 12
text: >
  Two lengths of a round stay rod carry a steady pull of {load}. Design a sleeve and cotter joint for them, with all
  parts of one steel whose allowable stresses are {tensile_stress} in tension, {shear_stress} in shear and
  {crushing_stress} in crushing. Neglect bending of the cotters. Size the rods, their enlarged ends, the sleeve and
  the cotters, and check their stresses.
given:
  load: 48 kN
  tensile_stress: 65 MPa
  shear_stress: 50 MPa
  crushing_stress: 115 MPa
find: design
