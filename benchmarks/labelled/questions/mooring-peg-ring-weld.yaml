id: labelled/mooring-peg-ring-weld
topic: circular-weld
marks: 7
text: >
  A round peg of diameter {diameter} is joined to a wall plate by a fillet weld all round, of leg {leg}. A transverse
  load of {load} acts {arm} from the plate. Treat the weld as a thin ring of the same diameter as the peg. On its
  throat, find the direct shear stress, the bending stress and the maximum shear stress due to the two together.
given:
  diameter: 55 mm
  leg: 9 mm
  load: 7.5 kN
  arm: 160 mm
  loading: bending
find: [direct_stress, bending_stress, shear_stress]
