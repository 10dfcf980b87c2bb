id: labelled/long-block-brake-torque
topic: block-brake
marks: 7
text: >
  A pivoted block subtends {shoe_angle} at the centre of a brake drum of diameter {drum_diameter}. Its lining grips
  with a friction coefficient of {friction}. The normal force on the block acts {pivot_to_shoe} from the fulcrum of
  its lever, and the line of the friction force passes through that fulcrum. An effort of {effort}, parallel to the
  normal force, acts {lever_length} from the fulcrum. Find the equivalent coefficient of friction for so long a block,
  the normal force and the braking torque.
given:
  shoe_angle: 100 deg
  drum_diameter: 380 mm
  friction: 0.33
  pivot_to_shoe: 240 mm
  effort: 520 N
  lever_length: 660 mm
  pivot: in-line
find: [equivalent_friction, normal_force, torque]
