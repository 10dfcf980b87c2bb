id: labelled/tubular-drive-shaft-twist
topic: torsion
marks: 6
text: >
  A tubular drive shaft {length} long has an outside diameter of {diameter} and a bore of {inner_diameter}. It
  transmits a steady {power} at {speed}, and its modulus of rigidity is {shear_modulus}. Find the torque, the greatest
  shear stress and the angle of twist between its ends, in degrees.
given:
  power: 64 kW
  speed: 850 rpm
  diameter: 60 mm
  inner_diameter: 48 mm
  length: 1.6 m
  shear_modulus: 79 GPa
find: [torque, shear_stress, twist]
