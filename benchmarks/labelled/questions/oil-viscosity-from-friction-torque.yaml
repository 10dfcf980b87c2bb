id: labelled/oil-viscosity-from-friction-torque
topic: journal-bearing
marks: 6
text: >
  A lightly loaded journal of diameter {diameter} runs concentrically at {speed} in a full bearing {length} long, with
  a radial clearance of {radial_clearance}. The friction torque is measured as {friction_torque}. Find the surface
  speed of the journal, the viscosity of the oil by Petroff's equation and the power lost.
given:
  diameter: 60 mm
  speed: 1800 rpm
  length: 75 mm
  radial_clearance: 0.045 mm
  friction_torque: 1.15 N*m
  friction_formula: petroff
find: [velocity, viscosity, power_loss]
