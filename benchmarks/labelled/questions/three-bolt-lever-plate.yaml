id: labelled/three-bolt-lever-plate
topic: bolt-group
marks: 7
text: >
  A plate is fixed to a frame by three equal fitted bolts in one horizontal row, at a spacing of {spacing}. A downward
  load of {load} acts in the plane of the plate, {eccentricity} horizontally from the middle bolt. Each bolt is in
  single shear on a shank of diameter {diameter}. Neglecting friction, find the primary shear force on a bolt, the
  secondary shear force on an end bolt, the greatest resultant force and the greatest shear stress.
given:
  spacing: 85 mm
  load: 7.5 kN
  eccentricity: 240 mm
  diameter: 16 mm
  section: shank
layout:
  - row of 3
find: [primary_force, secondary_force, max_force, shear_stress]
