id: labelled/valve-extension-rod-wind-up
topic: torsion
marks: 5
text: >
  A buried valve is turned through a solid steel rod of diameter {diameter} and length {length}. The modulus of
  rigidity is {shear_modulus}. For a torque of {torque}, find the greatest shear stress in the rod and the angle, in
  degrees, by which its top turns before its foot moves.
given:
  diameter: 32 mm
  length: 2.7 m
  shear_modulus: 80 GPa
  torque: 240 N*m
find: [shear_stress, twist]
