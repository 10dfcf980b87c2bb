id: examples/clutch-torque-uniform-wear
title: Clutch torque by uniform wear
marks: 6
text: Obtain an expression for the torque that a plate clutch can carry when its faces wear uniformly.
sketch: plate-clutch
symbols:
  R_i: Inner radius of a face [mm]
  R_o: Outer radius of a face [mm]
  r: Radius of a thin ring [mm]
  p: Pressure on that ring [MPa]
  C: A constant [N/mm]
  mu: Coefficient of friction
  i: Number of friction faces
  F_a: Axial force [N]
  M_t: Friction torque [N*m]
derive:
  - title: Uniform wear
    premise: p = C/r
    why: Wear goes as the pressure times the rubbing speed, and that speed goes as the radius.
  - title: Axial force
    premise: F_a = integral(2*pi*r*p, r, R_i, R_o)
    why: The pressure acts on thin rings, each of length $2*pi*r$.
  - {title: Integrating, line: F_a = 2*pi*C*(R_o - R_i)}
  - title: Friction torque
    premise: M_t = i*integral(2*pi*mu*p*r^2, r, R_i, R_o)
    why: The friction on a ring is $mu$ times its normal force, and acts at the radius $r$.
  - {title: Integrating, line: M_t = pi*i*mu*C*(R_o^2 - R_i^2)}
  - {title: Eliminating the constant, line: M_t = i*mu*F_a*(R_o + R_i)/2}
