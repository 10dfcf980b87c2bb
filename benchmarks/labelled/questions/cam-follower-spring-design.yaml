id: labelled/cam-follower-spring-design
topic: helical-spring
marks: 12
text: >
  A helical compression spring keeps a follower on its cam. It must push with {min_load} when the follower is down and
  with {load} after a lift of {travel}. The cam is slow enough for fatigue to be ignored. Use an index of {index},
  squared and ground ends, Wahl's factor, an allowable shear stress of {shear_stress} and a modulus of rigidity of
  {shear_modulus}. For clash, allow {clash_ratio} of the greatest deflection. Design the spring, giving the wire and
  coil diameters, the active and total coils, the solid and free lengths, and the pitch.
given:
  min_load: 320 N
  load: 780 N
  travel: 18 mm
  index: 7
  shear_stress: 520 MPa
  shear_modulus: 79 GPa
  clash_ratio: 15 %
find: design
