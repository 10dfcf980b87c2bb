id: labelled/conveyor-bracket-channel-weld-design
topic: eccentric-weld
marks: 12
text: >
  A bracket plate for a conveyor laps a column, and is held by three fillet welds of one size in the form of a C. One
  weld is vertical and {depth} long. From its ends two horizontal welds, each {width} long, run towards the load. A
  downward load of {load} acts in the plane of the welds, {overhang} beyond the free ends of the horizontal welds. The
  throat may carry {shear_stress} in shear. Treating the welds as lines, design them: find the distance of their
  centroid from the vertical weld and the greatest resultant force per unit length, and choose the leg.
given:
  depth: 180 mm
  width: 90 mm
  load: 34 kN
  overhang: 210 mm
  shear_stress: 90 MPa
  pattern: channel
  loading: torsion
find: [design, centroid_x, load_per_length]
