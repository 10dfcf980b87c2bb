id: labelled/ladle-tilter-screw-design
topic: power-screw
marks: 12
text: >
  A ladle is tilted by a short screw with a single-start square thread, which pushes with a force of {load} through a
  bronze nut. Limit the direct stress on the core to {compressive_stress} and the bearing pressure on the threads to
  {bearing_pressure}. The coefficient of friction is {friction} at the thread, and {collar_friction} at a collar of
  mean diameter {collar_diameter}. Buckling need not be considered. Design the screw and its nut. Give a standard
  thread, the total driving torque, the greatest shear stress in the core under that torque and the thrust, and the
  height of the nut.
given:
  thread: square
  load: 57 kN
  compressive_stress: 55 MPa
  bearing_pressure: 12 MPa
  friction: 0.12
  collar_friction: 0.1
  collar_diameter: 64 mm
find: design
