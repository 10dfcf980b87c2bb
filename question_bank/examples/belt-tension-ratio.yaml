id: examples/belt-tension-ratio
title: Ratio of belt tensions
marks: 8
text: A flat belt is about to slip on its pulley. Derive the ratio of the tensions on its two sides.
sketch: flat-belt
assumptions:
  - The belt is about to slip over the whole of its lap, with the same coefficient of friction throughout.
  - It is perfectly flexible, and its weight and centrifugal tension are neglected.
symbols:
  T_1: Tight side tension [N]
  T_2: Slack side tension [N]
  theta: Angle of lap [rad]
  mu: Coefficient of friction
  phi: Angle from the slack side to a short element of the belt [rad]
  T: Tension at the element [N]
  Delta_phi: Angle that the element subtends [rad]
  Delta_T: Rise in tension along the element [N]
  N: Normal reaction on the element [N]
derive:
  - title: Radial balance
    premise: N = T*Delta_phi/2 + T*Delta_phi/2 = T*Delta_phi
    why: Each end pulls inwards at half the small angle. The product of two small terms is dropped.
  - title: Tangential balance
    premise: Delta_T = mu*N = mu*T*Delta_phi
    why: The friction is at its limit, and the cosine of half the small angle is 1.
  - {title: Separating the variables, line: Delta_T/T = mu*Delta_phi}
  - title: Summing over the lap
    premise: integral(1/T, T, T_2, T_1) = integral(mu, phi, 0, theta)
    why: The elements are made vanishingly short.
  - {title: Integrating, line: ln(T_1/T_2) = mu*theta}
  - {title: Tension ratio, line: T_1/T_2 = exp(mu*theta), why: The lap is in radians.}
