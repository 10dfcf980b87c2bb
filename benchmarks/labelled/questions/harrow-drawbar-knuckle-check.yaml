id: labelled/harrow-drawbar-knuckle-check
topic: knuckle-joint
marks: 6
text: >
  The drawbar of a harrow pulls with {load} through a knuckle joint whose close-fitting pin has a diameter of
  {pin_diameter}. Each of the two legs of the fork is {fork_thickness} thick and has an outside diameter of
  {eye_diameter} round the hole. Find the shear stress in the pin, the crushing stress in the fork and the tensile
  stress in the fork across the hole.
given:
  load: 41 kN
  pin_diameter: 28 mm
  fork_thickness: 20 mm
  eye_diameter: 58 mm
  pin_fit: tight
find: [pin_shear_stress, fork_crushing_stress, fork_tensile_stress]
