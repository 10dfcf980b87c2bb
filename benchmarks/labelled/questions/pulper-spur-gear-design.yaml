id: labelled/pulper-spur-gear-design
topic: spur-gear
marks: 14
text: >
  Design steel spur gears with {pressure_angle} full-depth teeth to drive a pulper. The pinion has {pinion_teeth}
  teeth and transmits {power} at {pinion_speed}, and the reduction is {ratio} to 1. For both wheels the allowable
  static stress is {allowable_stress}. Take a service factor of {service_factor}, a face of {face_ratio} modules, y =
  0.154 - 0.912/z and a velocity factor of 3/(3 + v), with v in m/s. Select a standard module from the Lewis equation
  and give the main dimensions. Then compare Buckingham's dynamic load, based on the design tooth load and a
  deformation factor of {deformation_factor}, with the wear load for a load-stress factor of {load_stress_factor}, and
  increase the module if necessary.
given:
  pressure_angle: 20 deg
  pinion_teeth: 20
  power: 9 kW
  pinion_speed: 510 rpm
  ratio: 3.5
  allowable_stress: 145 MPa
  service_factor: 1.25
  face_ratio: 10
  deformation_factor: 140 N/mm
  load_stress_factor: 1.7 MPa
  velocity_formula: ordinary
find: design
