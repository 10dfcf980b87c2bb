id: labelled/mine-car-axle-diameter
topic: shaft
marks: 4
text: >
  A solid axle rests in two bearings {span} apart and transmits no torque. A wheel {load_position} from one bearing,
  and between the two, puts a transverse load of {load} on it. Treating the bearings as simple supports, find the
  greatest bending moment and the least diameter for a bending stress of {normal_stress}.
given:
  span: 950 mm
  load_position: 350 mm
  load: 24 kN
  normal_stress: 78 MPa
find: [bending_moment, diameter]
