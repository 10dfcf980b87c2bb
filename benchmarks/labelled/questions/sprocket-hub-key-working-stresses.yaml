id: labelled/sprocket-hub-key-working-stresses
topic: parallel-key
marks: 5
text: >
  The sprocket of a log deck is keyed to a shaft of diameter {shaft_diameter} and takes {power} at {speed}. The key is
  {key_width} wide, {key_height} high and {key_length} long, with half its height in the hub. Find the force on the
  key at the surface of the shaft, and the shear and crushing stresses in it.
given:
  shaft_diameter: 56 mm
  power: 9.5 kW
  speed: 110 rpm
  key_width: 16 mm
  key_height: 10 mm
  key_length: 85 mm
find: [key_force, key_shear_stress, crushing_stress]
