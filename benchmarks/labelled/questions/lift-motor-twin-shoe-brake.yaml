id: labelled/lift-motor-twin-shoe-brake
topic: double-shoe-brake
marks: 8
text: >
  Two short shoes press on opposite sides of a brake drum of diameter {drum_diameter}. Each is fixed to its own lever,
  and the levers are mirror images. Measured along a lever from its pivot, the shoe is at {pivot_to_shoe}, and a
  spring force of {effort}, square to the lever, acts at {lever_length}. The line of each friction force passes
  {offset} from the pivot, so that friction helps to apply one shoe and opposes the other. The coefficient of friction
  is {friction}. Find the normal force on each shoe and the total braking torque.
given:
  shoe: short
  drum_diameter: 320 mm
  pivot_to_shoe: 190 mm
  lever_length: 430 mm
  effort: 750 N
  offset: 110 mm
  friction: 0.34
find: [leading_normal_force, trailing_normal_force, torque]
