id: labelled/gas-engine-flywheel-design
topic: flywheel
marks: 12
text: >
  A single-cylinder four-stroke gas engine gives {power} at a mean speed of {speed}. Its greatest fluctuation of
  energy is {energy_coefficient} times the work done in one cycle, and the whole range of its speed may be
  {speed_fluctuation} of the mean. Design the rim of a cast iron flywheel, of density {density}, for a mean rim speed
  of about {velocity}. The rim is about {width_ratio} times as wide as it is thick, and gives {rim_share} of the
  inertia. Give the fluctuation of energy, and the mean diameter, mass, thickness and width of the rim.
given:
  cycle: four-stroke
  power: 24 kW
  speed: 360 rpm
  energy_coefficient: 1.15
  speed_fluctuation: 2.5 %
  density: 7150 kg/m^3
  velocity: 24 m/s
  width_ratio: 1.5
  rim_share: 92 %
find: design
