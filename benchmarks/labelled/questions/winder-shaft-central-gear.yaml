id: labelled/winder-shaft-central-gear
topic: shaft
marks: 8
text: >
  A spur gear of pitch diameter {gear_diameter} and pressure angle {pressure_angle} sits midway between two bearings
  {span} apart on the solid shaft of a cable winder. It passes {power} at {speed} into the shaft. Treat the shaft as
  simply supported and the loads as steady, and neglect all weights. Find the torque, the resultant tooth load, the
  greatest bending moment and the least diameter of the shaft, unrounded, for a greatest shear stress of
  {shear_stress}.
given:
  support: central
  power: 11 kW
  speed: 240 rpm
  gear_diameter: 210 mm
  pressure_angle: 20 deg
  span: 360 mm
  shear_stress: 46 MPa
find: [torque, load, bending_moment, diameter]
