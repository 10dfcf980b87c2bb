id: labelled/belt-friction-from-test
topic: flat-belt
marks: 5
text: >
  In a test, a light flat belt just slips on a pulley of diameter {driver_diameter} turning at {driver_speed} when the
  tensions in its two sides are {tight_tension} and {slack_tension}. The belt touches the pulley over {lap}.
  Neglecting the thickness of the belt and centrifugal tension, find the coefficient of friction, the torque on the
  pulley and the power transmitted.
given:
  driver_diameter: 320 mm
  driver_speed: 540 rpm
  tight_tension: 1380 N
  slack_tension: 560 N
  lap: 168 deg
find: [friction, torque, power]
