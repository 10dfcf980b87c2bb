id: labelled/dryer-chain-total-tension
topic: roller-chain
marks: 8
text: >
  A single roller chain of pitch {pitch} takes {power} to a drum dryer from a sprocket of {driver_teeth} teeth at
  {driver_speed}. The chain has a mass of {mass_per_length} and a breaking load of {breaking_load}, and the shafts are
  {centre_distance} apart. Take the tension due to sag as {sag_factor} times the weight of a length of chain equal to
  the centre distance. Find the mean speed of the chain, the driving pull, the total tension with the centrifugal and
  sag parts included, and the factor of safety on that total.
given:
  safety_formula: whole
  pitch: 19.05 mm
  power: 12 kW
  driver_teeth: 23
  driver_speed: 940 rpm
  mass_per_length: 1.5 kg/m
  breaking_load: 31 kN
  centre_distance: 800 mm
  sag_factor: 6
find: [velocity, pull, total_tension, factor_of_safety]
