id: labelled/ceiling-hanger-bolt-tension
topic: bolted-bracket
marks: 6
text: >
  A rigid hanger is held to a ceiling by {bolts_1} bolts at {distance_1} and {bolts_2} bolts at {distance_2} from the
  edge about which it tends to tilt. A downward load of {load}, parallel to the bolts, acts {eccentricity} from that
  edge, on the same side as the bolts. The bolts are alike, and tightening is neglected. Use the usual conservative
  method, which adds an equal share of the load to the tension caused by the whole moment of the load about the edge.
  For a bolt in the farther row, find these two tensions and their sum.
given:
  loading: parallel
  bolts_1: 2
  distance_1: 45 mm
  bolts_2: 2
  distance_2: 235 mm
  load: 13 kN
  eccentricity: 390 mm
find: [direct_tension, tilting_tension, bolt_load]
