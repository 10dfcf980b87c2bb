id: labelled/cross-travel-shaft-power-limit
topic: shaft
marks: 6
text: >
  The solid cross-travel shaft of a crane is {diameter} in diameter and {length} long, and turns at {speed} in pure
  torsion. Its shear stress must not exceed {shear_stress}, and its ends must not twist by more than {twist} relative
  to each other. The modulus of rigidity is {shear_modulus}. Find the torque that each limit allows, and hence the
  greatest power that the shaft may transmit.
given:
  diameter: 55 mm
  length: 2.4 m
  speed: 160 rpm
  shear_stress: 44 MPa
  twist: 1.5 deg
  shear_modulus: 80 GPa
find: [torque_for_strength, torque_for_rigidity, power]
