id: labelled/vice-acme-screw-clamping
topic: power-screw
marks: 8
text: >
  The single-start screw of a bench vice has an Acme thread of included angle {thread_angle}, mean diameter
  {mean_diameter} and pitch {pitch}. Its thrust collar has a mean friction diameter of {collar_diameter}. The
  coefficients of friction are {friction} at the thread and {collar_friction} at the collar. A force of {handle_force}
  is applied square to the handle, {handle_length} from the axis. Find the helix angle, the clamping force and the
  overall efficiency.
given:
  thread: acme
  thread_angle: 29 deg
  starts: 1
  mean_diameter: 21.5 mm
  pitch: 5 mm
  collar_diameter: 34 mm
  friction: 0.13
  collar_friction: 0.11
  handle_force: 170 N
  handle_length: 230 mm
find: [helix_angle, load, efficiency]
