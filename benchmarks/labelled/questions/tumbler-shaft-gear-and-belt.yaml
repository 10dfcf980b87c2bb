id: labelled/tumbler-shaft-gear-and-belt
topic: shaft-loads
marks: 10
text: >
  A horizontal shaft rests in bearings A and B, {position_b} apart. A spur gear of pitch diameter {diameter_c} and
  pressure angle {pressure_angle} sits {position_c} from A, and a pulley of diameter {diameter_d} sits {position_d}
  from A. A torque of {torque} passes between them. The tangential force on the gear and both sides of the belt act
  vertically downwards, and the belt tensions are in the ratio {tension_ratio_d} to 1. Neglecting all weights, find
  the resultant reaction at each bearing and the greatest resultant bending moment.
given:
  position_b: 900 mm
  diameter_c: 240 mm
  pressure_angle: 20 deg
  position_c: 250 mm
  diameter_d: 450 mm
  position_d: 650 mm
  torque: 360 N*m
  tension_ratio_d: 2.6
layout:
  - bearing A
  - gear C tangential down radial right
  - pulley D belt down
  - bearing B
find: [reaction_a, reaction_b, max_moment]
