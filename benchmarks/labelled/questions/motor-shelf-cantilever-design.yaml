id: labelled/motor-shelf-cantilever-design
topic: beam-bending
marks: 6
text: >
  A shelf for a motor rests on a steel cantilever {length} long, which carries {load} at its free end. The section is
  a rectangle whose depth, in the plane of bending, is {depth_ratio} times its width. The steel yields at
  {yield_strength}, and the factor of safety is to be {factor_of_safety}. Neglecting the weight of the bar, design the
  section and check its bending stress.
given:
  loading: cantilever
  section: rectangular
  load: 2.6 kN
  length: 450 mm
  depth_ratio: 2.5
  yield_strength: 300 MPa
  factor_of_safety: 3
find: design
