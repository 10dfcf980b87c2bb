id: labelled/line-shaft-split-muff-design
topic: clamp-coupling
marks: 12
text: >
  Design a split muff coupling for a line shaft that transmits {power} at {speed}. The shaft may carry {shear_stress}
  in shear, and the keys {key_shear_stress} in shear and {crushing_stress} in crushing. The halves are held by {bolts}
  bolts in all, which may carry {bolt_stress} in tension on their cores. Take a core as 0.84 of the nominal diameter,
  and size the bolts so that friction alone carries the torque, with an even pressure round the shaft and a
  coefficient of {friction}. Give the sizes of the shaft, the muff, the keys and the bolts.
given:
  power: 22 kW
  speed: 160 rpm
  shear_stress: 45 MPa
  bolts: 6
  friction: 0.28
  bolt_stress: 75 MPa
  key_shear_stress: 45 MPa
  crushing_stress: 100 MPa
find: design
