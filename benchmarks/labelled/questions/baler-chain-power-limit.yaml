id: labelled/baler-chain-power-limit
topic: roller-chain
marks: 6
text: >
  A roller chain on a baler has a pitch of {pitch} and a breaking load of {breaking_load}. Its driving sprocket has
  {driver_teeth} teeth and turns at {driver_speed}. The breaking load must be {factor_of_safety} times the driving
  force; neglect the tensions from sag and centrifugal action. Find the mean speed of the chain from its pitch and the
  number of teeth, the allowable driving force and the power that can be transmitted.
given:
  pitch: 19.05 mm
  breaking_load: 31 kN
  driver_teeth: 19
  driver_speed: 380 rpm
  factor_of_safety: 13
find: [velocity, pull, power]
