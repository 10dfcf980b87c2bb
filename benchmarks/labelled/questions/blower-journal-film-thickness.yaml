id: labelled/blower-journal-film-thickness
topic: journal-bearing
marks: 8
text: >
  The journal of a blower, {diameter} in diameter, turns at {speed} under {load} in a full bearing {length} long. Its
  radial clearance is {radial_clearance}, and the oil has a viscosity of {viscosity} in the film. For these
  conditions, the design charts give an eccentricity ratio of {eccentricity_ratio} and a friction variable, (r/c)f, of
  {friction_variable}. Find the Sommerfeld number with the speed in rev/s, the least film thickness, the coefficient
  of friction and the power lost.
given:
  friction_formula: raimondi-boyd
  diameter: 70 mm
  length: 70 mm
  load: 9.8 kN
  speed: 1200 rpm
  radial_clearance: 0.04 mm
  viscosity: 0.0158 Pa*s
  eccentricity_ratio: 0.6
  friction_variable: 3.22
find: [sommerfeld_number, film_thickness, friction, power_loss]
