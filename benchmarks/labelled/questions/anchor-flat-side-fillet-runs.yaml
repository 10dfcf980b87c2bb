id: labelled/anchor-flat-side-fillet-runs
topic: fillet-weld
marks: 5
text: >
  A flat anchor bar is lapped on a gusset and held by {welds} equal fillet welds along its sides, parallel to a steady
  pull of {load}. The welds have a leg of {leg} and may carry {shear_stress} in shear. Find the throat, the effective
  length of each weld, and the length of each run when {allowance} is added for starting and stopping.
given:
  welds: 2
  load: 88 kN
  leg: 8 mm
  shear_stress: 76 MPa
  allowance: 12 mm
  arrangement: parallel
find: [throat, length, run]
