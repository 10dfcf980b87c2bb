id: labelled/tractor-dry-clutch-design
topic: plate-clutch
marks: 10
text: >
  A tractor engine gives {power} at {speed}. Design its single-plate dry clutch, which has {faces} friction faces, for
  a service factor of {service_factor}. The outer diameter of the lining is to be {diameter_ratio} times the inner,
  the coefficient of friction is {friction}, and the greatest pressure may not exceed {max_pressure}. Assuming uniform
  wear, give both diameters and the axial force that the springs must supply.
given:
  power: 34 kW
  speed: 2100 rpm
  service_factor: 1.4
  faces: 2
  friction: 0.3
  diameter_ratio: 1.5
  max_pressure: 0.2 MPa
  theory: uniform-wear
find: design
