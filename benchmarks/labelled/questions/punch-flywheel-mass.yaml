id: labelled/punch-flywheel-mass
topic: punching-press
marks: 10
text: >
  A press punches 20 holes a minute, each of diameter {hole_diameter} in plate {plate_thickness} thick, and needs
  {energy_per_area} of sheared area. Each hole takes {punching_time}, and the motor runs steadily throughout. The
  flywheel has a radius of gyration of {gyration}, and its speed may fall from {max_speed} to {min_speed}. Neglecting
  friction, find the energy for one hole, the power of the motor, the fluctuation of energy and the mass of the
  flywheel.
given:
  hole_diameter: 28 mm
  plate_thickness: 18 mm
  rate: 20 /min
  energy_per_area: 5 J/mm2
  punching_time: 0.5 s
  gyration: 0.55 m
  max_speed: 240 rpm
  min_speed: 210 rpm
find: [energy, power, energy_fluctuation, mass]
