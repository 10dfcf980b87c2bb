id: labelled/polisher-belt-tensions-at-slip
topic: flat-belt
marks: 6
text: >
  A flat belt is about to slip while it delivers {power} from a pulley of diameter {driver_diameter} turning at
  {driver_speed}. It laps {lap} of this pulley, with a coefficient of friction of {friction}. Neglecting centrifugal
  effects and the thickness of the belt, find the belt speed, the tensions on the tight and slack sides, and the
  initial tension.
given:
  power: 5.5 kW
  driver_diameter: 220 mm
  driver_speed: 720 rpm
  lap: 162 deg
  friction: 0.28
find: [velocity, tight_tension, slack_tension, initial_tension]
