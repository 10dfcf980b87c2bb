id: examples/lewis-equation
title: The Lewis equation
marks: 6
text: Derive the Lewis equation for the beam strength of a spur gear tooth, and state what it assumes.
sketch: gear-tooth
symbols:
  F_t: Tangential load at the tip [N]
  h: Height of the load [mm]
  t: Thickness at the root [mm]
  b: Face width [mm]
  M: Bending moment [N*mm]
  Z: Section modulus [mm^3]
  sigma: Bending stress [MPa]
  m: Module [mm]
  p: Circular pitch [mm]
  y: Form factor
  Y: Lewis factor
derive:
  - title: Bending moment
    premise: M = F_t*h
    why: >
      One tooth takes the whole load at its tip, as a cantilever, evenly across its face. The radial force and stress
      concentration are neglected.
  - title: Section modulus
    premise: Z = b*t^2/6
    why: The tooth is weakest where a parabola of uniform strength, drawn from the load, touches its flanks.
  - {title: Bending stress, premise: sigma = M/Z}
  - {title: Substituting, line: sigma = 6*F_t*h/(b*t^2)}
  - {title: Load, line: F_t = sigma*b*t^2/(6*h)}
  - title: Form factor
    premise: y = t^2/(6*h*p)
    why: Both $t$ and $h$ grow with the pitch, so $y$ depends only on the shape of the tooth.
  - {title: Circular pitch, premise: p = pi*m}
  - {title: On the module, premise: Y = pi*y}
  - {title: Lewis equation, line: F_t = sigma*b*p*y = sigma*b*m*Y}
