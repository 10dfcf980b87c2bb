id: labelled/cast-iron-pulley-arm-section
topic: pulley
marks: 6
text: >
  A cast iron pulley of diameter {diameter} transmits {power} at {speed}. It has {arms} straight arms of elliptical
  section, whose major axis is {axis_ratio} times the minor and lies in the plane of rotation. The arms may carry
  {arm_stress} in bending. Take half of the arms to carry the torque, each as long as the pulley's radius. Find the
  bending moment on an arm, and the least minor and major axes of its section at the hub.
given:
  power: 14 kW
  speed: 280 rpm
  diameter: 710 mm
  arms: 6
  arm_stress: 16 MPa
  axis_ratio: 2
find: [arm_moment, minor_axis, major_axis]
