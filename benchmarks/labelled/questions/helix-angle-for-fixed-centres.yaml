id: labelled/helix-angle-for-fixed-centres
topic: helical-gear
marks: 6
text: >
  A helical pinion of {pinion_teeth} teeth drives a gear of {gear_teeth} teeth on a parallel shaft. The normal module
  is {module} and the centre distance must be exactly {centre_distance}. A torque of {torque} is applied to the pinion
  shaft. Find the helix angle, the pitch diameter of the pinion, the tangential force and the axial thrust.
given:
  pinion_teeth: 23
  gear_teeth: 70
  module: 3 mm
  centre_distance: 150 mm
  torque: 125 N*m
find: [helix_angle, pinion_diameter, tangential_force, axial_force]
