id: labelled/die-stripper-spring-design
topic: helical-spring
marks: 12
text: >
  The stripper of a press tool needs a helical compression spring whose force rises from {min_load} to {load} over a
  stroke of about {travel}. Take an index of {index}, squared and ground ends, a modulus of rigidity of
  {shear_modulus} and an allowable shear stress of {shear_stress} with Wahl's factor. Treat the load as static, and
  leave a clash allowance of {clash_ratio} of the greatest deflection. Design the spring, giving the wire and mean
  coil diameters, the active and total coils, the solid and free lengths, and the pitch.
given:
  min_load: 520 N
  load: 940 N
  travel: 14 mm
  index: 5.5
  shear_modulus: 79 GPa
  shear_stress: 540 MPa
  clash_ratio: 15 %
find: design
