id: labelled/bevel-pair-at-acute-angle
topic: bevel-gear
marks: 6
text: >
  Two shafts whose axes meet at {shaft_angle} are joined by straight bevel gears of {pinion_teeth} and {gear_teeth}
  teeth. Their teeth have a module of {module}, measured at the large end. Find the pitch cone angle of each wheel,
  the cone distance and the virtual number of teeth on the pinion.
given:
  shaft_angle: 70 deg
  pinion_teeth: 21
  gear_teeth: 49
  module: 5 mm
find: [pitch_cone_angle, gear_cone_angle, cone_distance, virtual_teeth_pinion]
