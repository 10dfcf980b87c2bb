id: labelled/lock-gate-rod-cotter-design
topic: cotter-joint
marks: 14
text: >
  The operating rod of a lock gate pushes and pulls with {load}, and is made in two lengths joined by a socket, a
  spigot and a cotter. One steel is used throughout, with allowable stresses of {tensile_stress} in tension and
  bending, {shear_stress} in shear and {crushing_stress} in crushing. Design the joint, including the cotter's
  strength in bending. Give the dimensions of the rods, the spigot, the socket, their collars and ends, and the
  cotter.
given:
  load: 34 kN
  tensile_stress: 58 MPa
  shear_stress: 40 MPa
  crushing_stress: 100 MPa
find: design
