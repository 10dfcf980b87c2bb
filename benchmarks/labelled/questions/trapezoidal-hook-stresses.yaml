id: labelled/trapezoidal-hook-stresses
topic: curved-beam
marks: 12
text: >
  The critical section of a crane hook is a trapezium {depth} deep, {inner_width} wide at the inner fibre and
  {outer_width} wide at the outer. The inner fibre has a radius of {inner_radius}. A load of {load} hangs on a line
  through the centre of curvature. Find the radii of the centroidal and neutral axes, and the resultant stresses at
  the inner and outer fibres.
given:
  depth: 100 mm
  inner_width: 75 mm
  outer_width: 30 mm
  inner_radius: 60 mm
  load: 55 kN
  section: trapezium
find: [centroid_radius, neutral_radius, inner_stress, outer_stress]
