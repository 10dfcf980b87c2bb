id: labelled/reducer-spur-gear-design
topic: spur-gear
marks: 20
text: >
  Design a pair of {pressure_angle} full-depth spur gears to transmit {power} from a pinion of {pinion_teeth} teeth at
  {pinion_speed}, with a reduction of {ratio} to 1. The allowable static stresses are {pinion_stress} for the steel
  pinion and {gear_stress} for the steel gear. Take a service factor of {service_factor}, a face width of {face_ratio}
  modules and a velocity factor of 3/(3 + v), with v in m/s. Find a standard module from the Lewis equation, with y =
  0.154 - 0.912/z, and give the face width and the main dimensions. Then find Buckingham's dynamic load for a
  deformation factor of {deformation_factor}, and recommend a surface hardness at which the wear load is no less than
  the dynamic load. The modulus of elasticity is {pinion_modulus} for both gears.
given:
  pressure_angle: 20 deg
  power: 14 kW
  pinion_teeth: 20
  pinion_speed: 720 rpm
  ratio: 3.5
  pinion_stress: 190 MPa
  gear_stress: 140 MPa
  service_factor: 1.5
  face_ratio: 10
  deformation_factor: 230 N/mm
  pinion_modulus: 206 GPa
  gear_modulus: 206 GPa
  velocity_formula: ordinary
find: design
