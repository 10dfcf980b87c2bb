id: labelled/fan-helical-gear-design
topic: helical-gear
marks: 20
text: >
  Design a pair of helical gears to transmit {power} from a pinion of {pinion_teeth} teeth at {pinion_speed}, with a
  reduction of {ratio} to 1. The teeth are full-depth, with a normal pressure angle of {pressure_angle} and a helix
  angle of {helix_angle}. Both gears are of a steel with an allowable static stress of {allowable_stress}. Take a
  service factor of {service_factor}, a wear and lubrication factor of {lubrication_factor}, a face width of
  {face_ratio} normal modules and a velocity factor of 6/(6 + v), with v in m/s. Find a standard normal module from
  the Lewis equation, with y = 0.154 - 0.912/z on the virtual teeth, and give the face width and the main dimensions.
  Then find Buckingham's dynamic load for a deformation factor of {deformation_factor}, and recommend a surface
  hardness at which the wear load is no less than the dynamic load. The modulus of elasticity is {pinion_modulus} for
  both gears.
given:
  power: 24 kW
  pinion_teeth: 24
  pinion_speed: 1440 rpm
  ratio: 4
  pressure_angle: 20 deg
  helix_angle: 25 deg
  allowable_stress: 150 MPa
  service_factor: 1.25
  lubrication_factor: 1.15
  face_ratio: 12
  deformation_factor: 170 N/mm
  pinion_modulus: 206 GPa
  gear_modulus: 206 GPa
  velocity_formula: accurate
find: design
