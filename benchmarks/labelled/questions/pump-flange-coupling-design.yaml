id: labelled/pump-flange-coupling-design
topic: flange-coupling
marks: 16
text: >
  Design a protected cast iron flange coupling to join a motor to a pump that takes {power} at {speed}, with a service
  factor of {service_factor}. The allowable shear stress is {shear_stress} for the shafts, {key_shear_stress} for the
  keys, {bolt_shear_stress} for the fitted bolts and {hub_shear_stress} for the cast iron. The keys and bolts may
  carry {crushing_stress} in crushing. Size the shaft, hub, key, flange and bolts, and check their stresses.
given:
  power: 26 kW
  speed: 480 rpm
  service_factor: 1.3
  shear_stress: 42 MPa
  key_shear_stress: 42 MPa
  bolt_shear_stress: 35 MPa
  hub_shear_stress: 9 MPa
  crushing_stress: 90 MPa
find: design
