id: labelled/mower-bevel-gear-thrust
topic: bevel-gear
marks: 8
text: >
  In a mower, a straight bevel pinion of {pinion_teeth} teeth drives a gear of {gear_teeth} teeth on a shaft at right
  angles. The teeth are {face_width} wide, with a pressure angle of {pressure_angle} and a module of {module} at their
  large end. The pinion carries a torque of {torque}, and the tooth load acts at the middle of the face. Find the
  pitch cone angle of the gear, the mean radius of the pinion, the tangential force there and the axial thrust on the
  gear.
given:
  pinion_teeth: 17
  gear_teeth: 41
  module: 5 mm
  face_width: 32 mm
  pressure_angle: 20 deg
  torque: 115 N*m
find: [gear_cone_angle, mean_radius, tangential_force, gear_axial_force]
