id: labelled/cam-key-safety-factors
topic: parallel-key
marks: 6
text: >
  A cam takes a torque of {torque} from a shaft of diameter {shaft_diameter} through a sunk key {key_width} wide,
  {key_height} high and {key_length} long. Half of the height of the key bears on the cam. The key steel yields at
  {yield_strength} in both tension and compression, and at half of this in shear. Find the force on the key and its
  factors of safety in shear and in crushing.
given:
  torque: 340 N*m
  shaft_diameter: 36 mm
  key_width: 10 mm
  key_height: 8 mm
  key_length: 45 mm
  yield_strength: 370 MPa
  theory: max-shear
find: [key_force, shear_safety, crushing_safety]
