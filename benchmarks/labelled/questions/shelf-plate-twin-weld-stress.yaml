id: labelled/shelf-plate-twin-weld-stress
topic: eccentric-weld
marks: 8
text: >
  An upright plate stands out square from a column, and is joined to it by two vertical fillet welds, one on each
  face. Each weld is {depth} long and has a leg of {leg}. A downward load of {load} acts in the plane of the plate,
  {eccentricity} from the column. Working on the throat area, find the direct shear stress, the greatest bending
  stress and the maximum shear stress that they produce together by the maximum shear stress theory.
given:
  pattern: two-vertical
  loading: bending
  depth: 150 mm
  leg: 8 mm
  load: 22 kN
  eccentricity: 170 mm
find: [direct_stress, bending_stress, shear_stress]
