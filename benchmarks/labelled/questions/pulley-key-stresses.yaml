id: labelled/pulley-key-stresses
topic: parallel-key
marks: 5
text: >
  A pulley is held on a shaft of diameter {shaft_diameter} by a sunk key {key_width} wide, {key_height} high and
  {key_length} long, with half its height in the hub. The drive transmits {power} at {speed}. Find the torque, and the
  shear and crushing stresses in the key.
given:
  shaft_diameter: 55 mm
  key_width: 16 mm
  key_height: 10 mm
  key_length: 75 mm
  power: 32 kW
  speed: 420 rpm
find: [torque, key_shear_stress, crushing_stress]
