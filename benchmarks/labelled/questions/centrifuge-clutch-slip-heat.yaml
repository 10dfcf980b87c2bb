id: labelled/centrifuge-clutch-slip-heat
topic: clutch-engagement
marks: 6
text: >
  A motor that holds a steady {driving_speed} starts an unloaded centrifuge from rest through a clutch, whose friction
  torque stays at {torque} while it slips. The rotor of the centrifuge has a mass of {driven_mass} and a radius of
  gyration of {driven_gyration}. All the heat goes into {heated_mass} of metal with a specific heat of
  {specific_heat}. Find the time of slip, the energy lost as heat and the rise in temperature of that metal.
given:
  torque: 85 N*m
  driving_speed: 1450 rpm
  driven_mass: 48 kg
  driven_gyration: 210 mm
  heated_mass: 3.5 kg
  specific_heat: 470 J/(kg*K)
find: [time, energy, temperature_rise]
