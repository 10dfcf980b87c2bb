id: labelled/cane-crusher-spur-gear-design
topic: spur-gear
marks: 14
text: >
  A cane crusher needs a pair of steel spur gears with {pressure_angle} full-depth teeth, to reduce {pinion_speed} in
  the ratio {ratio} to 1 while carrying {power}. The pinion has {pinion_teeth} teeth, and both wheels have an
  allowable static stress of {allowable_stress}. Use a service factor of {service_factor}, a face width of
  {face_ratio} modules, y = 0.154 - 0.912/z and a velocity factor of 3/(3 + v), with v in m/s. Choose a standard
  module by the Lewis equation, and give the main dimensions. Find the wear load for a load-stress factor of
  {load_stress_factor}, and Buckingham's dynamic load from the design tooth load for a deformation factor of
  {deformation_factor}. Enlarge the module if the wear load is the smaller.
given:
  pressure_angle: 20 deg
  pinion_speed: 420 rpm
  ratio: 3
  power: 7.5 kW
  pinion_teeth: 21
  allowable_stress: 160 MPa
  service_factor: 1.4
  face_ratio: 11
  load_stress_factor: 1.5 MPa
  deformation_factor: 160 N/mm
  velocity_formula: ordinary
find: design
