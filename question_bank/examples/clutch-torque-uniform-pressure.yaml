id: examples/clutch-torque-uniform-pressure
title: Clutch torque by uniform pressure
marks: 6
text: Obtain an expression for the torque that a plate clutch can carry when the pressure on its faces is uniform.
sketch: plate-clutch
symbols:
  R_i: Inner radius of a face [mm]
  R_o: Outer radius of a face [mm]
  r: Radius of a thin ring [mm]
  p: Pressure on that ring [MPa]
  p_0: Its uniform value [MPa]
  mu: Coefficient of friction
  i: Number of friction faces
  F_a: Axial force [N]
  M_t: Friction torque [N*m]
derive:
  - {title: Uniform pressure, premise: p = p_0, why: The lining is new and the plates are rigid.}
  - title: Axial force
    premise: F_a = integral(2*pi*r*p, r, R_i, R_o)
    why: The pressure acts on thin rings, each of length $2*pi*r$.
  - {title: Integrating, line: F_a = pi*p_0*(R_o^2 - R_i^2)}
  - title: Friction torque
    premise: M_t = i*integral(2*pi*mu*p*r^2, r, R_i, R_o)
    why: The friction on a ring is $mu$ times its normal force, and acts at the radius $r$.
  - {title: Integrating, line: M_t = 2*pi*i*mu*p_0*(R_o^3 - R_i^3)/3}
  - {title: Eliminating the pressure, line: M_t = 2*i*mu*F_a*(R_o^3 - R_i^3)/(3*(R_o^2 - R_i^2))}
