id: labelled/knuckle-fork-load-limits
topic: knuckle-joint
marks: 6
text: >
  The fork of a knuckle joint has two cheeks, each {fork_thickness} thick and of outside diameter {eye_diameter}. Its
  pin has a diameter of {pin_diameter} and fits tightly, so that it does not bend. Pin and fork can safely take
  {tensile_stress} in tension, {shear_stress} in shear and {crushing_stress} in crushing. Find the pull that is
  allowed by shear of the pin, by tension in the fork across the hole and by crushing of the fork.
given:
  fork_thickness: 18 mm
  eye_diameter: 52 mm
  pin_diameter: 25 mm
  tensile_stress: 85 MPa
  shear_stress: 55 MPa
  crushing_stress: 120 MPa
  pin_fit: tight
find: [pin_shear_capacity, fork_tensile_capacity, fork_crushing_capacity]
