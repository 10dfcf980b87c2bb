id: labelled/paper-reel-helical-gear-design
topic: helical-gear
marks: 14
text: >
  The reel of a paper machine needs a pair of steel helical gears for {power}, with a reduction of {ratio} to 1 from
  {pinion_speed}. The pinion has {pinion_teeth} full-depth teeth, the helix angle is {helix_angle} and the normal
  pressure angle is {pressure_angle}. For pinion and gear alike, the static stress is limited to {allowable_stress}.
  Use a service factor of {service_factor}, a wear and lubrication factor of {lubrication_factor}, a face width of
  {face_ratio} normal modules, y = 0.154 - 0.912/z on the virtual teeth, and a velocity factor of 6/(6 + v), with v in
  m/s. Design the pair: choose a standard normal module by the Lewis equation and give the main dimensions. Find
  Buckingham's dynamic load, from the design tooth load and a deformation factor of {deformation_factor}, and the wear
  load for a load-stress factor of {load_stress_factor}. Enlarge the module if the wear load falls short.
given:
  power: 32 kW
  ratio: 3
  pinion_speed: 960 rpm
  pinion_teeth: 26
  helix_angle: 20 deg
  pressure_angle: 20 deg
  allowable_stress: 175 MPa
  service_factor: 1.5
  lubrication_factor: 1.15
  face_ratio: 14
  deformation_factor: 140 N/mm
  load_stress_factor: 1.7 MPa
  velocity_formula: accurate
find: design
