id: labelled/bearing-puller-screw-design
topic: power-screw
marks: 12
text: >
  The forcing screw of a bearing puller must push with {load}. It is short, and has a single-start square thread with
  a coefficient of friction of {friction}. Its tip rubs on the shaft at a mean diameter of {collar_diameter}, with a
  coefficient of {collar_friction}. Allow a direct compressive stress of {compressive_stress} on the core and a
  bearing pressure of {bearing_pressure} on the threads, and neglect buckling. Design the screw and its nut: choose a
  standard thread, and find the whole torque, the greatest shear stress when the core carries both the load and that
  torque, and the height of the nut.
given:
  load: 27 kN
  friction: 0.13
  collar_diameter: 14 mm
  collar_friction: 0.15
  compressive_stress: 80 MPa
  bearing_pressure: 16 MPa
  thread: square
find: design
