id: labelled/helical-pinion-beam-and-wear
topic: helical-gear
marks: 8
text: >
  A helical pinion of {pinion_teeth} teeth meshes with an external gear of {gear_teeth} teeth of the same steel. The
  normal module is {module}, the helix angle is {helix_angle} and the face width is {face_width}. The allowable static
  stress is {allowable_stress}, and the load-stress factor is {load_stress_factor}. The full-depth teeth have a normal
  pressure angle of {pressure_angle}, and y = 0.154 - 0.912/z on the virtual number of teeth. Find the virtual number
  of teeth of the pinion, its Lewis beam strength on the normal module with no velocity or lubrication factor, and the
  limiting load for wear.
given:
  pinion_teeth: 22
  gear_teeth: 66
  module: 4 mm
  helix_angle: 23 deg
  face_width: 48 mm
  allowable_stress: 175 MPa
  load_stress_factor: 1.35 MPa
  pressure_angle: 20 deg
find: [virtual_teeth_pinion, beam_strength, wear_load]
