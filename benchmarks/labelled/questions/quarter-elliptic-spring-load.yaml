id: labelled/quarter-elliptic-spring-load
topic: leaf-spring
marks: 6
text: >
  A quarter-elliptic spring acts as a cantilever {arm} long. It has {leaves} graduated leaves, each {width} wide and
  {thickness} thick, and may be treated as a beam of uniform strength. The bending stress is limited to {stress}, and
  Young's modulus is {elastic_modulus}. Find the greatest load at the free end, the deflection that it causes and the
  energy then stored.
given:
  form: cantilever
  arm: 540 mm
  leaves: 7
  width: 55 mm
  thickness: 8 mm
  stress: 430 MPa
  elastic_modulus: 206 GPa
find: [load, deflection, energy]
