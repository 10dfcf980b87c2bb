id: labelled/gear-hub-key-design
topic: parallel-key
marks: 6
text: >
  Design a rectangular sunk key of standard section to fix a gear on a shaft of diameter {shaft_diameter}, which
  transmits {power} at {speed}. The key may carry {key_shear_stress} in shear and {crushing_stress} in crushing. Give
  its width, height and length.
given:
  shaft_diameter: 48 mm
  power: 28 kW
  speed: 360 rpm
  key_shear_stress: 45 MPa
  crushing_stress: 95 MPa
find: design
