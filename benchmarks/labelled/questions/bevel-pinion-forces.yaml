id: labelled/bevel-pinion-forces
topic: bevel-gear
marks: 10
text: >
  Straight bevel gears of {pinion_teeth} and {gear_teeth} teeth join two shafts at right angles. The module at the
  large end is {module}, the face width is {face_width} and the pressure angle is {pressure_angle}. The pinion
  transmits {power} at {pinion_speed}. Find the pinion's pitch cone angle, the cone distance, the pinion's mean
  radius, and the tangential, radial and axial forces on the pinion, taken at the middle of the face.
given:
  pinion_teeth: 21
  gear_teeth: 49
  module: 5 mm
  face_width: 40 mm
  pressure_angle: 20 deg
  power: 8 kW
  pinion_speed: 640 rpm
find: [pitch_cone_angle, cone_distance, mean_radius, tangential_force, radial_force, axial_force]
