id: labelled/test-spindle-petroff-drag
topic: journal-bearing
marks: 6
text: >
  A journal of diameter {diameter} runs at {speed} in a full bearing {length} long, with a radial clearance of
  {radial_clearance}. It carries {load}, and the viscosity of the oil is {viscosity}. Find the bearing pressure and,
  by Petroff's equation, the coefficient of friction and the power lost.
given:
  diameter: 64 mm
  speed: 2100 rpm
  length: 80 mm
  radial_clearance: 0.045 mm
  load: 1.7 kN
  viscosity: 0.019 Pa*s
  friction_formula: petroff
find: [pressure, friction, power_loss]
