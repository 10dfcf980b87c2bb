id: labelled/harmonic-torque-flywheel-swing
topic: flywheel
marks: 8
text: >
  The torque of an engine is a steady {mean_torque} plus a part that varies as sin {order}θ with an amplitude of
  {sine_torque}, where θ is the crank angle. It drives a constant load at a mean speed of {speed}. The flywheel has a
  mass of {mass} and a radius of gyration of {gyration}. Find the power, the greatest fluctuation of energy, and the
  coefficient of fluctuation of speed, taken as the whole range over the mean.
given:
  diagram: harmonic
  mean_torque: 2400 N*m
  sine_torque: 1350 N*m
  order: 3
  speed: 270 rpm
  mass: 310 kg
  gyration: 480 mm
find: [power, energy_fluctuation, speed_fluctuation]
