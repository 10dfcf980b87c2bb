id: labelled/clay-mixer-flange-coupling-design
topic: flange-coupling
marks: 14
text: >
  Design an unprotected cast iron flange coupling to pass {power} at {speed} to a clay mixer, with a service factor of
  {service_factor}. The allowable shear stresses are {shear_stress} in the shafts, {key_shear_stress} in the keys,
  {bolt_shear_stress} in the fitted bolts and {hub_shear_stress} in the cast iron. The keys and bolts may carry
  {crushing_stress} in crushing. Starting from the usual proportions, size the shaft, hub, key, flange and bolts.
  Check the hub, key and flange for shear, and the key and bolts for crushing.
given:
  power: 26 kW
  speed: 240 rpm
  service_factor: 1.3
  shear_stress: 44 MPa
  key_shear_stress: 46 MPa
  bolt_shear_stress: 34 MPa
  hub_shear_stress: 11 MPa
  crushing_stress: 98 MPa
  flange: unprotected
find: design
