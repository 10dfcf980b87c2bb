id: labelled/stone-saw-flywheel-rim-design
topic: flywheel
marks: 10
text: >
  The flywheel of a stone saw must absorb a fluctuation of energy of {energy_fluctuation} at a mean speed of {speed},
  with a coefficient of fluctuation of speed of {speed_fluctuation}. Its cast iron has a density of {density}, and the
  centrifugal hoop stress must not exceed {stress}. Design a rim about {width_ratio} times as wide as it is thick,
  which provides {rim_share} of the inertia. Give the mean diameter, the mass, the thickness and the width of the rim.
given:
  energy_fluctuation: 7.4 kJ
  speed: 260 rpm
  speed_fluctuation: 0.04
  density: 7150 kg/m^3
  stress: 3.6 MPa
  width_ratio: 2
  rim_share: 0.92
find: design
