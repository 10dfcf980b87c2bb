id: labelled/solid-disc-flywheel-energy
topic: flywheel
marks: 5
text: >
  A flywheel is a solid steel disc of diameter {diameter} and mass {mass}. During each working stroke its speed falls
  from {max_speed} to {min_speed}. Find its moment of inertia, the energy that it gives up and the coefficient of
  fluctuation of speed.
given:
  diameter: 640 mm
  mass: 150 kg
  max_speed: 620 rpm
  min_speed: 580 rpm
  wheel: disc
find: [inertia, energy_fluctuation, speed_fluctuation]
