id: labelled/countershaft-gear-and-pulley
topic: shaft-loads
marks: 16
text: >
  A horizontal countershaft in bearings A and B, {position_b} apart, transmits {power} at {speed}. A spur gear C, of
  pitch diameter {diameter_c} and pressure angle {pressure_angle}, is {position_c} from A. Seen along the shaft, the
  mating gear pushes it down tangentially and to the right radially. A pulley D, of diameter {diameter_d}, is
  {position_d} from A. Both sides of its belt pull vertically downwards, with a tension ratio of {tension_ratio_d}.
  Neglect all weights. Find the resultant reaction at each bearing, the greatest bending moment, and the least
  diameter of a solid shaft for a shear stress of {shear_stress}. Take shock factors of {bending_factor} in bending
  and {torsion_factor} in torsion.
given:
  power: 12 kW
  speed: 320 rpm
  position_c: 250 mm
  position_d: 650 mm
  position_b: 900 mm
  diameter_c: 200 mm
  pressure_angle: 20 deg
  diameter_d: 450 mm
  tension_ratio_d: 2.5
  shear_stress: 45 MPa
  bending_factor: 1.5
  torsion_factor: 1.2
layout:
  - bearing A
  - gear C tangential down radial right
  - pulley D belt down
  - bearing B
find: [reaction_a, reaction_b, max_moment, diameter_for_shear]
