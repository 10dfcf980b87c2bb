id: labelled/sliding-gear-spline-capacity
topic: spline
marks: 6
text: >
  A sliding gear has a hub {length} long, on a shaft with {splines} straight-sided splines of minor diameter
  {minor_diameter} and major diameter {major_diameter}. All the splines bear equally, at a pressure limited to
  {bearing_pressure}. Find the torque that they can carry, the power at {speed}, and the axial force that shifts the
  gear under this torque if the coefficient of friction is {friction}.
given:
  splines: 8
  minor_diameter: 42 mm
  major_diameter: 48 mm
  length: 65 mm
  bearing_pressure: 6.5 MPa
  speed: 1100 rpm
  friction: 0.08
find: [torque, power, shifting_force]
