id: labelled/forklift-plate-clutch-design
topic: plate-clutch
marks: 10
text: >
  The engine of a forklift gives a greatest torque of {torque}. Its dry clutch has one plate with {faces} friction
  faces, and must be able to carry {service_factor} times that torque after the lining has worn in. Make the ratio of
  outer to inner diameter {diameter_ratio}. The lining has a friction coefficient of {friction} and can bear a peak
  pressure of {max_pressure}. Design the clutch: choose the two diameters of the lining, and find the axial force and
  the force in each of its {springs} springs.
given:
  torque: 175 N*m
  faces: 2
  service_factor: 1.35
  diameter_ratio: 1.45
  friction: 0.32
  max_pressure: 0.22 MPa
  springs: 6
find: [design, force_per_spring]
