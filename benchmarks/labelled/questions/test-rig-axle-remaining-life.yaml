id: labelled/test-rig-axle-remaining-life
topic: cumulative-damage
marks: 10
text: >
  An axle has an ultimate strength of {ultimate_strength} and a corrected endurance limit of {endurance_limit}. Its
  S-N line is straight on logarithmic axes, from {strength_fraction} of the ultimate strength at a thousand cycles to
  the endurance limit at a million. It has run for {cycles_1} cycles at a fully reversed stress of {stress_1}, and
  will now run at a fully reversed stress of {stress_2}. Find the life of a new axle at each of these stresses and, by
  Miner's rule, the cycles that this one can still endure at the lower stress.
given:
  ultimate_strength: 680 MPa
  endurance_limit: 240 MPa
  strength_fraction: 0.9
  stress_1: 400 MPa
  cycles_1: 8000
  stress_2: 310 MPa
layout:
  - 2 levels
find: [life_1, life_2, cycles_2]
