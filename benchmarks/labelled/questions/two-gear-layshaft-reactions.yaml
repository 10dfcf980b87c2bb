id: labelled/two-gear-layshaft-reactions
topic: shaft-loads
marks: 10
text: >
  A horizontal layshaft rests in bearings A and B, {position_b} apart, and passes a torque of {torque} from spur gear
  C to spur gear D. Gear C has a pitch diameter of {diameter_c} and is {position_c} from A. Gear D has a pitch
  diameter of {diameter_d} and is {position_d} from A. Both have a pressure angle of {pressure_angle}. Seen along the
  shaft, both tangential forces act downwards, while the radial force acts to the right on C and to the left on D.
  Neglecting weights, find the resultant reaction at each bearing and the greatest resultant bending moment.
given:
  position_b: 520 mm
  torque: 340 N*m
  diameter_c: 250 mm
  position_c: 140 mm
  diameter_d: 100 mm
  position_d: 400 mm
  pressure_angle: 20 deg
layout:
  - bearing A
  - gear C tangential down radial right
  - gear D tangential down radial left
  - bearing B
find: [reaction_a, reaction_b, max_moment]
