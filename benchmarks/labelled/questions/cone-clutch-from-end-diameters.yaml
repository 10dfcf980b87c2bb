id: labelled/cone-clutch-from-end-diameters
topic: cone-clutch
marks: 6
text: >
  The friction face of a cone clutch has diameters of {outer_diameter} and {inner_diameter} at its two ends, and makes
  {face_angle} with the axis. A spring holds the clutch in with an axial force of {axial_force}, and the coefficient
  of friction is {friction}. Assuming uniform wear, find the width of the face along its slope, the torque capacity
  and the greatest normal pressure on the face.
given:
  outer_diameter: 310 mm
  inner_diameter: 280 mm
  face_angle: 12 deg
  axial_force: 1150 N
  friction: 0.24
find: [face_width, torque, max_pressure]
