id: labelled/bevel-gear-power-rating
topic: bevel-gear
marks: 12
text: >
  A straight bevel pinion of {pinion_teeth} teeth, turning at {pinion_speed}, drives a gear of {gear_teeth} teeth on a
  shaft at right angles. The teeth are {pressure_angle} full-depth, with a module of {module} at the large end and a
  face width of {face_width}. Both gears have an allowable static stress of {allowable_stress}. Take the form factor
  as y = 0.154 - 0.912/z on the virtual teeth, the velocity factor as 6/(6 + v) with v in m/s at the large end, and a
  service factor of {service_factor}. Find the cone distance, the pinion's virtual number of teeth, its static beam
  strength, and the power that the pair can transmit on the basis of strength.
given:
  pinion_teeth: 24
  pinion_speed: 800 rpm
  gear_teeth: 60
  pressure_angle: 20 deg
  module: 6 mm
  face_width: 55 mm
  allowable_stress: 105 MPa
  service_factor: 1.5
  velocity_formula: accurate
find: [cone_distance, virtual_teeth_pinion, beam_strength, power_for_strength]
