id: labelled/capstan-spur-tooth-forces
topic: spur-gear
marks: 5
text: >
  A spur pinion of {pinion_teeth} teeth and module {module} delivers {power} at {pinion_speed} to a capstan gear of
  {gear_teeth} teeth. The pressure angle is {pressure_angle}, and friction is negligible. Find the pitch-line speed,
  the tangential and radial forces between the teeth, and the torque on the gear.
given:
  pinion_teeth: 19
  module: 5 mm
  power: 8.5 kW
  pinion_speed: 710 rpm
  gear_teeth: 83
  pressure_angle: 20 deg
find: [velocity, tangential_force, radial_force, gear_torque]
