id: labelled/loom-plate-clutch-design
topic: plate-clutch
marks: 10
text: >
  A loom takes {power} at {speed} through a dry clutch with one plate and {faces} friction faces. The clutch must be
  able to carry {service_factor} times the running torque. The outer diameter of the lining is to be about
  {diameter_ratio} times the inner, the coefficient of friction is {friction}, and the greatest pressure is limited to
  {max_pressure}. Design the lining for uniform wear. Give its two diameters and the axial force needed for the design
  torque, and check the greatest pressure.
given:
  power: 6.5 kW
  speed: 580 rpm
  faces: 2
  service_factor: 1.4
  diameter_ratio: 1.6
  friction: 0.3
  max_pressure: 0.16 MPa
find: design
