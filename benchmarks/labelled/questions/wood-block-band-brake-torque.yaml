id: labelled/wood-block-band-brake-torque
topic: band-and-block-brake
marks: 10
text: >
  A brake band is lined with {blocks} wooden blocks, each {block_thickness} thick and subtending {block_angle} at the
  centre of a drum of diameter {drum_diameter}. The coefficient of friction is {friction}. The tight end of the band
  is anchored at the fulcrum of a lever, and the slack end is fixed to the lever at an arm of {band_arm}. A force of
  {effort} acts at an arm of {lever_length}. Taking the tensions to act outside the blocks, find the ratio of the end
  tensions, the tension in the tight end and the braking torque.
given:
  rotation: slack-end
  blocks: 12
  block_angle: 16 deg
  friction: 0.3
  drum_diameter: 700 mm
  block_thickness: 50 mm
  band_arm: 110 mm
  lever_length: 750 mm
  effort: 220 N
find: [tension_ratio, tight_tension, torque]
