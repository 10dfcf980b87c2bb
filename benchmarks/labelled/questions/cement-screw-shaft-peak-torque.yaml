id: labelled/cement-screw-shaft-peak-torque
topic: shaft
marks: 5
text: >
  The solid shaft of a cement screw transmits {power} at {speed}. Its peak torque is {service_factor} times the mean
  torque, and bending is negligible. Find the peak torque and the least diameter, without rounding, for an allowable
  shear stress of {shear_stress}.
given:
  power: 14 kW
  speed: 125 rpm
  service_factor: 1.35
  shear_stress: 46 MPa
find: [torque, diameter_for_shear]
