id: labelled/seat-mount-three-springs
topic: spring-combination
marks: 5
text: >
  In a seat mounting, two springs of stiffness {stiffness_1} and {stiffness_2} act side by side and always shorten by
  the same amount. This pair is in series with a third spring of stiffness {stiffness_3}. A load of {load} is applied
  gradually. Find the stiffness of the whole mounting, its deflection, the force in the first spring and the total
  energy stored.
given:
  stiffness_1: 14 N/mm
  stiffness_2: 22 N/mm
  stiffness_3: 45 N/mm
  load: 860 N
layout:
  - (1 parallel 2) series 3
find: [stiffness, deflection, load_1, energy]
