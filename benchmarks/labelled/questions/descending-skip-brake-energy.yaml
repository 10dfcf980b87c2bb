id: labelled/descending-skip-brake-energy
topic: brake-energy
marks: 8
text: >
  A skip of mass {mass} is descending vertically at {velocity} on a light rope, which unwinds from a drum of diameter
  {wheel_diameter}. The drum has a moment of inertia of {inertia}. A brake on the drum shaft, applied with a constant
  torque, stops the skip in {distance}. Take g as {gravity}. Find the kinetic energy of the drum before braking, the
  total energy that the brake absorbs and the braking torque.
given:
  slope: 90 deg
  mass: 1400 kg
  velocity: 2.6 m/s
  wheel_diameter: 900 mm
  inertia: 75 kg*m^2
  distance: 1.8 m
  gravity: 9.81 m/s^2
find: [rotation_energy, energy, torque]
