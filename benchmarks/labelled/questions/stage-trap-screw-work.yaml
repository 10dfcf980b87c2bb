id: labelled/stage-trap-screw-work
topic: power-screw
marks: 7
text: >
  A stage trap is raised by a single-start square-threaded screw of mean diameter {mean_diameter} and pitch {pitch},
  which carries {load}. The coefficient of friction at the thread is {friction}, and a ball thrust bearing makes
  collar friction negligible. The screw is turned by one force at the end of a handle {handle_length} long. Find the
  torque to raise the load, the force on the handle, the efficiency and the work put in during a lift of {travel}.
given:
  mean_diameter: 36 mm
  pitch: 8 mm
  load: 12 kN
  friction: 0.11
  handle_length: 300 mm
  travel: 400 mm
  thread: square
find: [torque, handle_force, efficiency, work]
