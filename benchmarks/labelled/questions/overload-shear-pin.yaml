id: labelled/overload-shear-pin
marks: 5
text: >
  A chain sprocket is driven through one shear pin, which lies parallel to the shaft at a radius of {r} and is in
  single shear. The drive normally transmits {P} at {n}, and the pin must break at {k} times the normal torque. Its
  ultimate shear strength is {tau_u}. Find the normal torque, the force that breaks the pin, and the diameter of the
  pin.
given:
  r: 55 mm
  P: 7.5 kW
  n: 180 rpm
  k: 1.8
  tau_u: 290 MPa
steps:
  - {name: T, title: Normal torque, formula: P/(2*pi*n), unit: N*m, marks: 1.5}
  - {name: F, title: Force that breaks the pin, formula: k*T/r, unit: N, marks: 1.5}
  - {name: d, title: Diameter of the pin, formula: sqrt(4*F/(pi*tau_u)), unit: mm, marks: 2}
find: [T, F, d]
