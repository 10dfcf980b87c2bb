id: labelled/tow-strap-fillet-capacity
topic: fillet-weld
marks: 4
text: >
  A towing strap is lapped on a frame and held by {welds} fillet welds that run parallel to the pull. Each has a leg
  of {leg} and an effective length of {length}. The weld metal may be stressed to {shear_stress} in shear across its
  throat. Find the thickness of the throat and the greatest steady pull that the welds may carry.
given:
  arrangement: parallel
  welds: 2
  leg: 7 mm
  length: 115 mm
  shear_stress: 82 MPa
find: [throat, load]
