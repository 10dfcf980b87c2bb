id: labelled/surge-vessel-swelling
topic: thin-cylinder
marks: 6
text: >
  A seamless cylindrical surge vessel with closed ends has an inside diameter of {diameter} and a wall {thickness}
  thick. The modulus of elasticity is {elastic_modulus} and Poisson's ratio is {poisson_ratio}. Treating the wall as
  thin, find the hoop stress, the longitudinal stress and the increase in diameter under a gauge pressure of
  {pressure}.
given:
  diameter: 760 mm
  thickness: 9 mm
  elastic_modulus: 204 GPa
  poisson_ratio: 0.3
  pressure: 2.1 MPa
find: [stress, longitudinal_stress, diameter_change]
