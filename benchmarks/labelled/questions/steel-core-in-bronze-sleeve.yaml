id: labelled/steel-core-in-bronze-sleeve
topic: composite-bar
marks: 8
text: >
  A steel rod of diameter {diameter_1} lies inside a bronze tube of outside diameter {diameter_2} and bore
  {inner_diameter_2}. Both are {length} long and are fixed to the same rigid end plates, which are pulled apart by an
  axial force of {load}. Young's modulus is {elastic_modulus_1} for the steel and {elastic_modulus_2} for the bronze.
  Find the stress in the rod, the stress in the tube and their common extension.
given:
  diameter_1: 28 mm
  diameter_2: 48 mm
  inner_diameter_2: 32 mm
  elastic_modulus_1: 205 GPa
  elastic_modulus_2: 105 GPa
  length: 650 mm
  load: 115 kN
layout:
  - 2 side by side
find: [stress_1, stress_2, extension]
