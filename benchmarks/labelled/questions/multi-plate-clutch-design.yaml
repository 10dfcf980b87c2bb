id: labelled/multi-plate-clutch-design
topic: plate-clutch
marks: 10
text: >
  Design a multi-plate clutch to transmit {power} at {speed}. The friction surfaces have outer and inner diameters of
  {outer_diameter} and {inner_diameter}. The coefficient of friction is {friction} and the pressure must nowhere
  exceed {max_pressure}. Assume uniform wear. Give the number of discs on each shaft, the axial force needed and the
  greatest pressure that results.
given:
  power: 19 kW
  speed: 1100 rpm
  outer_diameter: 170 mm
  inner_diameter: 100 mm
  friction: 0.1
  max_pressure: 0.45 MPa
find: design
