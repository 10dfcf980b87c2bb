id: labelled/coil-lifter-hook-stresses
topic: curved-beam
marks: 9
text: >
  The hook of a coil lifter has a rectangular section {width} wide and {depth} deep in the radial direction, and its
  inner edge has a radius of {inner_radius}. A load of {load} hangs on a line through the centre of curvature. For the
  section at right angles to the load, find the radius of the neutral axis in pure bending and the resultant stresses
  at the inner and outer fibres.
given:
  width: 36 mm
  depth: 70 mm
  inner_radius: 55 mm
  load: 24 kN
  section: rectangle
find: [neutral_radius, inner_stress, outer_stress]
