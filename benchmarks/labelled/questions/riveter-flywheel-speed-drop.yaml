id: labelled/riveter-flywheel-speed-drop
topic: punching-press
marks: 7
text: >
  A motor supplies a steady {power} to a riveting machine, whose flywheel has a mass of {mass} and a radius of
  gyration of {gyration}. Closing one rivet takes {energy} in {punching_time}, and the flywheel turns at {max_speed}
  just before. Neglecting losses, find the energy that the flywheel gives up and its speed just after the rivet is
  closed.
given:
  power: 2.6 kW
  mass: 190 kg
  gyration: 520 mm
  energy: 8.2 kJ
  punching_time: 0.9 s
  max_speed: 280 rpm
find: [energy_fluctuation, min_speed]
