id: labelled/rail-bender-cylinder-design
topic: thick-cylinder
marks: 10
text: >
  A hydraulic rail bender works with oil at {pressure} and must give a thrust of {force}, seal friction being
  neglected. The cylinder has closed ends and is of a steel with an allowable tensile stress of {stress} and a
  Poisson's ratio of {poisson_ratio}. Design it by Clavarino's equation: choose the bore and the wall thickness, and
  give the outside diameter.
given:
  pressure: 34 MPa
  force: 410 kN
  stress: 120 MPa
  poisson_ratio: 0.3
  formula: clavarino
find: design
