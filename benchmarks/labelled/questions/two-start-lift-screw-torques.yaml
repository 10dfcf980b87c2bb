id: labelled/two-start-lift-screw-torques
topic: power-screw
marks: 8
text: >
  A work platform is raised by a square-threaded screw with {starts} starts, a major diameter of {major_diameter} and
  a pitch of {pitch}. The axial load is {load}, and the coefficient of friction at the thread is {friction}. A ball
  thrust bearing makes collar friction negligible. Find the helix angle at the mean diameter, the torque to raise the
  load, the torque to lower it and the efficiency in raising.
given:
  thread: square
  major_diameter: 55 mm
  pitch: 8 mm
  starts: 2
  load: 26 kN
  friction: 0.15
find: [helix_angle, torque, lowering_torque, efficiency]
