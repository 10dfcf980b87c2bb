id: labelled/hopper-seam-working-stresses
topic: riveted-joint
marks: 6
text: >
  The plates of a hopper, {plate_thickness} thick, are joined by a lap joint with {rows} rows of rivets, each row at a
  pitch of {pitch}. The rivets fill holes of diameter {hole_diameter} and share the load equally. One pitch length of
  the seam carries a pull of {load}. Find the tensile stress in the plate between the holes of the outer row, the
  shear stress in the rivets and the crushing stress on them.
given:
  plate_thickness: 9 mm
  rows: 3
  pitch: 78 mm
  hole_diameter: 19 mm
  load: 41 kN
  joint: lap
find: [plate_stress, rivet_stress, bearing_stress]
