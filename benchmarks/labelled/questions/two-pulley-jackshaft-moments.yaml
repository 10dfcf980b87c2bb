id: labelled/two-pulley-jackshaft-moments
topic: shaft-loads
marks: 12
text: >
  A horizontal jackshaft runs at {speed} in bearings A and B, {position_b} apart. It receives {power} at pulley C, of
  diameter {diameter_c} and {position_c} from A, and gives it up at pulley D, of diameter {diameter_d} and
  {position_d} from A. Both sides of the belt on C pull vertically downwards, with a tension ratio of
  {tension_ratio_c}. Both sides of the belt on D pull horizontally, with a tension ratio of {tension_ratio_d}.
  Neglecting all weights, find the resultant reaction at each bearing and the greatest resultant bending moment.
given:
  power: 9 kW
  speed: 400 rpm
  position_c: 300 mm
  position_d: 850 mm
  position_b: 1100 mm
  diameter_c: 500 mm
  diameter_d: 280 mm
  tension_ratio_c: 2.2
  tension_ratio_d: 2.8
layout:
  - bearing A
  - pulley C belt down
  - pulley D belt right
  - bearing B
find: [reaction_a, reaction_b, max_moment]
