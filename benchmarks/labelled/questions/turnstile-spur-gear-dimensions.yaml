id: labelled/turnstile-spur-gear-dimensions
topic: spur-gear
marks: 5
text: >
  A spur pinion of {pinion_teeth} teeth meshes with a gear of {gear_teeth} teeth in a turnstile. The module is
  {module}, the pressure angle is {pressure_angle} and the addendum is one module. Find the centre distance, the
  circular pitch, and the outside and base diameters of the pinion.
given:
  pinion_teeth: 22
  gear_teeth: 57
  module: 3 mm
  pressure_angle: 20 deg
find: [centre_distance, circular_pitch, pinion_outside_diameter, pinion_base_diameter]
