id: labelled/cable-reel-band-brake-effort
topic: band-brake
marks: 6
text: >
  A simple band brake holds a torque of {torque} on a cable reel. The band wraps {wrap} of a drum of diameter
  {drum_diameter}, with a coefficient of friction of {friction}. Its tight end is anchored at the fulcrum, and its
  slack end pulls square to the lever {band_arm} from the fulcrum. Find the two tensions and the effort needed
  {lever_length} from the fulcrum.
given:
  torque: 470 N*m
  wrap: 255 deg
  drum_diameter: 420 mm
  friction: 0.27
  band_arm: 85 mm
  lever_length: 600 mm
  rotation: slack-end
find: [tight_tension, slack_tension, effort]
