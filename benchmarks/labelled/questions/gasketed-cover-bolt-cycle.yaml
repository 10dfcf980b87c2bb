id: labelled/gasketed-cover-bolt-cycle
topic: bolted-joint
marks: 8
text: >
  Each bolt of a compressor cover has a stress area of {stress_area} and is tightened to {preload}. The external load
  on each bolt varies between {min_load} and {load}. The bolt takes {joint_constant} of any external load, and the
  joint stays closed. Find the greatest and least tensions in a bolt, and the mean and alternating stresses in it,
  with no allowance for stress concentration.
given:
  stress_area: 157 mm2
  preload: 32 kN
  min_load: 2 kN
  load: 18 kN
  joint_constant: 0.3
find: [bolt_load, min_bolt_load, mean_stress, alternating_stress]
