id: labelled/double-strap-butt-seam-strengths
topic: riveted-joint
marks: 8
text: >
  Plates {plate_thickness} thick meet in a butt joint with two equal cover straps. Each side of the joint has {rows}
  rows of rivets, both at a pitch of {pitch}, and the rivets fill holes of diameter {hole_diameter}. A rivet in double
  shear is {double_shear_factor} times as strong as in single shear. The allowable stresses are {tensile_stress} in
  tension, {shear_stress} in shear and {crushing_stress} in crushing. For one pitch, find the strengths in tearing,
  shear and crushing, and then the efficiency of the joint.
given:
  joint: double-cover
  rows: 2
  plate_thickness: 14 mm
  hole_diameter: 21 mm
  pitch: 95 mm
  double_shear_factor: 1.875
  tensile_stress: 90 MPa
  shear_stress: 64 MPa
  crushing_stress: 135 MPa
find: [tearing_strength, shearing_strength, crushing_strength, efficiency]
