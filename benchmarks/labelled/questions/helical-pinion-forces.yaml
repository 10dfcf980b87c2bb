id: labelled/helical-pinion-forces
topic: helical-gear
marks: 6
text: >
  A helical pinion of {pinion_teeth} teeth transmits {power} at {pinion_speed}. Its normal module is {module}, its
  normal pressure angle is {pressure_angle} and its helix angle is {helix_angle}. Find its pitch diameter, its virtual
  number of teeth, and the tangential, radial and axial forces on its teeth.
given:
  pinion_teeth: 26
  power: 11 kW
  pinion_speed: 960 rpm
  module: 4 mm
  pressure_angle: 20 deg
  helix_angle: 23 deg
find: [pinion_diameter, virtual_teeth_pinion, tangential_force, radial_force, axial_force]
