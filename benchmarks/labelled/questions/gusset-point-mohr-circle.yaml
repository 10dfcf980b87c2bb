id: labelled/gusset-point-mohr-circle
topic: principal-stresses
marks: 6
text: >
  A point in a thin gusset plate is in plane stress. It carries tensile stresses of {stress_x} along x and {stress_y}
  along y, with a shear stress of {shear_stress} that acts upwards on the right-hand face of the element. Find the two
  principal stresses in the plane, the greatest shear stress in the plane, and the angle from the x axis to the major
  principal stress.
given:
  stress_x: 96 MPa
  stress_y: 28 MPa
  shear_stress: 42 MPa
find: [max_principal_stress, second_principal_stress, max_shear_stress, principal_angle]
