id: labelled/right-angle-bevel-cones
topic: bevel-gear
marks: 6
text: >
  Straight bevel gears of {pinion_teeth} and {gear_teeth} teeth join two shafts at right angles. The module at the
  large end is {module}, and the face width is {face_width}. Find the pitch cone angle of the pinion, the cone
  distance, the virtual number of teeth on the pinion and its pitch radius at the middle of the face.
given:
  module: 6 mm
  pinion_teeth: 18
  gear_teeth: 45
  face_width: 44 mm
find: [pitch_cone_angle, cone_distance, virtual_teeth_pinion, mean_radius]
