id: labelled/printing-press-tooth-stress
topic: spur-gear
marks: 6
text: >
  A spur pinion in a printing press has {pinion_teeth} teeth of module {module} and a face width of {face_width}. It
  turns at {pinion_speed} and delivers {power} without shock. The Lewis factor Y, which includes π, is
  {lewis_form_factor}, and the velocity factor is 6/(6 + v), with v in m/s. Find the pitch line velocity, the
  tangential force and the bending stress in the teeth with the velocity factor allowed for.
given:
  pinion_teeth: 22
  module: 4 mm
  face_width: 42 mm
  pinion_speed: 720 rpm
  power: 6.5 kW
  lewis_form_factor: 0.33
  velocity_formula: accurate
find: [velocity, tangential_force, bending_stress]
