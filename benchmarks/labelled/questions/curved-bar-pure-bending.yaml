id: labelled/curved-bar-pure-bending
topic: curved-beam
marks: 8
text: >
  A curved bar has a rectangular section {width} wide and {depth} deep in the radial direction. The radius of its
  inner surface is {inner_radius}. A pure bending moment of {moment} tends to straighten it. Using the theory of
  curved beams, find the radius of the neutral axis and the stresses at the inner and outer fibres, counting tension
  as positive.
given:
  width: 32 mm
  depth: 56 mm
  inner_radius: 64 mm
  moment: 1.3 kN*m
  section: rectangle
find: [neutral_radius, inner_stress, outer_stress]
