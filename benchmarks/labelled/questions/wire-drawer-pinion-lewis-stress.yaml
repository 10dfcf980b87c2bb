id: labelled/wire-drawer-pinion-lewis-stress
topic: spur-gear
marks: 6
text: >
  The spur pinion of a wire-drawing machine has {pinion_teeth} teeth of module {module} and a face {face_width} wide.
  It transmits {power} at {pinion_speed}. Its Lewis form factor Y, which includes π, is {lewis_form_factor}, and the
  velocity factor is 3/(3 + v), with v in m/s. Find the pitch-line velocity, the tangential force and the bending
  stress in the teeth, allowing for the velocity factor.
given:
  pinion_teeth: 26
  module: 5 mm
  face_width: 52 mm
  power: 11 kW
  pinion_speed: 640 rpm
  lewis_form_factor: 0.346
  velocity_formula: ordinary
find: [velocity, tangential_force, bending_stress]
