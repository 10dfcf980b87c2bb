id: labelled/winch-band-brake-design
topic: band-brake
marks: 10
text: >
  Design a simple band brake to hold {torque} on a drum of diameter {drum_diameter}. The band wraps {wrap} of the
  drum, with a coefficient of friction of {friction}. Its tight end is anchored at the fulcrum, and its slack end is
  fixed square to the lever {band_arm} from the fulcrum. The effort acts {lever_length} from the fulcrum. The steel
  band is {thickness} thick and may carry {stress}. Give the two tensions, the effort, the width of the band and the
  greatest pressure on the drum.
given:
  torque: 950 N*m
  drum_diameter: 520 mm
  wrap: 250 deg
  friction: 0.28
  band_arm: 90 mm
  lever_length: 650 mm
  thickness: 2 mm
  stress: 55 MPa
  rotation: slack-end
find: [design, pressure]
