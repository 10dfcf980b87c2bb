id: labelled/ammonia-receiver-shell-design
topic: thin-cylinder
marks: 6
text: >
  A cylindrical ammonia receiver has an inside diameter of {diameter} and a design gauge pressure of {pressure}. The
  plate may carry {stress} in tension, and the longitudinal weld has an efficiency of {efficiency}. Treating the shell
  as thin and adding {allowance} for corrosion, design the thickness of the wall and check the hoop stress at the weld
  once the allowance has corroded away.
given:
  pressure: 1.9 MPa
  diameter: 1100 mm
  stress: 105 MPa
  efficiency: 0.85
  allowance: 1.5 mm
find: design
