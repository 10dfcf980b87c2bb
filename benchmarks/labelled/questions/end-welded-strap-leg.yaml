id: labelled/end-welded-strap-leg
topic: fillet-weld
marks: 4
text: >
  A flat strap laps a plate and is joined to it by {welds} transverse fillet welds, each with an effective length of
  {length}. The strap carries a steady pull of {load}, and the throats may carry {tensile_stress} in tension. Find the
  least throat and the least leg of the welds, without rounding them.
given:
  welds: 2
  length: 120 mm
  load: 98 kN
  tensile_stress: 82 MPa
  arrangement: transverse
find: [throat, leg]
