id: labelled/tiller-spline-rating
topic: spline
marks: 6
text: >
  The change gear of a power tiller slides on {splines} straight splines with a minor diameter of {minor_diameter} and
  a major diameter of {major_diameter}. Its hub is {length} long, and the pressure on the flanks, taken to act at the
  mean radius, is limited to {bearing_pressure}. Find the torque capacity, the power at {speed}, and the force needed
  to slide the gear under that torque if the coefficient of friction is {friction}.
given:
  splines: 8
  minor_diameter: 36 mm
  major_diameter: 42 mm
  length: 55 mm
  bearing_pressure: 6 MPa
  speed: 540 rpm
  friction: 0.08
find: [torque, power, shifting_force]
