id: labelled/worn-clutch-spring-loss
topic: plate-clutch
marks: 8
text: >
  A single-plate clutch has {faces} friction faces, of outer diameter {outer_diameter} and inner diameter
  {inner_diameter}, with a coefficient of friction of {friction}. When it is new, {springs} springs, each of stiffness
  {spring_stiffness}, are compressed by {spring_compression} to clamp it. In service the linings lose {total_wear} of
  thickness in all, and the springs lengthen by as much. Using the uniform wear theory throughout, find the clamping
  force and the torque capacity of the new clutch, and the torque capacity of the worn one.
given:
  faces: 2
  outer_diameter: 240 mm
  inner_diameter: 160 mm
  friction: 0.32
  springs: 9
  spring_stiffness: 36 N/mm
  spring_compression: 14 mm
  total_wear: 2.4 mm
find: [axial_force, torque, worn_torque]
