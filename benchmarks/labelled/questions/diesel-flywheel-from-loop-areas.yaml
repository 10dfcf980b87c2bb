id: labelled/diesel-flywheel-from-loop-areas
topic: flywheel
marks: 8
text: >
  The turning moment diagram of a diesel engine is drawn to scales of {torque_scale} and {angle_scale}. Over one
  cycle, the areas between the curve and the mean torque line are, in order, {area_1}, {area_2}, {area_3}, {area_4},
  {area_5} and {area_6}, those below the line being negative. The mean speed is {speed}, and the whole range of speed
  may be {speed_fluctuation} of the mean. Find the greatest fluctuation of energy, the moment of inertia needed and
  the mass of a flywheel whose radius of gyration is {gyration}.
given:
  area_1: 310 mm^2
  area_2: -420 mm^2
  area_3: 270 mm^2
  area_4: -330 mm^2
  area_5: 390 mm^2
  area_6: -220 mm^2
  torque_scale: 120 N*m/mm
  angle_scale: 2.5 deg/mm
  speed: 650 rpm
  speed_fluctuation: 0.02
  gyration: 420 mm
find: [energy_fluctuation, inertia, mass]
