id: labelled/sprocket-key-least-lengths
topic: parallel-key
marks: 6
text: >
  A sprocket takes {power} at {speed} from a shaft of diameter {shaft_diameter} through one parallel key, {key_width}
  wide and {key_height} high, with half of its height in the hub. The key may carry {key_shear_stress} in shear and
  {crushing_stress} in crushing. Find the force on the key at the surface of the shaft, the least length against shear
  and the least length against crushing.
given:
  power: 16 kW
  speed: 210 rpm
  shaft_diameter: 48 mm
  key_width: 14 mm
  key_height: 9 mm
  key_shear_stress: 55 MPa
  crushing_stress: 120 MPa
find: [key_force, length_for_shear, length_for_crushing]
