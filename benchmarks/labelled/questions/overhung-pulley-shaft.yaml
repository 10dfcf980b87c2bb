id: labelled/overhung-pulley-shaft
topic: shaft
marks: 10
text: >
  A pulley of diameter {pulley_diameter}, weighing {pulley_weight}, overhangs the nearer bearing of a solid shaft by
  {overhang}. Both sides of its belt pull vertically downwards, with tensions of {tight_tension} and {slack_tension}.
  Find the torque, the bending moment at the bearing, the equivalent twisting moment, and the least diameter of the
  shaft for an allowable shear stress of {shear_stress}.
given:
  pulley_diameter: 600 mm
  pulley_weight: 450 N
  overhang: 220 mm
  tight_tension: 3600 N
  slack_tension: 1400 N
  shear_stress: 42 MPa
find: [torque, bending_moment, equivalent_torque, diameter]
