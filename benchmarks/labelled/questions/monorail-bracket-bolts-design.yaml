id: labelled/monorail-bracket-bolts-design
topic: bolted-bracket
marks: 10
text: >
  A rigid bracket carries a monorail {eccentricity} out from the face of a column, where it takes a downward load of
  {load}. It is held by three rows of equal bolts: {bolts_1} at {distance_1}, {bolts_2} at {distance_2} and {bolts_3}
  at {distance_3} above its bottom edge, about which it tends to tilt. The bolts share the shear equally, and
  tightening is neglected. Design them by the maximum shear stress theory, for an allowable shear stress of
  {shear_stress} on the core. Give the greatest tension in a bolt, and choose a coarse metric thread.
given:
  theory: max-shear
  load: 31 kN
  eccentricity: 420 mm
  bolts_1: 2
  distance_1: 40 mm
  bolts_2: 2
  distance_2: 180 mm
  bolts_3: 2
  distance_3: 320 mm
  shear_stress: 52 MPa
find: design
