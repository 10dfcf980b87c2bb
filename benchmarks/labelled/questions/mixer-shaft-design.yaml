id: labelled/mixer-shaft-design
topic: shaft
marks: 10
text: >
  A solid steel shaft takes {power} at {speed} to a mixer, and its greatest bending moment is {bending_moment}. The
  combined shock and fatigue factors are {bending_factor} in bending and {torsion_factor} in torsion. The steel may
  carry {shear_stress} in shear and {normal_stress} in tension. Design the shaft to meet both limits, and adopt a
  standard diameter.
given:
  power: 22 kW
  speed: 280 rpm
  bending_moment: 640 N*m
  bending_factor: 1.5
  torsion_factor: 1.25
  shear_stress: 48 MPa
  normal_stress: 80 MPa
find: design
