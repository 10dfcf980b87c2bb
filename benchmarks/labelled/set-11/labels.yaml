# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/hoist-bracket-bolts-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, equivalent tensile load, M18 checked on its core
  open_design: true
  subtle: false
- file: 01-x.txt
  question: questions/hoist-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 4
  slip_value: 14365.1
  note: Bhandari, stresses left in A; both rows counted as two bolts in the moment sum
  open_design: true
  subtle: false
- file: 01-y.txt
  question: questions/hoist-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 9420000
  note: handbook; two digits swapped in the moment
  open_design: true
  subtle: true
- file: 01-w.txt
  question: questions/hoist-bracket-bolts-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: null
  slip_value: null
  note: direct load only, taken as tension; no tilting and no principal stress
  open_design: true
  subtle: false
- file: 02-s.txt
  question: questions/concrete-mixer-spur-gear-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi, cubic in m by trial, module 6
  open_design: true
  subtle: false
- file: 02-x.txt
  question: questions/concrete-mixer-spur-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 19
  slip_value: 54896
  note: handbook, trial modules; gear diameter used for the pinion's in the wear load
  open_design: true
  subtle: false
- file: 02-y.txt
  question: questions/concrete-mixer-spur-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 13
  slip_value: 120.5
  note: torque route with Y; the root in Buckingham's load is misread
  open_design: true
  subtle: true
- file: 02-w.txt
  question: questions/concrete-mixer-spur-gear-design.yaml
  kind: weak
  marks: 14
  deserved: 4
  slip_line: null
  slip_value: null
  note: pinion assumed weaker; no dynamic or wear load worked
  open_design: true
  subtle: false
- file: 03-s.txt
  question: questions/paper-reel-helical-gear-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Mahadevan handbook, equation in mn, module 5
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/paper-reel-helical-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 16
  slip_value: 21798
  note: module tried directly; wear load multiplied by cos squared instead of divided
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/paper-reel-helical-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 2
  slip_value: 23
  note: power miscopied as 23 kW in the data; module 4 follows
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/paper-reel-helical-gear-design.yaml
  kind: weak
  marks: 14
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: virtual teeth and form factor, then formulas and a guessed module
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/pug-mill-pulley-shaft-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi, Te and Me, 56 mm
  open_design: true
  subtle: false
- file: 04-x.txt
  question: questions/pug-mill-pulley-shaft-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 2
  slip_value: 670
  note: ASME form; pulley diameter used for its radius in the tensions
  open_design: true
  subtle: false
- file: 04-y.txt
  question: questions/pug-mill-pulley-shaft-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 3634
  note: stresses left in d; the loads on the pulley are added 100 N short
  open_design: true
  subtle: true
- file: 04-w.txt
  question: questions/pug-mill-pulley-shaft-design.yaml
  kind: weak
  marks: 12
  deserved: 3
  slip_line: null
  slip_value: null
  note: torsion only; bending left out
  open_design: true
  subtle: false
- file: 05-s.txt
  question: questions/cone-clutch-from-end-diameters.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari, in diameters
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/cone-clutch-from-end-diameters.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 0.5366
  note: normal force route; sine of 12 taken in radians, sign dropped
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/cone-clutch-from-end-diameters.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 259
  note: two digits swapped in the mean diameter
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/cone-clutch-from-end-diameters.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: treated as a flat plate with an average pressure
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/borehole-pump-shaft-thrust.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: stresses first, equivalent torque from the shear stress
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/borehole-pump-shaft-thrust.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 180
  note: Khurmi; Fd/4 for Fd/8
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/borehole-pump-shaft-thrust.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 301
  note: bending moment miscopied as 301 in the data
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/borehole-pump-shaft-thrust.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: the pull is left out altogether
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/strap-greatest-fluctuating-pull.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, working left in the peak load
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/strap-greatest-fluctuating-pull.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 7
  slip_value: 190
  note: working in stresses; peak taken as mean plus twice the amplitude
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/strap-greatest-fluctuating-pull.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 221.8
  note: equivalent static stress; yield over safety factor miscalculated
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/strap-greatest-fluctuating-pull.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: states Soderberg's line but works it as a static problem
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/cam-follower-spring-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Bhandari, 6 mm wire, lengths from the actual rate
  open_design: true
  subtle: false
- file: 08-x.txt
  question: questions/cam-follower-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 6
  slip_value: 43.33
  note: Khurmi, SWG wire; the rate is taken as the full load over the lift
  open_design: true
  subtle: false
- file: 08-y.txt
  question: questions/cam-follower-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 2
  slip_value: 35
  note: handbook, 6.3 mm wire; two digits swapped in the greatest deflection
  open_design: true
  subtle: true
- file: 08-w.txt
  question: questions/cam-follower-spring-design.yaml
  kind: weak
  marks: 12
  deserved: 3.5
  slip_line: 3
  slip_value: 3.97
  note: wire sized on the load range without Wahl's factor; no free length or pitch
  open_design: true
  subtle: false
- file: 09-s.txt
  question: questions/hopper-seam-working-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: areas first
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/hopper-seam-working-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 216.9
  note: three holes taken out of one pitch
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/hopper-seam-working-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 238.5
  note: load per rivet; two digits swapped in the rivet area
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/hopper-seam-working-stresses.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: one rivet made to carry the whole pull
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/differential-screw-jack-torque.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, helix and friction angles
  open_design: false
  subtle: false
- file: 10-x.txt
  question: questions/differential-screw-jack-torque.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 5
  slip_value: 47.69
  note: Shigley's formulas; the raising formula is used on the fine thread too
  open_design: false
  subtle: false
- file: 10-y.txt
  question: questions/differential-screw-jack-torque.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 6
  slip_value: 46
  note: tangent form; two digits swapped in the first torque
  open_design: false
  subtle: true
- file: 10-w.txt
  question: questions/differential-screw-jack-torque.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: null
  slip_value: null
  note: rise right, then worked as one screw of lead 3 mm
  open_design: false
  subtle: false
- file: 11-s.txt
  question: questions/oil-viscosity-from-friction-torque.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley's form of Petroff's equation
  open_design: false
  subtle: false
- file: 11-x.txt
  question: questions/oil-viscosity-from-friction-torque.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 0.00045
  note: Newton's law route; clearance converted with a decimal slip
  open_design: false
  subtle: false
- file: 11-y.txt
  question: questions/oil-viscosity-from-friction-torque.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 57
  note: bearing length miscopied as 57 mm
  open_design: false
  subtle: true
- file: 11-w.txt
  question: questions/oil-viscosity-from-friction-torque.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: speed only, with formulas for the rest
  open_design: false
  subtle: false
- file: 12-s.txt
  question: questions/welded-digester-safe-pressure.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Khurmi, hoop then longitudinal
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/welded-digester-safe-pressure.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 19.2
  note: radius put in the formula for the diameter in the second part
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/welded-digester-safe-pressure.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 2
  slip_value: 1.73
  note: two digits swapped in the pressure
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/welded-digester-safe-pressure.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: seam efficiencies ignored
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/pipe-pressed-inside-and-out.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Lame's constants from the boundary conditions
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/pipe-pressed-inside-and-out.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 331875
  note: general formula; the pressures are added in the second constant
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/pipe-pressed-inside-and-out.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 404000
  note: in diameters; a product miscalculated
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/pipe-pressed-inside-and-out.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: thin cylinder formula on the net pressure
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/wagon-roller-bearing-distance.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/wagon-roller-bearing-distance.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 4.775
  note: diameter used as the radius in the circumference
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/wagon-roller-bearing-distance.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 1
  slip_value: 5.56
  note: by logarithms; the load ratio is miscalculated
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/wagon-roller-bearing-distance.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: 3
  slip_value: 180
  note: ball bearing exponent, and no distance
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/three-bolt-lever-plate.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Bhandari's primary and secondary shear
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/three-bolt-lever-plate.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 5
  slip_value: 10.88
  note: couple route; the parallel forces are combined at right angles
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/three-bolt-lever-plate.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 58
  note: spacing miscopied as 58 mm
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/three-bolt-lever-plate.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: null
  slip_value: null
  note: primary shear only
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/ambulance-leaf-spring-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, 9 by 54 mm
  open_design: true
  subtle: false
- file: 16-x.txt
  question: questions/ambulance-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 15000
  note: central load formulas; the axle load is not shared between the springs
  open_design: true
  subtle: false
- file: 16-y.txt
  question: questions/ambulance-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 557
  note: 10 by 60 mm; the half length is miscalculated
  open_design: true
  subtle: true
- file: 16-w.txt
  question: questions/ambulance-leaf-spring-design.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: null
  slip_value: null
  note: yield stress used with no factor, band ignored, no check
  open_design: true
  subtle: false
- file: 17-s.txt
  question: questions/crank-boss-ring-weld.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi's formulas for a circular fillet
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/crank-boss-ring-weld.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 4
  slip_value: 1103424
  note: Shigley's unit moments; leg used as the throat in J
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/crank-boss-ring-weld.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 5
  slip_value: 6.16
  note: weld as a line; 0.77 for 0.707 in the throat
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/crank-boss-ring-weld.yaml
  kind: weak
  marks: 7
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: stresses in the solid bar, not in the weld
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/three-level-miner-life.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari's fractions
  open_design: false
  subtle: false
- file: 18-x.txt
  question: questions/three-level-miner-life.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 2237
  note: damage per block; minutes given as hours
  open_design: false
  subtle: false
- file: 18-y.txt
  question: questions/three-level-miner-life.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 570000
  note: the third life is miscopied as 570000
  open_design: false
  subtle: true
- file: 18-w.txt
  question: questions/three-level-miner-life.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: weighted mean of the lives
  open_design: false
  subtle: false
- file: 19-s.txt
  question: questions/jute-mill-rope-tensions.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, common logarithms
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/jute-mill-rope-tensions.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 4
  slip_value: 0.3677
  note: Bhandari's form; whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/jute-mill-rope-tensions.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 2
  slip_value: 362.2
  note: two digits swapped in the square of the speed
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/jute-mill-rope-tensions.yaml
  kind: weak
  marks: 7
  deserved: 3
  slip_line: null
  slip_value: null
  note: speed and centrifugal tension right; flat belt ratio and no sharing among ropes
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/riveted-cleat-safe-load.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: working left in P
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/riveted-cleat-safe-load.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 12250
  note: unit load; only half of the rivets in the sum of squares
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/riveted-cleat-safe-load.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 106
  note: eccentricity miscopied as 106 mm
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/riveted-cleat-safe-load.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: rivet value right; eccentricity ignored
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/penstock-butt-seam-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi's boiler joint, 25 mm hole, pitch limited by tightness
  open_design: true
  subtle: false
- file: 21-x.txt
  question: questions/penstock-butt-seam-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 4
  slip_value: 64799
  note: handbook; the rivets are counted in single shear
  open_design: true
  subtle: false
- file: 21-y.txt
  question: questions/penstock-butt-seam-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 5
  slip_value: 87.28
  note: the tightness limit is added wrongly
  open_design: true
  subtle: true
- file: 21-w.txt
  question: questions/penstock-butt-seam-design.yaml
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: proportions only; no strengths and no efficiency
  open_design: true
  subtle: false
- file: 22-s.txt
  question: questions/muff-sleeve-and-key-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi's muff coupling
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/muff-sleeve-and-key-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: 39
  note: force on the key; full key height used in crushing
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/muff-sleeve-and-key-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 717
  note: two digits swapped in the torque
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/muff-sleeve-and-key-stresses.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: bare results; the muff's is the shaft's stress and crushing is missing
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/spindle-torque-before-yield.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: von Mises stresses
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/spindle-torque-before-yield.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 61.57
  note: 4 for 3 under the root
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/spindle-torque-before-yield.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 5
  slip_value: 771988
  note: equivalent moment; 0.57 for 0.75
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/spindle-torque-before-yield.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: bending stress right; torque found as if it acted alone
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/spring-pressed-solid-stress.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/spring-pressed-solid-stress.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 7.67
  note: total coils used in the stiffness
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/spring-pressed-solid-stress.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 73
  note: the travel to solid is subtracted wrongly
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/spring-pressed-solid-stress.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: null
  slip_value: null
  note: stiffness right; force from the whole free length, no stress
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/shift-work-ball-bearing-rating.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/shift-work-ball-bearing-rating.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 4
  slip_value: 32.4
  note: roller exponent for a ball bearing
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/shift-work-ball-bearing-rating.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 24200
  note: two digits swapped in the hours
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/shift-work-ball-bearing-rating.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: loads combined as vectors, life right, rating not found
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/derrick-band-brake-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, 730 mm lever and 50 mm band
  open_design: true
  subtle: false
- file: 26-x.txt
  question: questions/derrick-band-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 2364
  note: tight tension put on the lever
  open_design: true
  subtle: false
- file: 26-y.txt
  question: questions/derrick-band-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 3
  slip_value: 3.52
  note: two digits swapped in the tension ratio
  open_design: true
  subtle: true
- file: 26-w.txt
  question: questions/derrick-band-brake-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: the load is taken as the tight tension; no pressure
  open_design: true
  subtle: false
- file: 27-s.txt
  question: questions/mean-stress-finite-life.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's a and b
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/mean-stress-finite-life.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 2.8921
  note: Bhandari's similar triangles; Sut for 0.9 Sut at a thousand cycles
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/mean-stress-finite-life.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 870
  note: ultimate strength miscopied as 870
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/mean-stress-finite-life.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: 1
  slip_value: 300
  note: sign of the least stress lost; concludes infinite life
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/solid-disc-flywheel-energy.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: mean speed route
  open_design: false
  subtle: false
- file: 28-x.txt
  question: questions/solid-disc-flywheel-energy.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 1
  slip_value: 15.36
  note: inertia of a thin rim used for the disc
  open_design: false
  subtle: false
- file: 28-y.txt
  question: questions/solid-disc-flywheel-energy.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 4
  slip_value: 2121
  note: two kinetic energies; a slip in their difference
  open_design: false
  subtle: true
- file: 28-w.txt
  question: questions/solid-disc-flywheel-energy.yaml
  kind: weak
  marks: 5
  deserved: 1
  slip_line: null
  slip_value: null
  note: diameter as radius, rpm as rad/s, coefficient on the top speed
  open_design: false
  subtle: false
- file: 29-s.txt
  question: questions/chain-centres-for-given-links.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari's centre distance formula
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/chain-centres-for-given-links.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 43.95
  note: Khurmi; 360 for 180 in the small sprocket's diameter
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/chain-centres-for-given-links.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 88
  note: PSG handbook's e and m; a slip in the subtraction
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/chain-centres-for-given-links.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: diameters from the circumference; centres by a rule of thumb
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/sluice-rod-cotter-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi's order; crushing sets the spigot and bending the cotter
  open_design: true
  subtle: false
- file: 30-x.txt
  question: questions/sluice-rod-cotter-design.yaml
  kind: slip
  marks: 14
  deserved: 12.5
  slip_line: 8
  slip_value: 25.8
  note: Bhandari's moment; the spigot end is taken in single shear
  open_design: true
  subtle: false
- file: 30-y.txt
  question: questions/sluice-rod-cotter-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 7
  slip_value: 76.2
  note: areas first; the socket collar's sum is 10 mm short
  open_design: true
  subtle: true
- file: 30-w.txt
  question: questions/sluice-rod-cotter-design.yaml
  kind: weak
  marks: 14
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: rod only is calculated; the rest by proportions, unchecked
  open_design: true
  subtle: false
- file: 31-s.txt
  question: questions/rubber-bush-coupling-rating.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/rubber-bush-coupling-rating.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 1877
  note: pitch circle diameter used as the radius
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/rubber-bush-coupling-rating.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 1
  slip_value: 370
  note: speed miscopied as 370 rpm
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/rubber-bush-coupling-rating.yaml
  kind: weak
  marks: 5
  deserved: 1
  slip_line: null
  slip_value: null
  note: cross-section of the bush used, and one pin only
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/gasketed-cover-bolt-cycle.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley
  open_design: false
  subtle: false
- file: 32-x.txt
  question: questions/gasketed-cover-bolt-cycle.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 4800
  note: the whole range is taken as the alternating load
  open_design: false
  subtle: false
- file: 32-y.txt
  question: questions/gasketed-cover-bolt-cycle.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 283.2
  note: extreme stresses first; two digits swapped in the greatest
  open_design: false
  subtle: true
- file: 32-w.txt
  question: questions/gasketed-cover-bolt-cycle.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: the whole external load is added to the preload
  open_design: false
  subtle: false
- file: 33-s.txt
  question: questions/centrifugal-shoe-mass-needed.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, forces left in m
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/centrifugal-shoe-mass-needed.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 75.8
  note: drum diameter used as its radius
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/centrifugal-shoe-mass-needed.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 89
  note: radius of the mass centre miscopied as 89 mm
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/centrifugal-shoe-mass-needed.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: torque right; the spring is left out of the balance and not found
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/belt-friction-from-test.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/belt-friction-from-test.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 2
  slip_value: 0.3917
  note: common logarithm for the natural one
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/belt-friction-from-test.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 3
  slip_value: 840
  note: a slip in the difference of the tensions
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/belt-friction-from-test.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: torque only is right
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/two-gear-layshaft-reactions.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: two planes
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/two-gear-layshaft-reactions.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 6
  slip_value: 2170
  note: both radial forces taken in the same direction
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/two-gear-layshaft-reactions.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 3.65
  note: in kN; two digits swapped in a vertical reaction
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/two-gear-layshaft-reactions.yaml
  kind: weak
  marks: 10
  deserved: 4
  slip_line: null
  slip_value: null
  note: vertical plane only; radial forces left out
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/crate-dropped-on-spring.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: energy balance, quadratic
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/crate-dropped-on-spring.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 4
  slip_value: 4.191
  note: impact factor; the 2 under the root is dropped
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/crate-dropped-on-spring.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 102
  note: equivalent gradual load; the drop is miscopied as 102 mm
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/crate-dropped-on-spring.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: stiffness right; the load is treated as static
  open_design: false
  subtle: false
