id: labelled/steam-chest-cover-studs-design
topic: cylinder-cover
marks: 8
text: >
  A flat cover closes a steam cylinder of bore {cylinder_diameter}, in which the gauge pressure is {pressure}. It is
  held by {bolts} studs that share the load equally. To leave room for tightening, the stress that the pressure causes
  on their cores is limited to {stress}. Design the studs, choosing a coarse metric thread, and check the stress in
  them.
given:
  cylinder_diameter: 280 mm
  pressure: 1.1 MPa
  bolts: 12
  stress: 38 MPa
find: design
