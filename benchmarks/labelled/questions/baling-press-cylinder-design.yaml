id: labelled/baling-press-cylinder-design
topic: thick-cylinder
marks: 10
text: >
  The ram of a baling press must exert {force} with oil at {pressure}. Its steel cylinder has closed ends, an
  allowable tensile stress of {stress} and a Poisson's ratio of {poisson_ratio}. Neglect friction at the seals. Design
  the cylinder by Clavarino's equation, giving the bore, the thickness of the wall and the outside diameter.
given:
  formula: clavarino
  force: 640 kN
  pressure: 28 MPa
  stress: 95 MPa
  poisson_ratio: 0.29
find: design
