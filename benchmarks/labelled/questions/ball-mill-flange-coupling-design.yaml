id: labelled/ball-mill-flange-coupling-design
topic: flange-coupling
marks: 14
text: >
  A gearbox drives a ball mill through an unprotected cast iron flange coupling, which must carry a torque of
  {torque}, overload included. The shafts may carry {shear_stress} in shear, the keys {key_shear_stress}, the fitted
  bolts {bolt_shear_stress} and the cast iron {hub_shear_stress}. The crushing stress on the keys and the bolts is
  limited to {crushing_stress}. Design the coupling from the usual proportions. Give the sizes of the shaft, the hub,
  the key, the flange and the bolts, and check the hub, the key and the flange in shear, and the key and the bolts in
  crushing.
given:
  flange: unprotected
  torque: 1450 N*m
  shear_stress: 48 MPa
  key_shear_stress: 50 MPa
  bolt_shear_stress: 38 MPa
  hub_shear_stress: 12 MPa
  crushing_stress: 105 MPa
find: design
