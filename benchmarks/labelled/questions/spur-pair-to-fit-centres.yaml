id: labelled/spur-pair-to-fit-centres
topic: spur-gear
marks: 5
text: >
  Two parallel shafts {centre_distance} apart are to be joined by external spur gears of module {module}, with a
  reduction of {ratio} to 1. The pressure angle is {pressure_angle} and the addendum is one module. Find the number of
  teeth on each wheel, the outside diameter of the gear and the diameter of the base circle of the pinion.
given:
  centre_distance: 270 mm
  module: 5 mm
  ratio: 3.5
  pressure_angle: 20 deg
find: [pinion_teeth, gear_teeth, gear_outside_diameter, pinion_base_diameter]
