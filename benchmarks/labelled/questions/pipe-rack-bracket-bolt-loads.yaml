id: labelled/pipe-rack-bracket-bolt-loads
topic: bolted-bracket
marks: 7
text: >
  A rigid bracket on a wall carries a downward load of {load} at {eccentricity} from the wall, and tends to tilt about
  its lower edge. It is held by equal bolts: {bolts_1} at {distance_1} above that edge and {bolts_2} at {distance_2}
  above it. Neglect preload, and let the bolts share the shear equally. For an upper bolt, find the shear force, the
  tension, and the equivalent tension by the maximum principal stress theory.
given:
  load: 14 kN
  eccentricity: 330 mm
  bolts_1: 2
  distance_1: 45 mm
  bolts_2: 2
  distance_2: 245 mm
  loading: perpendicular
  theory: max-normal
find: [bolt_shear, bolt_load, equivalent_tension]
