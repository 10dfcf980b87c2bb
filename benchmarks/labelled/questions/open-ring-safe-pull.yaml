id: labelled/open-ring-safe-pull
topic: curved-beam
marks: 8
text: >
  An open ring is bent from round bar of diameter {diameter} to an inner radius of {inner_radius}. It is pulled along
  a line through its centre of curvature. At the section farthest from that line, the tensile stress at the inner
  fibre must not exceed {inner_stress}. Using the theory of curved beams and including the direct stress, find the
  radius of the neutral axis in bending, the safe pull and the stress at the outer fibre under that pull, counting
  tension as positive.
given:
  diameter: 36 mm
  inner_radius: 45 mm
  inner_stress: 125 MPa
  section: round
find: [neutral_radius, load, outer_stress]
