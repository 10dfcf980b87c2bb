id: labelled/frame-saw-flywheel-mass
topic: flywheel
marks: 5
text: >
  A frame saw runs at a mean speed of {speed}, and the greatest fluctuation of energy in its cycle is
  {energy_fluctuation}. The whole range of speed must not exceed {speed_fluctuation} of the mean. Find the moment of
  inertia of the flywheel needed, and its mass if its radius of gyration is {gyration}.
given:
  speed: 290 rpm
  energy_fluctuation: 3.4 kJ
  speed_fluctuation: 0.035
  gyration: 560 mm
find: [inertia, mass]
