id: labelled/post-hole-digger-bevel-loads
topic: bevel-gear
marks: 8
text: >
  Straight bevel gears of {pinion_teeth} and {gear_teeth} teeth connect two shafts at right angles in a post-hole
  digger. The module at the large end is {module}, the face is {face_width} wide and the pressure angle is
  {pressure_angle}. The pinion transmits {power} at {pinion_speed}. For the pinion, find the pitch cone angle, the
  mean radius, and the tangential and axial forces acting at that radius.
given:
  pinion_teeth: 18
  gear_teeth: 45
  module: 6 mm
  face_width: 42 mm
  pressure_angle: 20 deg
  power: 8.5 kW
  pinion_speed: 540 rpm
find: [pitch_cone_angle, mean_radius, tangential_force, axial_force]
