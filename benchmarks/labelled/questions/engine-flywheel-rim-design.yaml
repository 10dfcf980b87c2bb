id: labelled/engine-flywheel-rim-design
topic: flywheel
marks: 14
text: >
  The turning moment diagram of an engine is drawn to scales of {torque_scale} and 3° per mm. Taken in order, the
  areas between it and the mean torque line are {area_1}, {area_2}, {area_3}, {area_4}, {area_5} and {area_6}, those
  below the line being negative. The mean speed is {speed} and the coefficient of fluctuation of speed is
  {speed_fluctuation}. Design a cast iron flywheel rim of mean diameter {diameter}, with a ratio of width to thickness
  of {width_ratio}, taking a density of {density} and neglecting the hub and arms. Give the fluctuation of energy, the
  mass and section of the rim, and its hoop stress.
given:
  torque_scale: 250 N*m/mm
  angle_scale: 3 deg/mm
  area_1: 140 mm2
  area_2: -95 mm2
  area_3: 165 mm2
  area_4: -185 mm2
  area_5: 80 mm2
  area_6: -105 mm2
  speed: 420 rpm
  speed_fluctuation: 0.025
  diameter: 1.1 m
  width_ratio: 2
  density: 7200 kg/m3
find: [design, stress]
