id: labelled/tea-roller-muff-coupling-design
topic: sleeve-coupling
marks: 10
text: >
  Two lengths of shafting that drive tea rollers are to be joined by a cast iron muff and sunk keys. They transmit
  {power} at {speed}. Allow shear stresses of {shear_stress} in the shafts, {key_shear_stress} in the keys and
  {sleeve_shear_stress} in the muff, and a crushing stress of {crushing_stress} on the keys. Design the coupling,
  giving the sizes of the shaft, muff and keys and the stresses in the muff and keys.
given:
  power: 12.5 kW
  speed: 175 rpm
  shear_stress: 42 MPa
  key_shear_stress: 42 MPa
  sleeve_shear_stress: 12 MPa
  crushing_stress: 96 MPa
find: design
