id: labelled/pump-rod-cotter-design
topic: cotter-joint
marks: 16
text: >
  Design a socket and spigot cotter joint for a pump rod that carries {load}, alternately in tension and compression.
  All the parts are of one steel, which may carry {tensile_stress} in tension or bending, {shear_stress} in shear and
  {crushing_stress} in crushing. Give the sizes of the rods, the spigot, the socket, their collars and ends, and the
  cotter. Allow for bending of the cotter.
given:
  load: 43 kN
  tensile_stress: 64 MPa
  shear_stress: 44 MPa
  crushing_stress: 110 MPa
find: design
