id: labelled/concrete-mixer-spur-gear-design
topic: spur-gear
marks: 14
text: >
  A steel pinion of {pinion_teeth} teeth turns at {pinion_speed} and passes {power} to a cast iron spur gear on a
  concrete mixer, with a reduction of {ratio} to 1. The teeth are {pressure_angle} full-depth, with y = 0.154 -
  0.912/z. The allowable static stress is {pinion_stress} for the pinion and {gear_stress} for the gear. The face is
  to be {face_ratio} modules wide, the service factor is {service_factor}, and the velocity factor is 3/(3 + v) for a
  pitch line velocity of v m/s. Design the pair: decide which wheel is the weaker, choose a standard module by the
  Lewis equation and give the main dimensions. Then compare Buckingham's dynamic load, from the design tooth load and
  a deformation factor of {deformation_factor}, with the wear load for a load-stress factor of {load_stress_factor},
  and enlarge the module if wear demands it.
given:
  pinion_teeth: 20
  pinion_speed: 560 rpm
  power: 11 kW
  ratio: 3.5
  pressure_angle: 20 deg
  pinion_stress: 140 MPa
  gear_stress: 70 MPa
  face_ratio: 10
  service_factor: 1.25
  deformation_factor: 110 N/mm
  load_stress_factor: 1.4 MPa
  velocity_formula: ordinary
find: design
