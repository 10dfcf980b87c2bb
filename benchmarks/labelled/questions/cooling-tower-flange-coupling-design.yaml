id: labelled/cooling-tower-flange-coupling-design
topic: flange-coupling
marks: 14
text: >
  The gearbox of a cooling tower fan delivers {power} at {speed} through an unprotected cast iron flange coupling with
  fitted bolts. The starting torque is {service_factor} times the running torque. In shear, allow {shear_stress} for
  the shafts, {key_shear_stress} for the keys, {bolt_shear_stress} for the bolts and {hub_shear_stress} for the cast
  iron. In crushing, allow {crushing_stress} for the keys and the bolts. Design the coupling for starting: choose the
  sizes of the shaft, hub, key and flange and the number and size of the bolts, and check the hub and the flange in
  shear, the key in shear and crushing, and the bolts in crushing.
given:
  power: 18.5 kW
  speed: 240 rpm
  service_factor: 1.4
  shear_stress: 50 MPa
  key_shear_stress: 50 MPa
  bolt_shear_stress: 32 MPa
  hub_shear_stress: 12 MPa
  crushing_stress: 105 MPa
  flange: unprotected
find: design
