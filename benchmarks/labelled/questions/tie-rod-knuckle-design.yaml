id: labelled/tie-rod-knuckle-design
topic: knuckle-joint
marks: 14
text: >
  Design a knuckle joint for two round tie rods under a pull of {load}. The allowable stresses are {tensile_stress} in
  tension or bending, {shear_stress} in shear and {crushing_stress} in crushing. Give the sizes of the rods, the pin,
  the eye and the fork, and check the joint for each way in which it could fail. The pin is a loose fit, so allow for
  its bending.
given:
  load: 85 kN
  tensile_stress: 82 MPa
  shear_stress: 56 MPa
  crushing_stress: 130 MPa
find: design
