id: labelled/lug-side-fillet-lengths
topic: fillet-weld
marks: 4
text: >
  A lug is lapped on a frame and held by {welds} equal fillet welds of leg {leg}, which run parallel to a steady
  central pull of {load}. The shear stress on the throat may reach {shear_stress}. Find the throat thickness, the
  effective length of each weld, and the length to be laid for each if {allowance} is added for starting and stopping.
given:
  arrangement: parallel
  welds: 2
  load: 92 kN
  leg: 8 mm
  shear_stress: 78 MPa
  allowance: 12 mm
find: [throat, length, run]
