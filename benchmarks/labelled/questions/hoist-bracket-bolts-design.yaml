id: labelled/hoist-bracket-bolts-design
topic: bolted-bracket
marks: 10
text: >
  A rigid bracket for a chain hoist is held to a vertical wall by equal horizontal bolts in two rows. There are
  {bolts_1} bolts at {distance_1} above its lower edge and {bolts_2} bolts at {distance_2} above that edge, about
  which it tends to tilt. A downward load of {load} hangs {eccentricity} from the wall. The bolts share the shear
  equally; neglect preload. Design the bolts by the maximum principal stress theory, allowing {stress} in tension on
  the core: choose a coarse metric thread and check the stress in it.
given:
  bolts_1: 2
  distance_1: 60 mm
  bolts_2: 3
  distance_2: 310 mm
  load: 22 kN
  eccentricity: 420 mm
  stress: 75 MPa
  theory: max-normal
find: design
