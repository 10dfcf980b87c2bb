id: labelled/riveter-frame-tee-section
topic: curved-beam
marks: 10
text: >
  The curved back of a riveter's C-frame has a T-section of overall depth {depth}. The flange, on the inside of the
  curve, is {inner_width} wide and {inner_flange} thick, and the web is {web} thick. The inner face has a radius of
  {inner_radius}. A force of {load} tends to open the frame, along a line {reach} from the inner face and square to
  the section. Find the radius of the centroid, the radius of the neutral axis in pure bending, and the resultant
  stresses at the inner and outer fibres.
given:
  section: t
  depth: 120 mm
  inner_width: 90 mm
  inner_flange: 25 mm
  web: 22 mm
  inner_radius: 70 mm
  load: 19 kN
  reach: 160 mm
find: [centroid_radius, neutral_radius, inner_stress, outer_stress]
