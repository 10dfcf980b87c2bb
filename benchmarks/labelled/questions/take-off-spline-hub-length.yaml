id: labelled/take-off-spline-hub-length
topic: spline
marks: 5
text: >
  A power take-off shaft has {splines} straight-sided splines, with a minor diameter of {minor_diameter} and a major
  diameter of {major_diameter}. It delivers {power} at {speed}. All the splines bear equally over their full height,
  at a pressure of no more than {bearing_pressure}. Find the torque, the total tangential force at the mean radius of
  the splines and the least length of the hub.
given:
  splines: 8
  minor_diameter: 42 mm
  major_diameter: 48 mm
  power: 17 kW
  speed: 540 rpm
  bearing_pressure: 9 MPa
find: [torque, force, length]
