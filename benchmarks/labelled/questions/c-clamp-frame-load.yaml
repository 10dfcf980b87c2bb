id: labelled/c-clamp-frame-load
topic: curved-beam
marks: 10
text: >
  The curved back of a C-clamp has a rectangular section {width} thick and {depth} deep in the radial direction, with
  an inner radius of {inner_radius}. The screw's force tends to open the frame, and its line is {reach} from the inner
  fibre. The tensile stress at the inner fibre is limited to {inner_stress}. Find the radius of the neutral axis, the
  greatest force that the screw may exert, and the stress at the outer fibre under that force.
given:
  width: 16 mm
  depth: 40 mm
  inner_radius: 30 mm
  reach: 75 mm
  inner_stress: 120 MPa
  section: rectangle
find: [neutral_radius, load, outer_stress]
