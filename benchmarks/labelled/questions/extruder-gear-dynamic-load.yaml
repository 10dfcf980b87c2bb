id: labelled/extruder-gear-dynamic-load
topic: spur-gear
marks: 8
text: >
  The spur pinion of an extruder has {pinion_teeth} teeth of module {module} and a face width of {face_width}. It
  transmits a steady {power} at {pinion_speed} to an external gear of {gear_teeth} teeth. The deformation factor for
  the expected tooth error is {deformation_factor}, and the load-stress factor is {load_stress_factor}. Find the
  tangential force, the total dynamic load by Buckingham's equation (with the constant 21 for a speed in m/s) and the
  limiting load for wear.
given:
  pinion_teeth: 26
  module: 4 mm
  face_width: 44 mm
  power: 13 kW
  pinion_speed: 960 rpm
  gear_teeth: 78
  deformation_factor: 285 N/mm
  load_stress_factor: 1.6 MPa
find: [tangential_force, dynamic_load, wear_load]
