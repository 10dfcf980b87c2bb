id: labelled/iron-housing-coulomb-mohr
topic: failure-theories
marks: 6
text: >
  A point on the free surface of a grey iron housing has normal stresses of {stress_x} and {stress_y} on two
  perpendicular planes, tension being positive, with a shear stress of {shear_stress} on the same planes. The iron
  breaks at {ultimate_strength} in tension and at {compressive_strength} in compression. Find the two principal
  stresses in the surface and the factor of safety by the Coulomb-Mohr theory.
given:
  theory: coulomb-mohr
  stress_x: 32 MPa
  stress_y: -74 MPa
  shear_stress: 41 MPa
  ultimate_strength: 215 MPa
  compressive_strength: 750 MPa
find: [max_principal_stress, second_principal_stress, factor_of_safety]
