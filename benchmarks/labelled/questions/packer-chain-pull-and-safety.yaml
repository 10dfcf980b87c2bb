id: labelled/packer-chain-pull-and-safety
topic: roller-chain
marks: 6
text: >
  A packing machine takes {power} through a roller chain of pitch {pitch}, whose breaking load is {breaking_load}. The
  driving sprocket has {driver_teeth} teeth and turns at {driver_speed}. Find the pitch diameter of this sprocket, the
  mean chain speed from the number of links that pass in a second, the driving pull, and the factor of safety on that
  pull alone.
given:
  power: 7 kW
  pitch: 19.05 mm
  driver_teeth: 19
  driver_speed: 540 rpm
  breaking_load: 29 kN
find: [driver_diameter, velocity, pull, factor_of_safety]
