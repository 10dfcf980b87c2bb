id: labelled/warp-beam-block-brake
topic: block-brake
marks: 6
text: >
  A block that subtends {shoe_angle} presses on a brake drum of diameter {drum_diameter}, with a coefficient of
  friction of {friction}. The normal force on it acts {pivot_to_shoe} from the fulcrum of the lever, and the line of
  the friction force passes through the fulcrum. An effort of {effort} acts {lever_length} from the fulcrum. Find the
  equivalent coefficient of friction for this long block, the normal force and the braking torque.
given:
  shoe_angle: 100 deg
  drum_diameter: 340 mm
  friction: 0.33
  pivot_to_shoe: 190 mm
  effort: 420 N
  lever_length: 560 mm
  pivot: in-line
find: [equivalent_friction, normal_force, torque]
