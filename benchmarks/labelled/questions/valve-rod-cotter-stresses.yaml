id: labelled/valve-rod-cotter-stresses
topic: cotter-joint
marks: 6
text: >
  A socket and spigot joint in a valve rod carries a pull of {load}. The spigot is {spigot_diameter} in diameter, and
  the cotter that passes through it is {cotter_thickness} thick and has a mean width of {cotter_width}. Find the
  tensile stress in the spigot across the slot, the crushing stress between the cotter and the spigot, and the shear
  stress in the cotter.
given:
  load: 34 kN
  spigot_diameter: 38 mm
  cotter_thickness: 10 mm
  cotter_width: 42 mm
find: [spigot_tensile_stress, spigot_crushing_stress, cotter_shear_stress]
