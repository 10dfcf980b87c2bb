id: labelled/cone-clutch-run-up-time
topic: cone-clutch
marks: 6
text: >
  A cone clutch has a mean diameter of {mean_diameter}, a semi-cone angle of {face_angle} and a coefficient of
  friction of {friction}. It is held in by an axial force of {axial_force}, and joins a motor running at a constant
  {speed} to a rotor at rest, whose moment of inertia is {inertia}. Nothing else resists the rotor. Taking the normal
  force as the axial force over the sine of the semi-cone angle, and assuming uniform wear, find the friction torque,
  the time that the rotor takes to reach full speed and the energy lost in slipping.
given:
  mean_diameter: 150 mm
  face_angle: 14 deg
  friction: 0.25
  axial_force: 380 N
  speed: 880 rpm
  inertia: 1.3 kg*m^2
find: [torque, time, energy]
