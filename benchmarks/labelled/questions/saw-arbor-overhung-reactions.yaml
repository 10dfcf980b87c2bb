id: labelled/saw-arbor-overhung-reactions
topic: shaft-loads
marks: 8
text: >
  The horizontal arbor of a log saw rests in bearings A and B, which are {position_b} apart. A spur gear C of pitch
  diameter {diameter_c} and pressure angle {pressure_angle} lies between them, {position_c} from A. A pulley D of
  diameter {diameter_d} overhangs B and is {position_d} from A. A torque of {torque} passes from the gear to the
  pulley. The tangential force on the gear acts vertically downwards and the radial force is horizontal. Both sides of
  the belt pull vertically downwards, with tensions in the ratio {tension_ratio_d} to 1. Neglect all weights. Find the
  total pull of the belt and the resultant reaction at each bearing.
given:
  torque: 210 N*m
  position_c: 180 mm
  position_b: 520 mm
  position_d: 660 mm
  diameter_c: 150 mm
  diameter_d: 350 mm
  pressure_angle: 20 deg
  tension_ratio_d: 2.2
layout:
  - bearing A
  - gear C tangential down radial right
  - bearing B
  - pulley D belt down
find: [pull_d, reaction_a, reaction_b]
