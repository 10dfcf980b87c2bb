id: labelled/ram-barrel-lame-stresses
topic: thick-cylinder
marks: 8
text: >
  The barrel of a hydraulic accumulator has a bore of {inner_diameter}, an outside diameter of {outer_diameter} and
  closed ends. It holds oil at {pressure}, with no pressure outside. Using Lamé's equations, find the hoop stress at
  the bore, the hoop stress at the outer surface, the longitudinal stress and the greatest shear stress.
given:
  pressure: 42 MPa
  inner_diameter: 110 mm
  outer_diameter: 170 mm
  ends: closed
find: [inner_hoop_stress, outer_hoop_stress, longitudinal_stress, shear_stress]
