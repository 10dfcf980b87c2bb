id: labelled/lathe-lead-screw-power
topic: power-screw
marks: 10
text: >
  The lead screw of a lathe has a single-start trapezoidal thread of major diameter {major_diameter}, pitch {pitch}
  and included angle {thread_angle}. It turns at {speed} and drives the saddle against {load}. The thrust is taken on
  a collar of mean friction diameter {collar_diameter}. The coefficient of friction is {friction} at the thread and
  {collar_friction} at the collar. Find the total driving torque, the power and the overall efficiency.
given:
  thread: trapezoidal
  thread_angle: 30 deg
  major_diameter: 40 mm
  pitch: 7 mm
  load: 4.2 kN
  friction: 0.13
  collar_diameter: 58 mm
  collar_friction: 0.1
  speed: 55 rpm
find: [torque, power, efficiency]
