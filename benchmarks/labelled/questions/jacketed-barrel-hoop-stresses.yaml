id: labelled/jacketed-barrel-hoop-stresses
topic: compound-cylinder
marks: 10
text: >
  A steel tube of bore {inner_diameter} and outside diameter {diameter} has a jacket of the same steel, of outside
  diameter {outer_diameter}, shrunk on to it. The fit alone causes a contact pressure of {contact_pressure}. A fluid
  pressure of {pressure} is then applied in the bore. Find the resultant hoop stress at the bore of the tube and at
  the bore of the jacket.
given:
  inner_diameter: 90 mm
  diameter: 140 mm
  outer_diameter: 190 mm
  contact_pressure: 16 MPa
  pressure: 85 MPa
find: [tube_bore_resultant, jacket_bore_resultant]
