id: labelled/helical-pair-geometry
topic: helical-gear
marks: 6
text: >
  Two helical gears on parallel shafts have {pinion_teeth} and {gear_teeth} teeth. Their normal module is {module},
  their normal pressure angle {pressure_angle} and their helix angle {helix_angle}. Find the transverse module, the
  centre distance, the transverse pressure angle and the virtual number of teeth on the pinion.
given:
  module: 4 mm
  helix_angle: 24 deg
  pressure_angle: 20 deg
  pinion_teeth: 21
  gear_teeth: 68
find: [transverse_module, centre_distance, transverse_pressure_angle, virtual_teeth_pinion]
