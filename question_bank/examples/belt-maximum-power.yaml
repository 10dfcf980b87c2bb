id: examples/belt-maximum-power
title: Greatest power of a belt
marks: 6
text: >
  The tension in a belt may not exceed a fixed value. Show that it carries the most power when a third of that tension
  is centrifugal, and find the speed at which this happens.
sketch: flat-belt
symbols:
  T: Greatest tension allowed [N]
  T_1: Tight side driving tension [N]
  T_2: Slack side driving tension [N]
  T_c: Centrifugal tension [N]
  R: Tension ratio, fixed by the friction and the lap
  m: Mass per metre [kg/m]
  v: Belt speed [m/s]
  P: Power [W]
derive:
  - {title: Slack side, premise: T_2 = T_1/R, why: The belt is about to slip.}
  - {title: Power, premise: P = (T_1 - T_2)*v = T_1*(1 - 1/R)*v}
  - {title: Centrifugal tension, premise: T_c = m*v^2}
  - {title: Tight side, premise: T_1 = T - T_c = T - m*v^2, why: Only the rest of the tension drives.}
  - {title: Power and speed, line: P = (T*v - m*v^3)*(1 - 1/R)}
  - title: Differentiating
    line: diff(P, v) = (T - 3*m*v^2)*(1 - 1/R)
    why: This slope falls as the speed rises, so its zero is a maximum.
  - title: At the maximum
    premise: diff(P, v) = 0
  - {title: Best speed, line: v = sqrt(T/(3*m))}
  - {title: Condition, line: T_c = m*v^2 = T/3}
