id: labelled/brake-link-knuckle-stresses
topic: knuckle-joint
marks: 8
text: >
  A knuckle joint in a brake linkage carries a pull of {load}. Its pin is {pin_diameter} in diameter. The single eye
  is {eye_thickness} thick, with an outside diameter of {eye_diameter}, and each leg of the fork is {fork_thickness}
  thick. Take the greatest moment on the pin as half the pull times the sum of a third of a leg's thickness and a
  quarter of the eye's thickness. Find the shear stress and the bending stress in the pin, the crushing stress in the
  eye and the tensile stress across the hole of the eye.
given:
  load: 27 kN
  pin_diameter: 24 mm
  eye_thickness: 28 mm
  eye_diameter: 50 mm
  fork_thickness: 18 mm
find: [pin_shear_stress, pin_bending_stress, eye_crushing_stress, eye_tensile_stress]
