id: labelled/roller-table-chain-safety
topic: roller-chain
marks: 5
text: >
  A chain of pitch {pitch} and breaking load {breaking_load} carries {power} to a roller table. The driving sprocket
  has {driver_teeth} teeth and turns at {driver_speed}. Find the mean speed of the chain, the driving pull and the
  factor of safety against breaking under that pull alone.
given:
  pitch: 19.05 mm
  breaking_load: 31 kN
  power: 6.8 kW
  driver_teeth: 21
  driver_speed: 430 rpm
find: [velocity, pull, factor_of_safety]
