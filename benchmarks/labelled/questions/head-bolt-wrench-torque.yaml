id: labelled/head-bolt-wrench-torque
topic: bolted-joint
marks: 6
text: >
  A bolt of nominal diameter {diameter} has a tensile stress area of {stress_area} and a proof strength of
  {proof_strength}. It is tightened to {preload_fraction} of its proof load, and the torque coefficient is
  {torque_coefficient}. The joint then takes an external tensile load of {load}, of which the bolt carries the
  fraction {joint_constant}. Find the preload, the tightening torque and the tensile stress in the bolt under load.
given:
  diameter: 14 mm
  stress_area: 115 mm^2
  proof_strength: 580 MPa
  preload_fraction: 75 %
  torque_coefficient: 0.18
  load: 21 kN
  joint_constant: 0.27
find: [preload, torque, stress]
