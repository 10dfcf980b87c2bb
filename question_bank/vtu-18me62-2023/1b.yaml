id: vtu-18me62-2023/1b
title: Energy stored in a spring
marks: 5
text: Obtain an expression for the energy that a helical spring stores when it is loaded.
sketch: helical-spring
symbols:
  F: Final axial load [N]
  y: Final deflection [mm]
  x: Deflection part of the way [mm]
  F_x: Load at that deflection [N]
  k: Stiffness [N/mm]
  U: Energy stored [J]
  d: Wire diameter [mm]
  D: Mean coil diameter [mm]
  i: Active coils
  G: Modulus of rigidity [MPa]
  tau: Torsional stress in the wire [MPa]
  V: Volume of the active wire [mm^3]
derive:
  - title: Load and deflection
    premise: F_x = k*x
    why: The spring is elastic and the load is applied gradually.
  - title: Work done on the spring
    premise: U = integral(F_x, x, 0, y) = integral(k*x, x, 0, y)
    why: All of it is stored as strain energy.
  - {title: Integrating, line: U = k*y^2/2}
  - {title: At the final load, premise: F = k*y}
  - {title: In terms of the load, line: U = F*y/2}
  - {title: Deflection of a helical spring, premise: y = 8*F*D^3*i/(G*d^4)}
  - {title: Stress in the wire, premise: tau = 8*F*D/(pi*d^3), why: Direct shear and curvature are neglected.}
  - {title: Volume of wire, premise: V = pi*D*i*(pi*d^2/4)}
  - {title: Energy stored, line: U = F*y/2 = 4*F^2*D^3*i/(G*d^4) = tau^2*V/(4*G)}
