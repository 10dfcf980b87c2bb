id: labelled/hand-winch-crank-journal
topic: combined-loading
marks: 8
text: >
  An overhung crank of radius {crank_radius} is keyed to a solid shaft of diameter {diameter}. A force of
  {transverse_load} acts on the crank pin, square to both the crank and the shaft, in a plane {arm} from the centre of
  the nearest bearing. Neglect direct shear. For the shaft at the centre of that bearing, find the bending stress, the
  torsional shear stress, the major principal stress and the greatest shear stress.
given:
  transverse_load: 3.2 kN
  arm: 110 mm
  crank_radius: 160 mm
  diameter: 42 mm
find: [bending_stress, torsional_stress, max_principal_stress, max_shear_stress]
