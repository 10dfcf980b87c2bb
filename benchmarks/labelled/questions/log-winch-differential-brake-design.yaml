id: labelled/log-winch-differential-brake-design
topic: differential-band-brake
marks: 10
text: >
  Design a differential band brake to hold {torque} on the drum of a log winch, {drum_diameter} in diameter. The steel
  band is {thickness} thick, may carry {stress}, and wraps {wrap} with a coefficient of friction of {friction}. Its
  ends are pinned square to the lever on opposite sides of the fulcrum. The tight end, {tight_arm} from the fulcrum,
  assists the effort; the slack end is {slack_arm} from it. Give both tensions, the effort at {lever_length} from the
  fulcrum and a suitable width of band.
given:
  torque: 950 N*m
  drum_diameter: 480 mm
  thickness: 2 mm
  stress: 58 MPa
  wrap: 220 deg
  friction: 0.26
  tight_arm: 30 mm
  slack_arm: 125 mm
  lever_length: 650 mm
find: design
