id: labelled/latch-plunger-spring-design
topic: helical-spring
marks: 12
text: >
  The plunger of a mould latch needs a compression spring whose force rises from {min_load} to {load} over a stroke of
  {travel}. Treat the load as static. The spring index is to be {index}, the ends squared and ground, and the clash
  allowance {clash_ratio} of the greatest deflection. The wire has a modulus of rigidity of {shear_modulus} and may
  carry {shear_stress}, with Wahl's factor included. Design the spring: give the wire diameter, the mean coil
  diameter, the active and total coils, the solid and free lengths and the pitch.
given:
  min_load: 210 N
  load: 590 N
  travel: 24 mm
  index: 6
  clash_ratio: 15 %
  shear_modulus: 80 GPa
  shear_stress: 470 MPa
find: design
