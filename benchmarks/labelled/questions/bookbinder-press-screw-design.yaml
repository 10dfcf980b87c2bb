id: labelled/bookbinder-press-screw-design
topic: power-screw
marks: 12
text: >
  Design the screw and bronze nut of a bookbinder's press for a thrust of {load}. The screw has a single-start square
  thread and is too short to buckle. Limit the direct compressive stress on its core to {compressive_stress} and the
  pressure on its threads to {bearing_pressure}. Take a coefficient of friction of {friction} at the thread, and none
  at the collar. Select a standard thread, and give the torque, the maximum shear stress in the screw and the height
  of the nut.
given:
  load: 27 kN
  compressive_stress: 55 MPa
  bearing_pressure: 12 MPa
  friction: 0.12
  thread: square
find: design
