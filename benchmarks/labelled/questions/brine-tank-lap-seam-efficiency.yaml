id: labelled/brine-tank-lap-seam-efficiency
topic: riveted-joint
marks: 7
text: >
  The plates of a brine tank are {plate_thickness} thick and are joined by a lap seam with {rows} rows of rivets at a
  pitch of {pitch}. The rivets fill holes of diameter {hole_diameter}. The allowable stresses are {tensile_stress} in
  tension, {shear_stress} in shear and {crushing_stress} in crushing. Find the strengths of one pitch length in
  tearing, shearing and crushing, and the efficiency of the seam.
given:
  plate_thickness: 11 mm
  rows: 2
  pitch: 68 mm
  hole_diameter: 21 mm
  tensile_stress: 92 MPa
  shear_stress: 64 MPa
  crushing_stress: 135 MPa
  joint: lap
find: [tearing_strength, shearing_strength, crushing_strength, efficiency]
