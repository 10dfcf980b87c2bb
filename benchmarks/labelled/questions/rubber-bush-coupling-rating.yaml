id: labelled/rubber-bush-coupling-rating
topic: bushed-pin-coupling
marks: 5
text: >
  A flexible coupling has {pins} pins on a circle of diameter {pin_circle}. Each pin carries a rubber bush of outside
  diameter {bush_diameter} and length {bush_length}. The pressure on the projected area of the outside of a bush is
  limited to {bearing_pressure}. Find the force that one pin may carry, the torque capacity of the coupling and the
  power that it can transmit at {speed}.
given:
  pins: 8
  pin_circle: 210 mm
  bush_diameter: 38 mm
  bush_length: 42 mm
  bearing_pressure: 0.7 MPa
  speed: 730 rpm
find: [pin_force, torque, power]
