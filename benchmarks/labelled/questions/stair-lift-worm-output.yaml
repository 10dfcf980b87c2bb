id: labelled/stair-lift-worm-output
topic: worm-gear
marks: 8
text: >
  A worm of {starts} starts and pitch diameter {worm_diameter} drives a wheel of {wheel_teeth} teeth in a stair lift.
  Its threads have an axial module of {module} and a normal pressure angle of {pressure_angle}, and slide on the teeth
  with a coefficient of friction of {friction}. The worm receives {power} at {worm_speed}. Allowing for the pressure
  angle, and for no loss but that at the teeth, find the lead angle, the efficiency and the torque delivered by the
  wheel.
given:
  starts: 2
  worm_diameter: 45 mm
  wheel_teeth: 52
  module: 4 mm
  pressure_angle: 20 deg
  friction: 0.045
  power: 1.5 kW
  worm_speed: 1380 rpm
find: [lead_angle, efficiency, wheel_torque]
