id: labelled/plate-shear-flywheel-design
topic: flywheel
marks: 10
text: >
  The flywheel of a plate shear runs at a mean speed of {speed}, and must give up {energy_fluctuation} at each cut.
  Its greatest and least speeds may differ by {speed_fluctuation} of the mean. Space limits the mean diameter of the
  rim to {diameter}. The cast iron has a density of {density}, and the rim provides {rim_share} of the moment of
  inertia. Design a thin rim of that diameter, {width_ratio} times as wide as it is thick: give the mass that the rim
  needs, its thickness and width, and the hoop stress in it at the mean speed.
given:
  speed: 210 rpm
  energy_fluctuation: 9.5 kJ
  speed_fluctuation: 12 %
  diameter: 1.3 m
  density: 7200 kg/m3
  rim_share: 92 %
  width_ratio: 1.6
find: [design, stress]
