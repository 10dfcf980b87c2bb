id: labelled/pipe-pressed-inside-and-out
topic: thick-cylinder
marks: 6
text: >
  A thick steel pipe has a bore of {inner_diameter} and an outside diameter of {outer_diameter}. It carries a pressure
  of {pressure} inside while a pressure of {external_pressure} acts on its outside. By Lamé's equations, find the hoop
  stress at the bore and at the outer surface.
given:
  inner_diameter: 120 mm
  outer_diameter: 200 mm
  pressure: 48 MPa
  external_pressure: 11 MPa
find: [inner_hoop_stress, outer_hoop_stress]
