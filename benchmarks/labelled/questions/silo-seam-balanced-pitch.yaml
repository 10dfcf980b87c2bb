id: labelled/silo-seam-balanced-pitch
topic: riveted-joint
marks: 6
text: >
  The plates of a silo are {plate_thickness} thick and meet in a lap joint with {rows} rows of rivets, all at the same
  pitch. The rivets fill holes of diameter {hole_diameter}. The allowable stresses are {tensile_stress} for the plate
  in tension and {shear_stress} for the rivets in shear, and crushing does not govern. Find the shear strength of the
  rivets in one pitch, the unrounded pitch at which the plate is just as strong in tearing, and the efficiency at that
  pitch.
given:
  joint: lap
  seam: structural
  plate_thickness: 11 mm
  rows: 3
  hole_diameter: 19 mm
  tensile_stress: 105 MPa
  shear_stress: 74 MPa
find: [shearing_strength, pitch, efficiency]
