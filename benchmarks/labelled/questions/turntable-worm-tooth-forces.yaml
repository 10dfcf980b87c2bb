id: labelled/turntable-worm-tooth-forces
topic: worm-gear
marks: 10
text: >
  A worm with {starts} starts and a pitch diameter of {worm_diameter} receives {power} at {worm_speed}, and drives a
  wheel of {wheel_teeth} teeth under a turntable. The axial module is {module}, the normal pressure angle
  {pressure_angle} and the coefficient of friction {friction}. Find the lead angle and, allowing for friction, the
  tangential, axial and radial forces on the worm.
given:
  starts: 2
  wheel_teeth: 48
  module: 5 mm
  worm_diameter: 55 mm
  pressure_angle: 20 deg
  power: 2.4 kW
  worm_speed: 1400 rpm
  friction: 0.04
find: [lead_angle, worm_tangential_force, worm_axial_force, radial_force]
