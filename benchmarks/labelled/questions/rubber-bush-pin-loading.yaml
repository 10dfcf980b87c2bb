id: labelled/rubber-bush-pin-loading
topic: bushed-pin-coupling
marks: 6
text: >
  A flexible coupling passes {power} at {speed} through {pins} pins on a circle of diameter {pin_circle}. Each pin is
  {pin_diameter} in diameter and carries a rubber bush of outside diameter {bush_diameter} and length {bush_length}.
  The pin is a cantilever from the face of one flange, and the bush begins {gap} from that face and loads it
  uniformly. Find the force on one pin, the bearing pressure on the outside of its bush and the greatest bending
  stress in the pin.
given:
  power: 21 kW
  speed: 970 rpm
  pins: 6
  pin_circle: 140 mm
  pin_diameter: 18 mm
  bush_diameter: 34 mm
  bush_length: 32 mm
  gap: 4 mm
find: [pin_force, bearing_pressure, pin_bending_stress]
