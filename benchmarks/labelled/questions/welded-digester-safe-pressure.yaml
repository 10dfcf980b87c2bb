id: labelled/welded-digester-safe-pressure
topic: thin-cylinder
marks: 5
text: >
  The cylindrical shell of a pulp digester has an inside diameter of {diameter} and closed ends. Its wall is
  {thickness} thick and may carry {stress} in tension. The longitudinal seam has an efficiency of {efficiency} and the
  girth seam an efficiency of {girth_efficiency}. Treating the shell as thin, with no allowance for corrosion, find
  the gauge pressure that the longitudinal seam permits and the longitudinal stress at the girth seam under that
  pressure.
given:
  diameter: 1.8 m
  thickness: 16 mm
  stress: 96 MPa
  efficiency: 0.8
  girth_efficiency: 0.6
find: [pressure, longitudinal_stress]
