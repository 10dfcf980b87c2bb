id: labelled/relief-valve-spring-design
topic: helical-spring
marks: 12
text: >
  The spring of a relief valve exerts {min_load} with the valve shut and {load} at the full lift of {travel}. Design
  it as a helical compression spring of index {index} with squared and ground ends. Treat the load as static, allow a
  shear stress of {shear_stress} with Wahl's factor, and take the modulus of rigidity as {shear_modulus}. Leave 1 mm
  between adjacent coils at full lift. Give the wire and coil diameters, the number of coils, the solid and free
  lengths and the pitch.
given:
  min_load: 520 N
  load: 700 N
  travel: 9 mm
  index: 6
  shear_stress: 480 MPa
  shear_modulus: 81 GPa
  ends: squared-ground
find: design
