id: labelled/escalator-helical-tooth-loads
topic: helical-gear
marks: 7
text: >
  An escalator takes {power} through a helical pinion of {pinion_teeth} teeth turning at {pinion_speed}. The normal
  module is {module}, the normal pressure angle is {pressure_angle} and the helix angle is {helix_angle}. Find the
  pitch diameter of the pinion, and the tangential, radial and axial components of the tooth force.
given:
  power: 13 kW
  pinion_teeth: 27
  pinion_speed: 970 rpm
  module: 3.5 mm
  pressure_angle: 20 deg
  helix_angle: 18 deg
find: [pinion_diameter, tangential_force, radial_force, axial_force]
