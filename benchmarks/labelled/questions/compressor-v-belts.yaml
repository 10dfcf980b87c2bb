id: labelled/compressor-v-belts
topic: v-belt
marks: 10
text: >
  An open V-belt drive takes {power} from a motor at {driver_speed} to a compressor. The pulleys, both grooved at
  {groove_angle}, have pitch diameters of {driver_diameter} on the motor and {driven_diameter} on the compressor, and
  are {centre_distance} apart. Each belt has a mass of {mass_per_length} and may carry a greatest tension of
  {max_tension}. The coefficient of friction is {friction}. Allowing for centrifugal tension, find the angle of lap on
  the smaller pulley, the power that one belt can transmit, and the number of belts needed.
given:
  power: 42 kW
  driver_speed: 1440 rpm
  groove_angle: 38 deg
  driver_diameter: 250 mm
  driven_diameter: 710 mm
  centre_distance: 1.1 m
  mass_per_length: 0.3 kg/m
  max_tension: 620 N
  friction: 0.22
find: [lap, power_per_belt, belts]
