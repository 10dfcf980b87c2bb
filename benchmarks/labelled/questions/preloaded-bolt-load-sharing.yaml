id: labelled/preloaded-bolt-load-sharing
topic: bolted-joint
marks: 8
text: >
  A bolt with a tensile stress area of {stress_area} is tightened to a preload of {preload}, and the joint then takes
  an external tensile load of {load}. The stiffness of the bolt is {bolt_stiffness} and that of the clamped parts is
  {member_stiffness}. Find the fraction of the external load that the bolt takes, the resultant load and the stress in
  the bolt, the clamping force that remains, and the external load that would just open the joint.
given:
  stress_area: 157 mm2
  preload: 32 kN
  load: 18 kN
  bolt_stiffness: 480 kN/mm
  member_stiffness: 1350 kN/mm
find: [joint_constant, bolt_load, stress, member_load, separating_load]
