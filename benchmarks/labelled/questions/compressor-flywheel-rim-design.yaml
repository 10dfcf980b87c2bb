id: labelled/compressor-flywheel-rim-design
topic: flywheel
marks: 10
text: >
  A reciprocating compressor runs at a mean speed of {speed}, with a fluctuation of energy of {energy_fluctuation}.
  The coefficient of fluctuation of speed is to be {speed_fluctuation}. Design the rim of its cast iron flywheel, of
  density {density}, for a centrifugal hoop stress of no more than {stress}. The rim supplies {rim_share} of the
  inertia, and its width is {width_ratio} times its thickness. Give its mean diameter, mass, thickness and width.
given:
  energy_fluctuation: 5.2 kJ
  speed: 340 rpm
  speed_fluctuation: 0.03
  stress: 4.2 MPa
  density: 7200 kg/m^3
  rim_share: 0.9
  width_ratio: 1.8
find: design
