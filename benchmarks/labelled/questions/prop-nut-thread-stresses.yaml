id: labelled/prop-nut-thread-stresses
topic: power-screw
marks: 6
text: >
  An adjustable prop carries {load} on a single-start square thread of major diameter {major_diameter} and pitch
  {pitch}. Its nut is {nut_height} high. The thread is half a pitch thick and half a pitch deep, and all the engaged
  threads share the load equally. Find the bearing pressure on the threads, and the average shear stress at the root
  of the threads of the screw and at the root of those of the nut.
given:
  thread: square
  load: 46 kN
  major_diameter: 44 mm
  pitch: 7 mm
  nut_height: 63 mm
find: [bearing_pressure, screw_thread_stress, nut_thread_stress]
