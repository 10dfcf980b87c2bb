id: labelled/filter-lid-bolt-preload
topic: bolted-joint
marks: 6
text: >
  Each bolt of a filter lid is tightened to {preload} and then takes an external pull of {load}. The stiffness of the
  bolt is {bolt_stiffness}, and that of the parts which it clamps is {member_stiffness}. Find the fraction of the
  external load that goes to the bolt, the resulting tension in the bolt and the external load at which the joint
  would open.
given:
  preload: 21 kN
  load: 13 kN
  bolt_stiffness: 310 kN/mm
  member_stiffness: 880 kN/mm
find: [joint_constant, bolt_load, separating_load]
