id: labelled/welded-stub-shaft-stresses
topic: circular-weld
marks: 8
text: >
  A round bar of diameter {diameter} is joined at one end to a rigid plate by a fillet weld of leg {leg} all round. A
  transverse load of {load} acts {arm} from the plate. Treating the throat as a thin ring of the bar's diameter, find
  the direct shear stress, the bending stress, the greatest normal stress and the greatest shear stress in the weld.
given:
  diameter: 60 mm
  leg: 10 mm
  load: 8.5 kN
  arm: 180 mm
  loading: bending
find: [direct_stress, bending_stress, normal_stress, shear_stress]
