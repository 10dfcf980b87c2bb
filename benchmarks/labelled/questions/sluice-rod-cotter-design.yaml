id: labelled/sluice-rod-cotter-design
topic: cotter-joint
marks: 14
text: >
  Two lengths of the operating rod of a sluice are to be joined by a socket and spigot with a cotter. The rod pulls
  and pushes with {load}. For every part, allow {tensile_stress} in tension and bending, {shear_stress} in shear and
  {crushing_stress} in crushing. Design the joint, making the cotter about a quarter as thick as the spigot's
  diameter. Give the diameters of the rod, the spigot, the socket and both collars, the thickness of the spigot's
  collar, the lengths of the ends beyond the slots, and a section for the cotter that is safe in shear and bending.
given:
  load: 58 kN
  tensile_stress: 75 MPa
  shear_stress: 50 MPa
  crushing_stress: 125 MPa
find: design
