id: labelled/worm-reducer-efficiency-and-heat
topic: worm-gear
marks: 10
text: >
  A worm of {starts} starts and pitch diameter {worm_diameter} drives a wheel of {wheel_teeth} teeth. The axial module
  is {module}, the normal pressure angle is {pressure_angle} and the coefficient of friction is {friction}. The worm
  receives {power} at {worm_speed}. The housing has an area of {housing_area} and a heat transfer coefficient of
  {heat_transfer_coefficient}. Find the centre distance, the lead angle, the rubbing velocity, the efficiency, the
  heat generated and the temperature rise of the oil.
given:
  starts: 2
  worm_diameter: 63 mm
  wheel_teeth: 44
  module: 6.3 mm
  pressure_angle: 20 deg
  friction: 0.035
  power: 5.5 kW
  worm_speed: 1440 rpm
  housing_area: 1.1 m2
  heat_transfer_coefficient: 18 W/m2 K
find: [centre_distance, lead_angle, rubbing_velocity, efficiency, heat_generated, temperature_rise]
