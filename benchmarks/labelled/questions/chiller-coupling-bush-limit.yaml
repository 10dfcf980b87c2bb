id: labelled/chiller-coupling-bush-limit
topic: bushed-pin-coupling
marks: 5
text: >
  The flexible coupling of a chiller has {pins} pins on a circle of diameter {pin_circle}. Each pin carries a rubber
  bush of outside diameter {bush_diameter} and length {bush_length}, which may bear {bearing_pressure} on its
  projected area. Find the permissible force on one pin, the torque capacity and the power capacity at {speed}.
given:
  pins: 8
  pin_circle: 170 mm
  bush_diameter: 34 mm
  bush_length: 38 mm
  bearing_pressure: 0.7 MPa
  speed: 1470 rpm
find: [pin_force, torque, power]
