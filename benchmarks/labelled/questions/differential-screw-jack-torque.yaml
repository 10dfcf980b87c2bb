id: labelled/differential-screw-jack-torque
topic: differential-screw
marks: 7
text: >
  The spindle of a levelling jack has two single-start square threads of the same hand, which work in two nuts that
  cannot turn. One thread has a mean diameter of {mean_diameter_1} and a pitch of {pitch_1}, and the other has a mean
  diameter of {mean_diameter_2} and a pitch of {pitch_2}. The coefficient of friction is {friction} at both, and the
  load is {load}. Find the rise of the load in one turn, the torque needed to raise it and the efficiency.
given:
  mean_diameter_1: 44 mm
  pitch_1: 10 mm
  mean_diameter_2: 34 mm
  pitch_2: 7 mm
  friction: 0.12
  load: 15 kN
find: [advance, torque, efficiency]
