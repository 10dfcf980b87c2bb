id: labelled/cone-clutch-for-winch-design
topic: cone-clutch
marks: 10
text: >
  Design a cone clutch for a winch that takes {power} at {speed}. The face makes {face_angle} with the axis, and the
  mean diameter is {diameter_to_width} times the face width. The coefficient of friction is {friction} and the average
  normal pressure is limited to {mean_pressure}. Assume uniform wear. Give the mean, outer and inner diameters, the
  face width, the axial force that holds the clutch in, and the force to engage it.
given:
  power: 17 kW
  speed: 850 rpm
  face_angle: 12.5 deg
  diameter_to_width: 6
  friction: 0.22
  mean_pressure: 0.12 MPa
find: design
