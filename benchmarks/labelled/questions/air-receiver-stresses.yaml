id: labelled/air-receiver-stresses
topic: thin-cylinder
marks: 8
text: >
  A seamless air receiver is a thin closed cylinder of inside diameter {diameter}, length {length} and wall thickness
  {thickness}. The modulus of elasticity is {elastic_modulus} and Poisson's ratio is {poisson_ratio}. For an internal
  pressure of {pressure}, find the hoop and longitudinal stresses, and the changes in diameter, length and volume.
given:
  diameter: 750 mm
  length: 2.2 m
  thickness: 9 mm
  elastic_modulus: 205 GPa
  poisson_ratio: 0.29
  pressure: 1.7 MPa
find: [stress, longitudinal_stress, diameter_change, length_change, volume_change]
