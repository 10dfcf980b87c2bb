id: labelled/tensioner-crank-principal-stress
topic: combined-loading
marks: 7
text: >
  A solid round shaft of diameter {diameter} projects horizontally from a bearing and ends in a horizontal crank. A
  vertical force of {transverse_load} acts on the crank, {crank_radius} from the axis of the shaft and {arm} along it
  from the bearing. Neglecting direct shear, find at the bearing the bending stress, the torsional shear stress, the
  greatest principal stress and the maximum shear stress.
given:
  diameter: 45 mm
  transverse_load: 3.2 kN
  crank_radius: 170 mm
  arm: 135 mm
find: [bending_stress, torsional_stress, max_principal_stress, max_shear_stress]
