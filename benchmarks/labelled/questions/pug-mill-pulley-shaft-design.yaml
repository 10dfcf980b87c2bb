id: labelled/pug-mill-pulley-shaft-design
topic: shaft
marks: 12
text: >
  The solid shaft of a pug mill takes {power} at {speed} from a pulley of diameter {pulley_diameter}, whose centre
  overhangs the nearer bearing by {overhang}. The pulley weighs {pulley_weight}. The belt runs straight down from it
  on both sides, and the tight side pulls {tension_ratio} times as hard as the slack side. Take shock and fatigue
  factors of {bending_factor} in bending and {torsion_factor} in torsion, and allow {shear_stress} in shear and
  {normal_stress} in tension. Design the shaft to meet both limits, choose a standard diameter and check the two
  stresses at that size.
given:
  power: 11 kW
  speed: 280 rpm
  pulley_diameter: 560 mm
  overhang: 220 mm
  pulley_weight: 480 N
  tension_ratio: 2.4
  bending_factor: 1.6
  torsion_factor: 1.3
  shear_stress: 48 MPa
  normal_stress: 85 MPa
  support: overhung
  belt: vertical
find: design
