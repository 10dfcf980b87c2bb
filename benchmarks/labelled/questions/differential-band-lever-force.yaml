id: labelled/differential-band-lever-force
topic: differential-band-brake
marks: 8
text: >
  A differential band brake must hold {torque} on a drum of diameter {drum_diameter}. The thin band wraps {wrap}, with
  a coefficient of friction of {friction}. About the fulcrum of the lever, the slack end has an arm of {slack_arm} and
  resists the operating force, while the tight end has an arm of {tight_arm} and helps it. The operating force has an
  arm of {lever_length}. Find the tensions in the tight and slack ends, and the operating force.
given:
  rotation: slack-end
  torque: 620 N*m
  drum_diameter: 450 mm
  wrap: 235 deg
  friction: 0.27
  slack_arm: 130 mm
  tight_arm: 30 mm
  lever_length: 600 mm
find: [tight_tension, slack_tension, effort]
