id: labelled/spur-pinion-strength-and-wear
topic: spur-gear
marks: 8
text: >
  A pinion of {pinion_teeth} teeth drives a gear of {gear_teeth} teeth of the same steel. The spur teeth are
  {pressure_angle} full-depth, of module {module} and face width {face_width}. The allowable static stress is
  {allowable_stress}, the load-stress factor is {load_stress_factor}, and the Lewis form factor is y = 0.154 -
  0.912/z. Find the centre distance, the static beam strength of the weaker teeth, and the limiting load for wear.
given:
  pinion_teeth: 22
  gear_teeth: 66
  pressure_angle: 20 deg
  module: 5 mm
  face_width: 50 mm
  allowable_stress: 170 MPa
  load_stress_factor: 1.35 MPa
find: [centre_distance, beam_strength, wear_load]
