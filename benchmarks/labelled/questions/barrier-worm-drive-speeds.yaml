id: labelled/barrier-worm-drive-speeds
topic: worm-gear
marks: 6
text: >
  A road barrier is driven by a worm with {starts} starts and a diametral quotient of {quotient}, turning at
  {worm_speed}. The wheel has {wheel_teeth} teeth and the axial module is {module}. Find the centre distance, the lead
  angle, the speed of the wheel and the rubbing velocity.
given:
  starts: 2
  quotient: 11
  worm_speed: 1380 rpm
  wheel_teeth: 52
  module: 4 mm
find: [centre_distance, lead_angle, wheel_speed, rubbing_velocity]
