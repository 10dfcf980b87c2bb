id: labelled/homogeniser-barrel-stresses
topic: thick-cylinder
marks: 6
text: >
  The closed barrel of a homogeniser has a bore of {inner_diameter} and an outside diameter of {outer_diameter}, and
  holds a gauge pressure of {pressure}. Using Lamé's equations, find the hoop stress at the bore, the hoop stress at
  the outside and the maximum shear stress at the bore.
given:
  inner_diameter: 70 mm
  outer_diameter: 118 mm
  pressure: 48 MPa
  ends: closed
find: [inner_hoop_stress, outer_hoop_stress, shear_stress]
