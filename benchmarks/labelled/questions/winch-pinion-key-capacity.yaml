id: labelled/winch-pinion-key-capacity
topic: parallel-key
marks: 5
text: >
  A winch pinion is fixed to a shaft of diameter {shaft_diameter} by a sunk key {key_width} wide, {key_height} high
  and {key_length} long, with half of its height in the hub. Its shear stress is limited to {key_shear_stress}, and
  the crushing stress on its sides to {crushing_stress}. Find the torque that it can take in shear, the torque that it
  can take in crushing, and the safe power at {speed}.
given:
  shaft_diameter: 48 mm
  key_width: 14 mm
  key_height: 9 mm
  key_length: 70 mm
  key_shear_stress: 52 MPa
  crushing_stress: 115 MPa
  speed: 310 rpm
find: [torque_for_shear, torque_for_crushing, power]
