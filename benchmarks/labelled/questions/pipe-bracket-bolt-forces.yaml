id: labelled/pipe-bracket-bolt-forces
topic: bolted-bracket
marks: 8
text: >
  A rigid pipe bracket is held to a wall by equal horizontal bolts: {bolts_1} at {distance_1} and {bolts_2} at
  {distance_2} above its lower edge, about which it tends to tilt. A downward load of {load} acts {eccentricity} from
  the wall. Neglect preload and friction. Find the shear force on each bolt, the tension in an upper bolt, and the
  equivalent tension in that bolt by the maximum normal stress theory.
given:
  loading: perpendicular
  theory: max-normal
  load: 15 kN
  eccentricity: 320 mm
  distance_1: 40 mm
  distance_2: 240 mm
  bolts_1: 2
  bolts_2: 2
find: [bolt_shear, bolt_load, equivalent_tension]
