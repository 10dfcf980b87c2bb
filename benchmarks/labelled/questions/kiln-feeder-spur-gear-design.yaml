id: labelled/kiln-feeder-spur-gear-design
topic: spur-gear
marks: 16
text: >
  Design a pair of steel spur gears, with full-depth involute teeth of pressure angle {pressure_angle}, to transmit
  {power} to a kiln feeder with a service factor of {service_factor}. The pinion has {pinion_teeth} teeth and turns at
  {pinion_speed}, and the speed ratio is {ratio}. The allowable static stresses are {pinion_stress} for the pinion and
  {gear_stress} for the gear, and Young's modulus is {pinion_modulus} for the pinion and {gear_modulus} for the gear.
  Start from a face width of {face_ratio} modules. Choose a standard module by the Lewis equation with Barth's
  velocity factor, and give the main dimensions. Then find Buckingham's dynamic load for a deformation factor of
  {deformation_factor}, and choose a surface hardness that will resist wear.
given:
  power: 9 kW
  pinion_speed: 600 rpm
  ratio: 3.5
  pinion_teeth: 20
  pressure_angle: 20 deg
  pinion_stress: 170 MPa
  gear_stress: 125 MPa
  service_factor: 1.25
  face_ratio: 10
  deformation_factor: 230 N/mm
  pinion_modulus: 206 GPa
  gear_modulus: 206 GPa
find: design
