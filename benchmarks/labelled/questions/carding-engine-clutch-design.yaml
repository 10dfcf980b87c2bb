id: labelled/carding-engine-clutch-design
topic: plate-clutch
marks: 10
text: >
  A single dry plate with {faces} friction faces is to connect a carding engine that needs {power} at {speed}. Design
  its lining for {service_factor} times the running torque, assuming uniform wear, a coefficient of friction of
  {friction} and a greatest pressure of no more than {max_pressure}. Make the outer diameter about {diameter_ratio}
  times the inner. Give both diameters, the axial force for the design torque and the greatest pressure that results.
given:
  faces: 2
  power: 10.5 kW
  speed: 730 rpm
  service_factor: 1.3
  friction: 0.28
  max_pressure: 0.2 MPa
  diameter_ratio: 1.5
find: design
