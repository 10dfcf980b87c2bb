id: labelled/cone-clutch-forces-and-face
topic: cone-clutch
marks: 8
text: >
  A cone clutch is on the point of slipping when it transmits {power} at {speed}. The friction acts at a mean diameter
  of {mean_diameter}, the face makes {face_angle} with the axis, and the coefficient of friction is {friction}. Find
  the normal force on the face, the axial force that holds the clutch in once it is engaged, and the width of the face
  along its slope for an average normal pressure of {mean_pressure}.
given:
  power: 13 kW
  speed: 900 rpm
  mean_diameter: 260 mm
  face_angle: 13 deg
  friction: 0.22
  mean_pressure: 0.11 MPa
find: [normal_force, axial_force, face_width]
