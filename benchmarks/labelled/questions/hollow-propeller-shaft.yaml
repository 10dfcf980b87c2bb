id: labelled/hollow-propeller-shaft
topic: shaft
marks: 6
text: >
  A hollow propeller shaft is to transmit {power} at {speed} with a shear stress of {shear_stress}. Its inside
  diameter is {diameter_ratio} times its outside diameter. Find the torque, and the outside and inside diameters,
  without rounding to standard sizes.
given:
  power: 450 kW
  speed: 160 rpm
  shear_stress: 55 MPa
  diameter_ratio: 0.6
find: [torque, diameter, inner_diameter]
