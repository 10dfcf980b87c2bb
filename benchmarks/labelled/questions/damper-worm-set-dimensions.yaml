id: labelled/damper-worm-set-dimensions
topic: worm-gear
marks: 6
text: >
  A worm with {starts} starts drives a wheel of {wheel_teeth} teeth that moves a flue damper. The axial module is
  {module}, and the pitch diameter of the worm is {quotient} times the module. The worm turns at {worm_speed}. Find
  the centre distance, the lead angle, the speed of the wheel and the rubbing speed at the teeth.
given:
  starts: 3
  wheel_teeth: 48
  module: 6 mm
  quotient: 10
  worm_speed: 1200 rpm
find: [centre_distance, lead_angle, wheel_speed, rubbing_velocity]
