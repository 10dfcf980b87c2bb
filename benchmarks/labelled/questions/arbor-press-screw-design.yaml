id: labelled/arbor-press-screw-design
topic: power-screw
marks: 12
text: >
  A hand press must exert {load} through a short, single-start, square-threaded screw in a bronze nut. The direct
  compressive stress on the core may not exceed {compressive_stress}, nor the bearing pressure on the threads
  {bearing_pressure}. The coefficient of friction at the thread is {friction}; neglect collar friction and buckling.
  Design the screw and the nut: choose a standard thread, and find the torque, the greatest shear stress in the screw
  and the height of the nut.
given:
  thread: square
  load: 38 kN
  compressive_stress: 65 MPa
  friction: 0.14
  bearing_pressure: 14 MPa
find: design
