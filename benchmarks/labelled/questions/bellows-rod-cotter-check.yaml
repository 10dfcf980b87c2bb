id: labelled/bellows-rod-cotter-check
topic: cotter-joint
marks: 6
text: >
  A socket and spigot joint in the rod of a bellows drive carries a pull of {load}. The spigot is {spigot_diameter} in
  diameter, and the cotter through it is {cotter_thickness} thick with a mean width of {cotter_width}. Find the
  tensile stress in the spigot across its slot, the crushing stress between the spigot and the cotter, and the shear
  stress in the cotter.
given:
  load: 29 kN
  spigot_diameter: 36 mm
  cotter_thickness: 9 mm
  cotter_width: 40 mm
find: [spigot_tensile_stress, spigot_crushing_stress, cotter_shear_stress]
