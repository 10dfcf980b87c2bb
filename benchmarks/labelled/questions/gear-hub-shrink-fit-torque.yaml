id: labelled/gear-hub-shrink-fit-torque
topic: shrink-fit
marks: 8
text: >
  A steel hub of outside diameter {outer_diameter} and length {length} is shrunk on a solid shaft of the same steel
  and of diameter {diameter}. The interference on the diameter is {interference}, Young's modulus is {elastic_modulus}
  and the coefficient of friction is {friction}. Find the contact pressure, the hoop stress at the bore of the hub and
  the torque at which the joint slips.
given:
  diameter: 80 mm
  outer_diameter: 140 mm
  length: 95 mm
  interference: 0.055 mm
  elastic_modulus: 207 GPa
  friction: 0.13
find: [contact_pressure, hub_bore_stress, torque]
