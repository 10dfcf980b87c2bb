id: labelled/net-hauler-cone-clutch-design
topic: cone-clutch
marks: 10
text: >
  A net hauler is to be driven through a cone clutch carrying {power} at {speed}. The semi-cone angle is {face_angle},
  and the lining has a coefficient of friction of {friction} and may bear an average normal pressure of
  {mean_pressure}. Design the cone for uniform wear, with a mean diameter of about {diameter_to_width} face widths.
  Give the face width, the mean, outer and inner diameters, the axial force in running and the force needed to engage
  the clutch.
given:
  power: 11 kW
  speed: 640 rpm
  face_angle: 12 deg
  friction: 0.24
  mean_pressure: 0.1 MPa
  diameter_to_width: 5.5
find: design
