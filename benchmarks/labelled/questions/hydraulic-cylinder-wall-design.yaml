id: labelled/hydraulic-cylinder-wall-design
topic: thick-cylinder
marks: 6
text: >
  Design the wall of a cast iron hydraulic cylinder of bore {inner_diameter} for an internal pressure of {pressure}.
  The iron has an ultimate tensile strength of {strength} and the factor of safety is {factor_of_safety}. Use Lamé's
  equation, and give the wall thickness and the outside diameter.
given:
  inner_diameter: 180 mm
  pressure: 14 MPa
  strength: 260 MPa
  factor_of_safety: 5
  formula: lame
find: design
