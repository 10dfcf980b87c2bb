id: labelled/hydro-set-coupling-bolt-stresses
topic: flange-coupling
marks: 6
text: >
  A small water turbine passes {power} at {speed} through a rigid coupling with {bolts} fitted bolts of diameter
  {bolt_diameter} on a circle of diameter {bolt_circle}. Each flange is {flange_thickness} thick. Neglecting friction,
  find the force on one bolt, its shear stress and the crushing stress between it and a flange.
given:
  power: 95 kW
  speed: 375 rpm
  bolts: 6
  bolt_diameter: 16 mm
  bolt_circle: 210 mm
  flange_thickness: 28 mm
find: [bolt_force, induced_bolt_shear_stress, induced_bolt_crushing_stress]
