id: labelled/blower-flexible-coupling-design
topic: bushed-pin-coupling
marks: 20
text: >
  Design a bushed-pin flexible coupling with {pins} pins for a blower that takes {power} at {speed}, with a service
  factor of {service_factor}. The allowable shear stress is {shear_stress} for the shafts, {key_shear_stress} for the
  keys and {hub_shear_stress} for the cast iron. The keys may carry {crushing_stress} in crushing, the pins
  {pin_tensile_stress} in tension and {pin_shear_stress} in shear, and the rubber bushes a pressure of
  {bearing_pressure}. Size the shaft, hub, key, flange, pins and bushes, and check their stresses.
given:
  pins: 6
  power: 37 kW
  speed: 980 rpm
  service_factor: 1.25
  shear_stress: 40 MPa
  key_shear_stress: 40 MPa
  hub_shear_stress: 14 MPa
  crushing_stress: 85 MPa
  pin_tensile_stress: 90 MPa
  pin_shear_stress: 40 MPa
  bearing_pressure: 0.8 MPa
find: design
