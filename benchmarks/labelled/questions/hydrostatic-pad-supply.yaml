id: labelled/hydrostatic-pad-supply
topic: hydrostatic-bearing
marks: 8
text: >
  A vertical shaft turning at {speed} puts a thrust of {load} on a hydrostatic step bearing. The pad has an outside
  diameter of {outer_diameter} and a central recess of diameter {recess_diameter}. The film over the land is
  {film_thickness} thick, and the oil has a viscosity of {viscosity}. Find the supply pressure, the flow of oil in
  litres per minute and the power lost in viscous friction on the land.
given:
  load: 210 kN
  outer_diameter: 360 mm
  recess_diameter: 220 mm
  film_thickness: 0.12 mm
  viscosity: 0.032 Pa*s
  speed: 480 rpm
find: [supply_pressure, volume_flow, friction_power]
