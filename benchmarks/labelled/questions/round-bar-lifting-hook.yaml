id: labelled/round-bar-lifting-hook
topic: curved-beam
marks: 10
text: >
  A lifting hook is bent from round bar of diameter {diameter}, so that its inner fibre has a radius of
  {inner_radius}. It carries {load} on a line through the centre of curvature. Using curved beam theory at the section
  square to the load, find the radius of the neutral axis and the resultant stresses at the inner and outer fibres.
  Take tension as positive.
given:
  section: circle
  load: 14 kN
  diameter: 52 mm
  inner_radius: 45 mm
find: [neutral_radius, inner_stress, outer_stress]
