id: labelled/conveyor-muff-coupling-design
topic: sleeve-coupling
marks: 10
text: >
  Design a muff coupling for two conveyor shafts that transmit {power} at {speed}. The allowable shear stress is
  {shear_stress} for the shafts, {key_shear_stress} for the keys and {sleeve_shear_stress} for the cast iron muff. The
  keys may carry {crushing_stress} in crushing. Size the shaft, the muff and the keys, and check the stresses in the
  muff and the keys.
given:
  power: 18 kW
  speed: 210 rpm
  shear_stress: 38 MPa
  key_shear_stress: 38 MPa
  sleeve_shear_stress: 13 MPa
  crushing_stress: 90 MPa
find: design
