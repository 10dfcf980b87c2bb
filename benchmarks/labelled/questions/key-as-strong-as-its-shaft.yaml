id: labelled/key-as-strong-as-its-shaft
topic: parallel-key
marks: 6
text: >
  A sunk key {key_width} wide and {key_height} high, with half its height in the hub, must carry the whole torque that
  a solid shaft of diameter {shaft_diameter} can take at a shear stress of {shaft_shear_stress}. Neglect the weakening
  by the keyway. Stresses in the key are limited to {key_shear_stress} in shear and {crushing_stress} in crushing.
  Find that torque, the length of key needed against shear and the length needed against crushing.
given:
  key_width: 16 mm
  key_height: 10 mm
  shaft_diameter: 55 mm
  shaft_shear_stress: 40 MPa
  key_shear_stress: 50 MPa
  crushing_stress: 105 MPa
find: [torque, length_for_shear, length_for_crushing]
