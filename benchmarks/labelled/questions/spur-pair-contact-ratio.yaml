id: labelled/spur-pair-contact-ratio
topic: spur-gear
marks: 8
text: >
  A pinion of {pinion_teeth} teeth drives an external spur gear of {gear_teeth} teeth. The involute teeth have a
  module of {module}, a pressure angle of {pressure_angle} and an addendum of one module. Find the standard centre
  distance, the length of the path of contact and the contact ratio.
given:
  module: 5 mm
  pinion_teeth: 22
  gear_teeth: 59
  pressure_angle: 20 deg
find: [centre_distance, path_of_contact, contact_ratio]
