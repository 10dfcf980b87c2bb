id: labelled/gas-sphere-safe-pressure
topic: thin-cylinder
marks: 4
text: >
  A spherical gas holder has an inside diameter of {diameter} and a wall {thickness} thick. Its welded joints have an
  efficiency of {efficiency}, and the plate may carry {stress} in tension. Treat the wall as thin, work on the inside
  diameter and allow nothing for corrosion. Find the greatest gauge pressure that it may hold, and the force with
  which this pressure tends to part its two halves.
given:
  shape: sphere
  diameter: 2600 mm
  thickness: 14 mm
  efficiency: 0.8
  stress: 118 MPa
find: [pressure, end_force]
