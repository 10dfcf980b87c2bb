id: labelled/crank-boss-ring-weld
topic: circular-weld
marks: 7
text: >
  A round bar of diameter {diameter} stands square to a plate, and is joined to it by a fillet weld of leg {leg} all
  round. At the weld the bar carries a bending moment of {moment} and a torque of {torque}; direct shear is
  negligible. Treat the throat as a thin ring of the same diameter as the bar. Find the bending stress and the
  torsional shear stress on the throat, and the greatest shear stress that they cause together, treating the bending
  stress as a normal stress.
given:
  diameter: 56 mm
  leg: 8 mm
  moment: 640 N*m
  torque: 900 N*m
  loading: combined
find: [bending_stress, torsional_stress, shear_stress]
