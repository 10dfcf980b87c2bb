id: labelled/cheese-press-screw-core-stress
topic: power-screw
marks: 7
text: >
  A cheese press exerts {load} through a short screw with a single-start square thread of major diameter
  {major_diameter} and pitch {pitch}. The coefficient of friction is {friction}, and there is no collar friction. Find
  the torque needed, the direct compressive stress on the core, and the maximum shear stress where the core carries
  both the thrust and the torque.
given:
  load: 12 kN
  major_diameter: 28 mm
  pitch: 5 mm
  friction: 0.15
  thread: square
find: [torque, compressive_stress, max_shear_stress]
