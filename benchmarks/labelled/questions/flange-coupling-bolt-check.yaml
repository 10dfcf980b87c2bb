id: labelled/flange-coupling-bolt-check
topic: flange-coupling
marks: 6
text: >
  A rigid flange coupling transmits a steady {power} at {speed}. Its flanges, each {flange_thickness} thick, are
  joined by {bolts} fitted bolts of shank diameter {bolt_diameter} on a circle of diameter {bolt_circle}. Neglecting
  friction between the flanges, find the force on each bolt, the shear stress in its shank and the crushing stress
  between it and a flange.
given:
  power: 55 kW
  speed: 360 rpm
  bolts: 6
  bolt_circle: 180 mm
  bolt_diameter: 12 mm
  flange_thickness: 24 mm
find: [bolt_force, induced_bolt_shear_stress, induced_bolt_crushing_stress]
