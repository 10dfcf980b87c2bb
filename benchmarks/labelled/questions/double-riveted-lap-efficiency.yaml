id: labelled/double-riveted-lap-efficiency
topic: riveted-joint
marks: 6
text: >
  Two plates {plate_thickness} thick are joined by a double-riveted lap joint at a pitch of {pitch}. The rivets fill
  holes of diameter {hole_diameter}. The allowable stresses are {tensile_stress} in tension, {shear_stress} in shear
  and {crushing_stress} in crushing. Calculate the loads per pitch that the joint can resist by tearing of the plate,
  shearing of the rivets and crushing, and hence its efficiency.
given:
  plate_thickness: 12 mm
  pitch: 72 mm
  hole_diameter: 21 mm
  tensile_stress: 95 MPa
  shear_stress: 72 MPa
  crushing_stress: 140 MPa
  rows: 2
  joint: lap
find: [tearing_strength, shearing_strength, crushing_strength, efficiency]
