id: labelled/canopy-hanger-knuckle-design
topic: knuckle-joint
marks: 12
text: >
  A round hanger of a station canopy carries a pull of {load} through a knuckle joint with a loosely fitting pin. The
  steel of all the parts yields at {yield_strength}, in tension and in crushing alike, and at half that stress in
  shear. Design the joint for a factor of safety of {factor_of_safety}. Begin with the usual proportions, and give the
  sizes of the rod, the eye, the fork, and the pin with its head. Check the pin for shear and bending, and both the
  eye and the fork for tension, shear and crushing, and enlarge any part that fails.
given:
  load: 52 kN
  yield_strength: 360 MPa
  factor_of_safety: 4.5
find: design
