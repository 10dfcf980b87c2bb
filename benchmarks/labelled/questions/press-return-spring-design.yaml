id: labelled/press-return-spring-design
topic: helical-spring
marks: 10
text: >
  Design a helical compression spring of index {index}, with squared and ground ends, to deflect by about {deflection}
  under a load of {load}. The allowable shear stress is {shear_stress} and the modulus of rigidity is {shear_modulus}.
  Use Wahl's factor, and leave {coil_gap} between the coils at full load. Give the wire and coil diameters, the active
  and total coils, the solid and free lengths, and the pitch.
given:
  index: 6
  deflection: 39 mm
  coil_gap: 1 mm
  load: 1650 N
  shear_stress: 460 MPa
  shear_modulus: 81 GPa
find: design
