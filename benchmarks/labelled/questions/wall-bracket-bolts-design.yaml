id: labelled/wall-bracket-bolts-design
topic: bolted-bracket
marks: 10
text: >
  Design the bolts of a wall bracket that carries a vertical load of {load} at {eccentricity} from the wall. There are
  {bolts_1} bolts at {distance_1} and {bolts_2} at {distance_2} above the lower edge, about which the bracket tends to
  tilt. All share the shear equally. Use the maximum principal stress theory with an allowable tensile stress of
  {stress} on the core area, neglect tightening, and choose a coarse metric size.
given:
  load: 18 kN
  eccentricity: 320 mm
  bolts_1: 2
  distance_1: 50 mm
  bolts_2: 2
  distance_2: 290 mm
  stress: 75 MPa
  theory: max-normal
find: design
