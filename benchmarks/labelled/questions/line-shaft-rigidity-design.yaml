id: labelled/line-shaft-rigidity-design
topic: shaft
marks: 8
text: >
  Design a solid line shaft to transmit {power} at {speed}. The shear stress must not exceed {shear_stress}, and the
  twist must not exceed {twist} in a length of {length}. The modulus of rigidity is {shear_modulus}. Neglect bending,
  and adopt a standard diameter.
given:
  power: 50 kW
  speed: 240 rpm
  shear_stress: 50 MPa
  twist: 1 deg
  length: 1.5 m
  shear_modulus: 80 GPa
find: design
