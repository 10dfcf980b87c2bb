id: labelled/dredger-hollow-shaft-design
topic: shaft
marks: 10
text: >
  The cutter of a dredger takes {power} at {speed} through a hollow shaft, whose bore is to be about {diameter_ratio}
  times its outside diameter. The greatest bending moment is {bending_moment}, and the combined shock and fatigue
  factors are {bending_factor} for bending and {torsion_factor} for torsion. Design it so that the greatest shear
  stress on any plane stays within {shear_stress}. Choose a standard outside diameter and a bore, and check the shear
  stress that results.
given:
  power: 95 kW
  speed: 210 rpm
  diameter_ratio: 0.6
  bending_moment: 2700 N*m
  bending_factor: 2
  torsion_factor: 1.5
  shear_stress: 56 MPa
find: design
