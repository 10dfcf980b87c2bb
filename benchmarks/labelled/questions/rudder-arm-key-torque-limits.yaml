id: labelled/rudder-arm-key-torque-limits
topic: parallel-key
marks: 4
text: >
  A rudder arm is fixed to a stock of diameter {shaft_diameter} by a sunk key {key_width} wide, {key_height} high and
  {key_length} long. Half the height of the key bears on the arm. Find the torque that brings the key to its allowable
  shear stress of {key_shear_stress}, and the torque that brings it to its allowable crushing stress of
  {crushing_stress}.
given:
  shaft_diameter: 70 mm
  key_width: 20 mm
  key_height: 12 mm
  key_length: 95 mm
  key_shear_stress: 52 MPa
  crushing_stress: 115 MPa
find: [torque_for_shear, torque_for_crushing]
