id: labelled/lightly-loaded-journal-friction
topic: journal-bearing
marks: 8
text: >
  A journal of diameter {diameter} turns at {speed} in a full bearing {length} long, under a radial load of {load}.
  The radial clearance is {radial_clearance} and the viscosity of the oil is {viscosity}. Find the bearing pressure
  and the Sommerfeld number, with the speed in revolutions per second. Then use Petroff's equation to find the
  coefficient of friction, the friction torque and the power lost.
given:
  diameter: 65 mm
  speed: 1750 rpm
  length: 80 mm
  load: 2.4 kN
  radial_clearance: 0.045 mm
  viscosity: 0.018 Pa*s
  friction_formula: petroff
find: [pressure, sommerfeld_number, friction, friction_torque, power_loss]
