id: vtu-18me62-2023/9a
title: Petroff's equation
marks: 12
text: Obtain Petroff's equation for the coefficient of friction of a lightly loaded journal bearing.
sketch: journal-bearing
assumptions:
  - The load is so light, and the speed and viscosity so high, that the journal runs concentric with the bush.
  - Oil fills the clearance, and none leaks from the ends.
  - The oil is Newtonian, and its viscosity is the same throughout the film.
  - The flow is laminar, and the oil does not slip at either surface.
  - The film is so thin that its curvature can be neglected.
symbols:
  d: Journal diameter [mm]
  L: Bearing length [mm]
  c: Diametral clearance [mm]
  h: Film thickness [mm]
  psi: Clearance ratio
  n: Speed, in revolutions a second [rps]
  v: Surface velocity of the journal [m/s]
  eta: Absolute viscosity [Pa*s]
  tau: Shear stress in the oil [Pa]
  A: Wetted area of the journal [mm^2]
  F: Friction force [N]
  M_t: Friction torque [N*m]
  W: Radial load [N]
  p: Bearing pressure [Pa]
  mu: Coefficient of friction
derive:
  - {title: Film thickness, premise: h = c/2, why: The journal is concentric.}
  - {title: Surface velocity, premise: v = pi*d*n}
  - title: Newton's law of viscosity
    premise: tau = eta*v/h = 2*pi*d*n*eta/c
    why: The velocity falls evenly across the film, to nothing at the bush.
  - {title: Area sheared, premise: A = pi*d*L}
  - {title: Friction force, premise: F = tau*A = 2*pi^2*d^2*L*eta*n/c}
  - {title: Clearance ratio, premise: psi = c/d}
  - {title: Torque from the film, premise: M_t = F*d/2 = pi^2*d^2*L*eta*n/psi}
  - {title: Load, premise: W = p*L*d, why: The pressure is taken on the projected area.}
  - title: Torque from the load
    premise: M_t = mu*W*d/2 = mu*p*L*d^2/2
    why: This defines the coefficient of friction.
  - {title: Equating the torques, line: mu*p*L*d^2/2 = pi^2*d^2*L*eta*n/psi}
  - {title: Petroff's equation, line: mu = 2*pi^2*(eta*n/p)*(1/psi)}
