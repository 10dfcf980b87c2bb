id: labelled/thresher-belt-set-up-tension
topic: flat-belt
marks: 6
text: >
  The flat belt of a thresher is fitted with an initial tension of {initial_tension}. It laps {lap} of the smaller
  pulley, which is {driver_diameter} in diameter and turns at {driver_speed}. The coefficient of friction is
  {friction}. Neglect the thickness of the belt and centrifugal tension, and take the sum of the two tensions as
  constant. Find the tight and slack tensions at the point of slip, and the power then transmitted.
given:
  initial_tension: 950 N
  lap: 162 deg
  driver_diameter: 280 mm
  driver_speed: 640 rpm
  friction: 0.32
find: [tight_tension, slack_tension, power]
