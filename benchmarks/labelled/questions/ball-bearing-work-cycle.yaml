id: labelled/ball-bearing-work-cycle
topic: rolling-bearing
marks: 10
text: >
  A ball bearing works in a repeating cycle. It carries a radial load of {load_1} at {speed_1} for a fraction
  {time_share_1} of the time, {load_2} at {speed_2} for a fraction {time_share_2}, and {load_3} at {speed_3} for the
  rest. It must have a rating life of {life_hours}. Find the mean speed, the equivalent steady load, the life in
  millions of revolutions, and the dynamic load rating needed.
given:
  load_1: 5.5 kN
  speed_1: 400 rpm
  time_share_1: 0.25
  load_2: 3.6 kN
  speed_2: 750 rpm
  time_share_2: 0.45
  load_3: 2 kN
  speed_3: 1100 rpm
  life_hours: 9000 h
  bearing_type: ball
find: [speed, equivalent_load, life, dynamic_rating]
