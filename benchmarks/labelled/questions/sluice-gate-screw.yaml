id: labelled/sluice-gate-screw
topic: power-screw
marks: 10
text: >
  A sluice gate is raised at {velocity} by a screw whose single square thread is {major_diameter} in outside diameter
  and {pitch} in pitch. The axial load is {load}, and is borne by a collar of mean diameter {collar_diameter}. Take
  friction coefficients of {friction} for the thread and {collar_friction} for the collar. Calculate the total torque
  to raise the gate, the total torque to lower it against friction under the same load, the overall efficiency in
  raising, and the power needed to raise it.
given:
  velocity: 0.48 m/min
  major_diameter: 52 mm
  pitch: 8 mm
  load: 27 kN
  collar_diameter: 75 mm
  friction: 0.13
  collar_friction: 0.11
find: [torque, lowering_torque, efficiency, power]
