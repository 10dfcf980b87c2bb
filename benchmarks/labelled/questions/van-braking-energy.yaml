id: labelled/van-braking-energy
topic: brake-energy
marks: 6
text: >
  A van of mass {mass} is braked uniformly from {velocity} to rest in {distance} on a level road. Its wheels are
  {wheel_diameter} in diameter, and its {brakes} brakes share the work equally. The drums have a total mass of
  {heated_mass} and a specific heat of {specific_heat}, and take up all the heat. Neglect the energy of rotating
  parts. Find the energy absorbed, the braking torque on each wheel, and the temperature rise of the drums.
given:
  mass: 1850 kg
  velocity: 81 km/h
  distance: 55 m
  wheel_diameter: 680 mm
  brakes: 4
  heated_mass: 26 kg
  specific_heat: 500 J/kg K
find: [energy, torque_per_brake, temperature_rise]
