id: labelled/bearing-cap-bolt-separation
topic: bolted-joint
marks: 8
text: >
  One bolt of a bearing cap is tightened to a preload of {preload}. Its stiffness is {bolt_stiffness}, and that of the
  parts which it clamps is {member_stiffness}. An external tension of {load} then acts on this bolted joint. Find the
  fraction of the external load that the bolt takes, the tension in the bolt, the compression left in the clamped
  parts, and the external load that would just open the joint.
given:
  load: 11 kN
  preload: 19 kN
  bolt_stiffness: 420 kN/mm
  member_stiffness: 1380 kN/mm
find: [joint_constant, bolt_load, member_load, separating_load]
