id: labelled/cotter-socket-stresses
topic: cotter-joint
marks: 6
text: >
  Two tie bars, pulled with {load}, are joined by a socket, a spigot and a cotter. The spigot has a diameter of
  {spigot_diameter}, the socket an outside diameter of {socket_diameter} and the socket's collar a diameter of
  {socket_collar_diameter}. The cotter is {cotter_thickness} thick, and the spigot extends {spigot_end} beyond its
  slot. Find the tensile stress in the socket across the slot, the crushing stress between the cotter and the socket's
  collar, and the shear stress in the end of the spigot.
given:
  load: 36 kN
  spigot_diameter: 40 mm
  socket_diameter: 54 mm
  socket_collar_diameter: 78 mm
  cotter_thickness: 10 mm
  spigot_end: 22 mm
find: [socket_tensile_stress, socket_crushing_stress, spigot_shear_stress]
