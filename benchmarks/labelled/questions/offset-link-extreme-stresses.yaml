id: labelled/offset-link-extreme-stresses
topic: combined-loading
marks: 6
text: >
  A steel link is cranked to clear a pipe. Its straight middle part has a rectangular section {width} thick and
  {depth} deep. A pull of {axial_load} acts parallel to this part, {eccentricity} from its centroid in the direction
  of the depth. Find the direct stress, the bending stress at the outer fibres and the greatest tensile stress in this
  part.
given:
  section: rectangular
  axial_load: 18 kN
  eccentricity: 35 mm
  width: 22 mm
  depth: 60 mm
find: [direct_stress, bending_stress, max_stress]
