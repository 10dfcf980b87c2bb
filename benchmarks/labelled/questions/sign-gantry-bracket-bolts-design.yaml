id: labelled/sign-gantry-bracket-bolts-design
topic: bolted-bracket
marks: 10
text: >
  A rigid bracket on a gantry post carries a downward load of {load} at {eccentricity} from the face of the post.
  Equal horizontal bolts hold it, {bolts_1} at {distance_1} and {bolts_2} at {distance_2} above the lower edge about
  which it would tilt. Ignore preload and divide the shear equally among the bolts. Using the maximum principal stress
  theory and an allowable tensile stress of {stress} on the core, select a coarse metric thread and find the stress in
  it.
given:
  load: 16.5 kN
  eccentricity: 360 mm
  bolts_1: 2
  distance_1: 50 mm
  bolts_2: 2
  distance_2: 280 mm
  stress: 68 MPa
  theory: max-normal
find: design
