id: labelled/fluctuating-tie-rod-design
topic: fluctuating-stress
marks: 10
text: >
  Design a round tie rod for unlimited life under an axial pull that varies between {min_load} and {max_load}. The
  steel yields at {yield_strength}, and its endurance limit in reversed bending is {specimen_endurance_limit}. Take
  factors of {load_factor} for axial loading, {surface_factor} for the surface and {size_factor} for size. A fatigue
  stress concentration factor of {notch_factor} acts on the alternating stress only. Use Soderberg's line with a
  factor of safety of {factor_of_safety}. Adopt a diameter, and give the factor of safety that it achieves.
given:
  min_load: 25 kN
  max_load: 115 kN
  yield_strength: 420 MPa
  specimen_endurance_limit: 300 MPa
  load_factor: 0.8
  surface_factor: 0.82
  size_factor: 0.85
  notch_factor: 1.5
  factor_of_safety: 2
  criterion: soderberg
  notch_acts_on: amplitude
find: design
