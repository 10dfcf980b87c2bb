# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/tow-strap-fillet-capacity.yaml
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: Khurmi; both welds in one formula
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/tow-strap-fillet-capacity.yaml
  kind: slip
  marks: 4
  deserved: 2.5
  slip_line: 2
  slip_value: 569.1
  note: Shigley; counts only one of the two welds
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/tow-strap-fillet-capacity.yaml
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 2
  slip_value: 596.3
  note: one weld, then doubled; digits swapped in the area of one weld
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/tow-strap-fillet-capacity.yaml
  kind: weak
  marks: 4
  deserved: 1.0
  slip_line: 1
  slip_value: 7
  note: takes the leg as the throat
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/auger-tube-equivalent-torque.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi; ratio k of the diameters
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/auger-tube-equivalent-torque.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: 30.8
  note: section properties first; the polar modulus is used for the normal stress too
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/auger-tube-equivalent-torque.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 802
  note: Bhandari; the moment is miscopied as 802 in the data
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/auger-tube-equivalent-torque.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 1412
  note: no shock factors, treats the shaft as solid, no normal stress
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/davit-plate-weld-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Shigley; unit polar moment and components, 10 mm leg
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/davit-plate-weld-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 10
  slip_value: 6.65
  note: Khurmi, in the unknown throat; gives the throat as the leg, without 0.707
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/davit-plate-weld-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 7
  slip_value: 463.8
  note: parallel axes and cosine rule; arithmetic error in the secondary force
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/davit-plate-weld-design.yaml
  kind: weak
  marks: 12
  deserved: 2.5
  slip_line: 3
  slip_value: 127.3
  note: direct shear only; the moment is found but not used
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/gate-closer-extension-spring.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Shigley; initial tension taken off for the extension only
  open_design: false
  subtle: false
- file: 04-x.txt
  question: questions/gate-closer-extension-spring.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 70.2
  note: Khurmi; forgets the initial tension in the extension
  open_design: false
  subtle: false
- file: 04-y.txt
  question: questions/gate-closer-extension-spring.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 1.224
  note: handbook, stress first; 0.815 for 0.615 in the Wahl factor
  open_design: false
  subtle: true
- file: 04-w.txt
  question: questions/gate-closer-extension-spring.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: stiffness right; the rest is formulas, without the initial tension
  open_design: false
  subtle: false
- file: 05-s.txt
  question: questions/windlass-differential-brake-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; 60 mm band, checks for self-locking
  open_design: true
  subtle: false
- file: 05-x.txt
  question: questions/windlass-differential-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 3
  slip_value: 2321.4
  note: Bhandari; divides the torque by the diameter
  open_design: true
  subtle: false
- file: 05-y.txt
  question: questions/windlass-differential-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 1
  slip_value: 253
  note: handbook; the wrap is miscopied as 253 degrees
  open_design: true
  subtle: true
- file: 05-w.txt
  question: questions/windlass-differential-brake-design.yaml
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: 5
  slip_value: 858
  note: tensions right; both moments added for the effort, and no width
  open_design: true
  subtle: false
- file: 06-s.txt
  question: questions/silo-seam-balanced-pitch.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi; equates tearing and shearing
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/silo-seam-balanced-pitch.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 125918
  note: takes the rivets in double shear
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/silo-seam-balanced-pitch.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 3
  slip_value: 55.4
  note: works in kN; digits swapped in the net width
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/silo-seam-balanced-pitch.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 20981
  note: one rivet only, and a rule of thumb for the pitch
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/intensifier-barrel-safe-pressure.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Lame constants from the boundary conditions
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/intensifier-barrel-safe-pressure.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: 274.8
  note: works in diameters, but puts the radius 58 in as a diameter
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/intensifier-barrel-safe-pressure.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 3
  slip_value: 7850
  note: Shigley; the sum of the squared radii is added wrongly
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/intensifier-barrel-safe-pressure.yaml
  kind: weak
  marks: 6
  deserved: 0.5
  slip_line: 3
  slip_value: 90
  note: thin-cylinder theory
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/iron-housing-coulomb-mohr.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Shigley; Mohr's circle, fourth quadrant
  open_design: false
  subtle: false
- file: 08-x.txt
  question: questions/iron-housing-coulomb-mohr.yaml
  kind: slip
  marks: 6
  deserved: 4.0
  slip_line: 3
  slip_value: 46.07
  note: drops the sign of the compressive stress in the radius
  open_design: false
  subtle: false
- file: 08-y.txt
  question: questions/iron-housing-coulomb-mohr.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 251
  note: the tensile strength is miscopied as 251
  open_design: false
  subtle: true
- file: 08-w.txt
  question: questions/iron-housing-coulomb-mohr.yaml
  kind: weak
  marks: 6
  deserved: 3.0
  slip_line: 4
  slip_value: 4.67
  note: principal stresses right, then the maximum normal stress theory
  open_design: false
  subtle: false
- file: 09-s.txt
  question: questions/band-brake-stops-flywheel.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: lever, ratio, then deceleration
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/band-brake-stops-flywheel.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 5
  slip_value: 47
  note: uses rpm as rad/s in the stopping time
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/band-brake-stops-flywheel.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 2041
  note: energy route; digits swapped in the tight tension
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/band-brake-stops-flywheel.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 832
  note: takes the lever end as the tight side; no time
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/cone-clutch-run-up-time.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi; energy from the angle of slip
  open_design: false
  subtle: false
- file: 10-x.txt
  question: questions/cone-clutch-run-up-time.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 58.9
  note: diameter for radius in the torque
  open_design: false
  subtle: false
- file: 10-y.txt
  question: questions/cone-clutch-run-up-time.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 94.2
  note: Shigley; arithmetic error in the angular speed
  open_design: false
  subtle: true
- file: 10-w.txt
  question: questions/cone-clutch-run-up-time.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 7.125
  note: treats the cone as a flat plate; no energy
  open_design: false
  subtle: false
- file: 11-s.txt
  question: questions/planer-crossed-belt-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi; width left as an unknown, 112 mm
  open_design: true
  subtle: false
- file: 11-x.txt
  question: questions/planer-crossed-belt-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 2
  slip_value: 3.047
  note: handbook stress form; the wrap of an open belt is used
  open_design: true
  subtle: false
- file: 11-y.txt
  question: questions/planer-crossed-belt-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 5
  slip_value: 819
  note: length first, 125 mm belt; arithmetic error in the effective pull
  open_design: true
  subtle: true
- file: 11-w.txt
  question: questions/planer-crossed-belt-design.yaml
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: 3
  slip_value: 2.41
  note: assumes 180 degrees of wrap and no centrifugal tension; no length or initial tension
  open_design: true
  subtle: false
- file: 12-s.txt
  question: questions/gas-sphere-safe-pressure.yaml
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: thin sphere with joint efficiency
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/gas-sphere-safe-pressure.yaml
  kind: slip
  marks: 4
  deserved: 2.5
  slip_line: 3
  slip_value: 1.017
  note: uses the formula for a cylinder
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/gas-sphere-safe-pressure.yaml
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 2
  slip_value: 141354
  note: force first, from the wall; digits swapped in the ring area
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/gas-sphere-safe-pressure.yaml
  kind: weak
  marks: 4
  deserved: 1.0
  slip_line: 1
  slip_value: 2.54
  note: bare pressure without the efficiency; force on the whole surface, as a formula
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/calender-roller-bearing-load.yaml
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/calender-roller-bearing-load.yaml
  kind: slip
  marks: 4
  deserved: 2.5
  slip_line: 3
  slip_value: 7.945
  note: uses the exponent of a ball bearing
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/calender-roller-bearing-load.yaml
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 1
  slip_value: 308
  note: the speed is miscopied as 308
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/calender-roller-bearing-load.yaml
  kind: weak
  marks: 4
  deserved: 0.5
  slip_line: 1
  slip_value: 8.36
  note: leaves out the 60, and misstates the load-life law
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/small-sprocket-chordal-action.yaml
  kind: sound
  marks: 5
  deserved: 5.0
  slip_line: null
  slip_value: null
  note: angular speed times the two radii
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/small-sprocket-chordal-action.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: 1.032
  note: takes 360/z in the least speed
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/small-sprocket-chordal-action.yaml
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 1
  slip_value: 0.2187
  note: digits swapped in the sine
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/small-sprocket-chordal-action.yaml
  kind: weak
  marks: 5
  deserved: 1.0
  slip_line: 2
  slip_value: 89
  note: circumference as teeth times pitch; mean speed only
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/descending-skip-brake-energy.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Bhandari; three energies summed
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/descending-skip-brake-energy.yaml
  kind: slip
  marks: 8
  deserved: 5.5
  slip_line: 4
  slip_value: 5985
  note: leaves the potential energy out of the total
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/descending-skip-brake-energy.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 16863
  note: by forces, then energy; arithmetic error in the rope tension
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/descending-skip-brake-energy.yaml
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 2
  slip_value: 4732
  note: only the skip's kinetic energy, and the static torque
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/ball-mill-flange-coupling-design.yaml
  kind: sound
  marks: 14
  deserved: 14.0
  slip_line: null
  slip_value: null
  note: Khurmi; 55 mm shaft, square key, four M16 bolts
  open_design: true
  subtle: false
- file: 16-x.txt
  question: questions/ball-mill-flange-coupling-design.yaml
  kind: slip
  marks: 14
  deserved: 12.0
  slip_line: 14
  slip_value: 53.7
  note: Bhandari; 60 mm shaft; key crushing is checked on the full height, which hides an overstress
  open_design: true
  subtle: false
- file: 16-y.txt
  question: questions/ball-mill-flange-coupling-design.yaml
  kind: slip
  marks: 14
  deserved: 13.0
  slip_line: 13
  slip_value: 4135
  note: by forces, 56 mm shaft and a longer hub; digits swapped in the force on a bolt
  open_design: true
  subtle: true
- file: 16-w.txt
  question: questions/ball-mill-flange-coupling-design.yaml
  kind: weak
  marks: 14
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: shaft and proportions only; bolts guessed, no checks
  open_design: true
  subtle: false
- file: 17-s.txt
  question: questions/helical-pinion-beam-and-wear.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Bhandari; Lewis and Buckingham
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/helical-pinion-beam-and-wear.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 1
  slip_value: 25.96
  note: Khurmi; cosine squared for cubed in the virtual teeth
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/helical-pinion-beam-and-wear.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 0.1127
  note: handbook; 0.145 for 0.154 in the form factor
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/helical-pinion-beam-and-wear.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 1
  slip_value: 22
  note: treats the pair as spur gears
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/rotary-screen-shaft-fatigue-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Shigley DE-Goodman; 50 mm
  open_design: true
  subtle: false
- file: 18-x.txt
  question: questions/rotary-screen-shaft-fatigue-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 4
  slip_value: 2604.7
  note: one design formula; the notch factor is left out
  open_design: true
  subtle: false
- file: 18-y.txt
  question: questions/rotary-screen-shaft-fatigue-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 1
  slip_value: 650
  note: trial diameter, then scaled; the moment is miscopied as 650
  open_design: true
  subtle: true
- file: 18-w.txt
  question: questions/rotary-screen-shaft-fatigue-design.yaml
  kind: weak
  marks: 12
  deserved: 2.5
  slip_line: 2
  slip_value: 170
  note: static design on the ultimate strength, without fatigue
  open_design: true
  subtle: false
- file: 19-s.txt
  question: questions/loom-plate-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Bhandari; 140 and 224 mm
  open_design: true
  subtle: false
- file: 19-x.txt
  question: questions/loom-plate-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 107
  note: Khurmi, in radii; designs for the running torque, without the factor 1.4
  open_design: true
  subtle: false
- file: 19-y.txt
  question: questions/loom-plate-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 7
  slip_value: 2836
  note: 140 and 225 mm; arithmetic error in the axial force
  open_design: true
  subtle: true
- file: 19-w.txt
  question: questions/loom-plate-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 5
  slip_value: 1960
  note: torque right; sizes guessed and never checked against the torque
  open_design: true
  subtle: false
- file: 20-s.txt
  question: questions/autoclave-girth-seam-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi; keeps the 62 % pitch and fills two rows
  open_design: true
  subtle: false
- file: 20-x.txt
  question: questions/autoclave-girth-seam-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 3
  slip_value: 51.05
  note: takes the rivets in double shear, and so finds one row
  open_design: true
  subtle: false
- file: 20-y.txt
  question: questions/autoclave-girth-seam-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 3
  slip_value: 121.2
  note: Bhandari; digits swapped in the number of rivets needed
  open_design: true
  subtle: true
- file: 20-w.txt
  question: questions/autoclave-girth-seam-design.yaml
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: rivet size and pitch only; rows assumed, the rest as formulas
  open_design: true
  subtle: false
- file: 21-s.txt
  question: questions/thresher-belt-set-up-tension.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: sum and ratio of the tensions
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/thresher-belt-set-up-tension.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 950
  note: takes the sum of the tensions as the initial tension
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/thresher-belt-set-up-tension.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 4
  slip_value: 9.83
  note: Shigley form; digits swapped in the belt speed
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/thresher-belt-set-up-tension.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 1
  slip_value: 950
  note: takes the initial tension as the tight tension
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/cross-travel-shaft-power-limit.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: both limits, the lesser governs
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/cross-travel-shaft-power-limit.yaml
  kind: slip
  marks: 6
  deserved: 4.0
  slip_line: 3
  slip_value: 44920
  note: leaves the twist in degrees, so that stress seems to govern
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/cross-travel-shaft-power-limit.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 4
  slip_value: 834911
  note: Bhandari; 548 for 584 in the rigidity formula
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/cross-travel-shaft-power-limit.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 2
  slip_value: 24.1
  note: ignores the limit on twist
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/riveter-frame-tee-section.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; Winkler theory
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/riveter-frame-tee-section.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 6
  slip_value: 3040
  note: Shigley; the moment arm is taken to the inner face
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/riveter-frame-tee-section.yaml
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 6
  slip_value: 21.47
  note: handbook; a small error in one logarithmic term
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/riveter-frame-tee-section.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 111.4
  note: straight-beam theory
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/stub-axle-tresca-and-mises.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: principal stresses, then both theories
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/stub-axle-tresca-and-mises.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 4.86
  note: compares the greatest shear stress with the whole yield strength
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/stub-axle-tresca-and-mises.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 66.4
  note: Shigley; a small arithmetic error in the torsional stress
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/stub-axle-tresca-and-mises.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 3
  slip_value: 3.02
  note: both stresses right, but never combined
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/quarry-crane-rope-and-sheave.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Shigley
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/quarry-crane-rope-and-sheave.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 1.71
  note: leaves out the 2 in the bearing pressure
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/quarry-crane-rope-and-sheave.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 185
  note: the metal area is miscopied as 185
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/quarry-crane-rope-and-sheave.yaml
  kind: weak
  marks: 6
  deserved: 0.5
  slip_line: 2
  slip_value: 82.8
  note: gross area for the direct stress, rope diameter for the bending, no pressure
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/ball-bearing-high-reliability.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Bhandari; Weibull ratio
  open_design: false
  subtle: false
- file: 26-x.txt
  question: questions/ball-bearing-high-reliability.yaml
  kind: slip
  marks: 6
  deserved: 4.0
  slip_line: 3
  slip_value: 110.7
  note: multiplies by the reliability factor instead of dividing
  open_design: false
  subtle: false
- file: 26-y.txt
  question: questions/ball-bearing-high-reliability.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 0.2343
  note: Khurmi's constant 6.85, written as 6.58
  open_design: false
  subtle: true
- file: 26-w.txt
  question: questions/ball-bearing-high-reliability.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 2
  slip_value: 13.1
  note: ignores the reliability
  open_design: false
  subtle: false
- file: 27-s.txt
  question: questions/square-rod-gib-cotter-design.yaml
  kind: sound
  marks: 14
  deserved: 14.0
  slip_line: null
  slip_value: null
  note: Khurmi; 35 mm rod, strap thickened for crushing
  open_design: true
  subtle: false
- file: 27-x.txt
  question: questions/square-rod-gib-cotter-design.yaml
  kind: slip
  marks: 14
  deserved: 11.5
  slip_line: 6
  slip_value: 135.4
  note: 36 mm rod; the gib and cotter are taken in single shear
  open_design: true
  subtle: false
- file: 27-y.txt
  question: questions/square-rod-gib-cotter-design.yaml
  kind: slip
  marks: 14
  deserved: 13.0
  slip_line: 3
  slip_value: 1129
  note: by required areas; digits swapped in the shear area
  open_design: true
  subtle: true
- file: 27-w.txt
  question: questions/square-rod-gib-cotter-design.yaml
  kind: weak
  marks: 14
  deserved: 5.0
  slip_line: 2
  slip_value: 28.5
  note: ignores the slot; gib and cotter follow correctly; strap and ends not designed
  open_design: true
  subtle: false
- file: 28-s.txt
  question: questions/dryer-chain-total-tension.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: PSG style; three tensions summed
  open_design: false
  subtle: false
- file: 28-x.txt
  question: questions/dryer-chain-total-tension.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 7.2
  note: sag tension in kilograms, without g
  open_design: false
  subtle: false
- file: 28-y.txt
  question: questions/dryer-chain-total-tension.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 5
  slip_value: 1.99
  note: arithmetic error in the sum of the tensions
  open_design: false
  subtle: true
- file: 28-w.txt
  question: questions/dryer-chain-total-tension.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 4
  slip_value: 17.8
  note: speed and pull only; safety factor on the pull alone
  open_design: false
  subtle: false
- file: 29-s.txt
  question: questions/worn-clutch-spring-loss.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/worn-clutch-spring-loss.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 4
  slip_value: 9.2
  note: takes the wear off twice, once for each face
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/worn-clutch-spring-loss.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 4356
  note: worn torque by proportion; digits swapped in the clamping force
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/worn-clutch-spring-loss.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 3
  slip_value: 147
  note: force right; one face with the uniform pressure radius, and no worn torque
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/tug-thrust-collar-loss.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 30-x.txt
  question: questions/tug-thrust-collar-loss.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 1722
  note: multiplies the torque of the whole thrust by the number of collars
  open_design: false
  subtle: false
- file: 30-y.txt
  question: questions/tug-thrust-collar-loss.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 153
  note: collar by collar; the speed is miscopied as 153
  open_design: false
  subtle: true
- file: 30-w.txt
  question: questions/tug-thrust-collar-loss.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 1.77
  note: pressure on one collar, and the uniform wear radius; no power
  open_design: false
  subtle: false
- file: 31-s.txt
  question: questions/ceiling-hanger-bolt-tension.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi; load per unit distance
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/ceiling-hanger-bolt-tension.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 57250
  note: forgets that each row has two bolts
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/ceiling-hanger-bolt-tension.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 52525
  note: Bhandari; digits swapped in a squared distance
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/ceiling-hanger-bolt-tension.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 3
  slip_value: 10787
  note: direct share right; the far row takes the whole moment, and there is no sum
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/mower-bevel-gear-thrust.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Shigley
  open_design: false
  subtle: false
- file: 32-x.txt
  question: questions/mower-bevel-gear-thrust.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: 440.8
  note: gives the pinion's thrust for the gear's
  open_design: false
  subtle: false
- file: 32-y.txt
  question: questions/mower-bevel-gear-thrust.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 74.75
  note: mean diameter first; arithmetic error in the subtraction
  open_design: false
  subtle: true
- file: 32-w.txt
  question: questions/mower-bevel-gear-thrust.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 42.5
  note: cone angle right; uses the large-end radius and the spur gear formula
  open_design: false
  subtle: false
- file: 33-s.txt
  question: questions/slurry-pump-journal-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi; 110 mm long
  open_design: true
  subtle: false
- file: 33-x.txt
  question: questions/slurry-pump-journal-design.yaml
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 8
  slip_value: 359
  note: 120 mm long; the whole oil-to-air difference is used for the loss
  open_design: true
  subtle: false
- file: 33-y.txt
  question: questions/slurry-pump-journal-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 3
  slip_value: 26.0
  note: l/d of 1.5, by friction torque; digits swapped in the bearing modulus
  open_design: true
  subtle: true
- file: 33-w.txt
  question: questions/slurry-pump-journal-design.yaml
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: 2
  slip_value: 0.002
  note: length right; friction assumed, and the heat lost left as a formula
  open_design: true
  subtle: false
- file: 34-s.txt
  question: questions/seat-mount-three-springs.yaml
  kind: sound
  marks: 5
  deserved: 5.0
  slip_line: null
  slip_value: null
  note: parallel, then series
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/seat-mount-three-springs.yaml
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 5
  slip_value: 37
  note: leaves the half out of the energy
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/seat-mount-three-springs.yaml
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 3
  slip_value: 21.1
  note: adds the deflections; arithmetic error in that of the third spring
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/seat-mount-three-springs.yaml
  kind: weak
  marks: 5
  deserved: 1.0
  slip_line: 1
  slip_value: 8.56
  note: swaps the rules for series and parallel
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/vice-acme-screw-clamping.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi; virtual friction angle, load left as an unknown
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/vice-acme-screw-clamping.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 5
  slip_value: 3.74
  note: Shigley; the collar diameter is used as its radius
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/vice-acme-screw-clamping.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 320
  note: Bhandari; the handle length is miscopied as 320
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/vice-acme-screw-clamping.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 4
  slip_value: 17600
  note: square thread, with no collar friction
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/dough-mixer-v-belt-capacity.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/dough-mixer-v-belt-capacity.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 0.325
  note: uses the whole groove angle for the half angle
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/dough-mixer-v-belt-capacity.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 6
  slip_value: 362
  note: Bhandari, with total tensions; arithmetic error in the net pull
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/dough-mixer-v-belt-capacity.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 3
  slip_value: 1.71
  note: centrifugal tension right but unused; flat belt ratio, and one belt
  open_design: false
  subtle: false
