id: examples/screw-torque
title: Torque to raise a load on a square thread
marks: 6
text: Derive an expression for the torque that a square-threaded screw needs to raise a load.
sketch: power-screw
symbols:
  W: Axial load [N]
  F_t: Effort at the mean radius [N]
  N: Normal reaction [N]
  mu: Coefficient of friction
  phi: Friction angle [deg]
  alpha: Helix angle [deg]
  d_m: Mean diameter [mm]
  L: Lead [mm]
  T_t: Thread torque [N*mm]
assumptions:
  - One turn of the thread is unrolled into an incline, up which the load slides at a steady speed.
  - The load acts at the mean diameter, and friction at the collar is left out.
derive:
  - {title: The unrolled thread, premise: L = pi*d_m*tan(alpha)}
  - title: Horizontal forces
    premise: F_t = N*sin(alpha) + mu*N*cos(alpha)
    why: Friction acts down the slope, against the motion.
  - {title: Vertical forces, premise: W = N*cos(alpha) - mu*N*sin(alpha)}
  - title: Dividing one by the other
    line: F_t = W*(sin(alpha) + mu*cos(alpha))/(cos(alpha) - mu*sin(alpha)) = W*(tan(alpha) + mu)/(1 - mu*tan(alpha))
  - {title: Friction angle, premise: mu = tan(phi)}
  - {title: Effort, line: F_t = W*tan(alpha + phi)}
  - {title: Moment about the axis, premise: T_t = F_t*d_m/2}
  - title: Torque to raise the load
    line: T_t = W*d_m/2*tan(alpha + phi) = W*d_m/2*((L + pi*mu*d_m)/(pi*d_m - mu*L))
