id: labelled/drum-stub-weld-torque
topic: circular-weld
marks: 4
text: >
  A stub shaft of diameter {diameter} is joined to the end plate of a drum by one fillet weld of leg {leg} all round.
  Take the throat as a thin ring of the shaft's diameter, in pure torsion at an allowable shear stress of
  {shear_stress}. Find the throat thickness, the torque that the weld can carry and the power at {speed}.
given:
  diameter: 65 mm
  leg: 6 mm
  shear_stress: 58 MPa
  speed: 75 rpm
find: [throat, torque, power]
