id: labelled/windlass-differential-brake-design
topic: differential-band-brake
marks: 10
text: >
  A differential band brake must hold {torque} on a windlass drum of diameter {drum_diameter}. The band wraps {wrap},
  and the coefficient of friction is {friction}. Its two ends pull square to the lever on opposite sides of the
  fulcrum: the tight end at {tight_arm}, where it helps to apply the brake, and the slack end at {slack_arm}. The
  effort acts {lever_length} from the fulcrum. Design the brake with a steel band {thickness} thick, stressed to no
  more than {stress}. Give the two tensions, the effort and the width of the band.
given:
  torque: 1300 N*m
  drum_diameter: 560 mm
  wrap: 235 deg
  friction: 0.24
  tight_arm: 35 mm
  slack_arm: 130 mm
  lever_length: 720 mm
  thickness: 2.5 mm
  stress: 52 MPa
find: design
