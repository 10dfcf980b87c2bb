id: labelled/aerator-shaft-strength-and-twist
topic: shaft
marks: 8
text: >
  A surface aerator is driven through a hollow shaft, whose bore is to be {diameter_ratio} times its outside diameter.
  The shaft carries {power} at {speed} on average, and the greatest torque is {service_factor} times the mean. Under
  that torque the shear stress must not exceed {shear_stress}, nor the twist {twist} in a length of {length}. The tube
  has a shear modulus of {shear_modulus}. Neglecting bending, find the greatest torque, the least outside diameter for
  strength and the least outside diameter for stiffness.
given:
  diameter_ratio: 0.65
  power: 55 kW
  speed: 140 rpm
  service_factor: 1.3
  shear_stress: 52 MPa
  twist: 1.1 deg
  length: 2.4 m
  shear_modulus: 80 GPa
find: [torque, diameter_for_shear, diameter_for_rigidity]
