id: labelled/roll-stand-kennedy-key-lengths
topic: kennedy-key
marks: 6
text: >
  The {shaft_diameter} shaft of a roll stand transmits {power} at {speed} through a Kennedy key: two square keys of
  side {key_side}, a quarter of a turn apart, each with a diagonal along the surface of the shaft. They share the
  torque equally. The allowable stresses are {key_shear_stress} in shear and {crushing_stress} in crushing. Find the
  tangential force on each key, the least length against shear and the least length against crushing.
given:
  power: 75 kW
  speed: 240 rpm
  shaft_diameter: 70 mm
  key_side: 16 mm
  key_shear_stress: 48 MPa
  crushing_stress: 105 MPa
find: [key_force, length_for_shear, length_for_crushing]
