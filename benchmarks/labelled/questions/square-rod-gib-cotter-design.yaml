id: labelled/square-rod-gib-cotter-design
topic: gib-cotter-joint
marks: 14
text: >
  Two square rods of a pumping linkage carry a pull of {load}, and are to be joined by a strap with one gib and a
  cotter. The strap is as wide as the rod, and the cotter is about a quarter as thick as the rod is wide. Every part
  may carry {tensile_stress} in tension, {shear_stress} in shear and {crushing_stress} in crushing. Design the joint,
  allowing for the slot in the rod. Let the gib take 55 % of the combined width of gib and cotter. Give the side of
  the rod, the thickness of the cotter, the widths of the gib and the cotter, the thickness of the strap, and the
  lengths of the rod and the strap beyond the slot.
given:
  load: 39 kN
  tensile_stress: 48 MPa
  shear_stress: 32 MPa
  crushing_stress: 125 MPa
find: design
