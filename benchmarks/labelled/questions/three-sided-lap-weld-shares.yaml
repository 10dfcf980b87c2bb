id: labelled/three-sided-lap-weld-shares
topic: fillet-weld
marks: 8
text: >
  A flat bar under a steady pull of {load} is lapped on a gusset. One transverse fillet, of effective length
  {transverse_length}, runs across its end, and two equal parallel fillets run along its edges. All have a leg of
  {leg}. The throat of the transverse weld works at {tensile_stress} in tension, and those of the parallel welds at
  {shear_stress} in shear. Find the load on the transverse weld, the load left for the two parallel welds together,
  and the effective length of each of them.
given:
  arrangement: combined
  load: 135 kN
  leg: 10 mm
  transverse_length: 90 mm
  tensile_stress: 80 MPa
  shear_stress: 60 MPa
find: [transverse_load, parallel_load, length]
