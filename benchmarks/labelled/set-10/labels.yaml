# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/spur-pair-to-fit-centres.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Bhandari; teeth from the centre distance
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/spur-pair-to-fit-centres.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 6
  slip_value: 425
  note: diameters first; the addendum added once to the diameter
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/spur-pair-to-fit-centres.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 5
  slip_value: 121.76
  note: radii first; digits swapped in the base diameter
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/spur-pair-to-fit-centres.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: 2
  slip_value: 60
  note: centre distance taken as the sum of the diameters; no base circle
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/wind-turbine-disc-brake.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley, uniform wear
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/wind-turbine-disc-brake.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 299
  note: uniform wear; outer radius used in the constant p r
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/wind-turbine-disc-brake.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 0.38
  note: as a fraction of a full ring; friction coefficient miscopied in the data
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/wind-turbine-disc-brake.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 15486
  note: uniform pressure taken for worn pads
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/new-oil-clutch-torque.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, friction radius
  open_design: false
  subtle: false
- file: 03-x.txt
  question: questions/new-oil-clutch-torque.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 198271
  note: handbook; mean friction diameter used as a radius
  open_design: false
  subtle: false
- file: 03-y.txt
  question: questions/new-oil-clutch-torque.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 2219875
  note: Shigley; digits swapped in the difference of cubes
  open_design: false
  subtle: true
- file: 03-w.txt
  question: questions/new-oil-clutch-torque.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: pressure only, then formulas
  open_design: false
  subtle: false
- file: 04-s.txt
  question: questions/bearing-puller-screw-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; 26 x 5 normal series thread
  open_design: true
  subtle: false
- file: 04-x.txt
  question: questions/bearing-puller-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 7
  slip_value: 56700
  note: Bhandari; 28 x 5 thread; tip diameter used as its radius
  open_design: true
  subtle: false
- file: 04-y.txt
  question: questions/bearing-puller-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 78.35
  note: Shigley's torque formula; 30 x 6 thread; digits swapped in the thread torque
  open_design: true
  subtle: true
- file: 04-w.txt
  question: questions/bearing-puller-screw-design.yaml
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: thread chosen and thread torque only; tip, combined stress and nut not worked
  open_design: true
  subtle: false
- file: 05-s.txt
  question: questions/clockwork-spiral-spring.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, moment from the stress
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/clockwork-spiral-spring.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 6.49
  note: SI units; angle divided by pi for the turns
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/clockwork-spiral-spring.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 210
  note: angle from the stress; modulus miscopied in the data
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/clockwork-spiral-spring.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 243.2
  note: treats the outer end as clamped and gives no energy
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/exhauster-journal-bearing-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; length 160 mm
  open_design: true
  subtle: false
- file: 06-x.txt
  question: questions/exhauster-journal-bearing-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 7
  slip_value: 32
  note: length 150 mm; the whole oil-to-air difference used for the housing
  open_design: true
  subtle: false
- file: 06-y.txt
  question: questions/exhauster-journal-bearing-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 5
  slip_value: 4.62
  note: l/d of 1.5; digits swapped in the rubbing speed
  open_design: true
  subtle: true
- file: 06-w.txt
  question: questions/exhauster-journal-bearing-design.yaml
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: 3
  slip_value: 0.002
  note: length and speed found; friction coefficient assumed; no dissipation
  open_design: true
  subtle: false
- file: 07-s.txt
  question: questions/jacketed-barrel-hoop-stresses.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Lame's constants, superposed
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/jacketed-barrel-hoop-stresses.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: -27.27
  note: diameters; factor 2 left out of the tube's shrink stress
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/jacketed-barrel-hoop-stresses.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 6
  slip_value: 12925
  note: pressure first; a small error in adding the squares
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/jacketed-barrel-hoop-stresses.yaml
  kind: weak
  marks: 10
  deserved: 1
  slip_line: 3
  slip_value: 124.2
  note: thin cylinder theory
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/cotter-socket-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 08-x.txt
  question: questions/cotter-socket-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 40.9
  note: spigot end taken in single shear
  open_design: false
  subtle: false
- file: 08-y.txt
  question: questions/cotter-socket-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 87
  note: collar diameter miscopied in the data
  open_design: false
  subtle: true
- file: 08-w.txt
  question: questions/cotter-socket-stresses.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: bare results, all right
  open_design: false
  subtle: false
- file: 09-s.txt
  question: questions/riveter-flywheel-speed-drop.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, speeds in rad/s
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/riveter-flywheel-speed-drop.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 5
  slip_value: 44187
  note: kinetic energies; the half left out of the first one
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/riveter-flywheel-speed-drop.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 2
  slip_value: 6160
  note: speeds in rpm; a small error in the subtraction
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/riveter-flywheel-speed-drop.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: 3
  slip_value: 8200
  note: ignores the motor during the stroke and stops before the speed
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/key-as-strong-as-its-shaft.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 10-x.txt
  question: questions/key-as-strong-as-its-shaft.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 45.3
  note: by the force on the key; full height used in crushing
  open_design: false
  subtle: false
- file: 10-y.txt
  question: questions/key-as-strong-as-its-shaft.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 163675
  note: Bhandari; digits swapped in the cube of the diameter
  open_design: false
  subtle: true
- file: 10-w.txt
  question: questions/key-as-strong-as-its-shaft.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 82.5
  note: torque right; key length by a rule of thumb
  open_design: false
  subtle: false
- file: 11-s.txt
  question: questions/feeder-arm-goodman-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Shigley; 40 mm chosen
  open_design: true
  subtle: false
- file: 11-x.txt
  question: questions/feeder-arm-goodman-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 600
  note: sign of the least force lost in the amplitude; 32 mm chosen
  open_design: true
  subtle: false
- file: 11-y.txt
  question: questions/feeder-arm-goodman-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 1
  slip_value: 0.58
  note: equivalent static moment; notch sensitivity miscopied in the data; 38 mm chosen
  open_design: true
  subtle: true
- file: 11-w.txt
  question: questions/feeder-arm-goodman-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: 2
  slip_value: 310
  note: static design on the greatest force; no fatigue
  open_design: true
  subtle: false
- file: 12-s.txt
  question: questions/helix-angle-for-fixed-centres.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/helix-angle-for-fixed-centres.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 1240
  note: transverse module; sine for tangent in the thrust
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/helix-angle-for-fixed-centres.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 3730
  note: pitch diameter from the ratio; digits swapped in the tangential force
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/helix-angle-for-fixed-centres.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 69
  note: spur gear diameter used; helix angle not found
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/conveyor-bracket-channel-weld-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: weld as a line, by components; 9 mm leg
  open_design: true
  subtle: false
- file: 13-x.txt
  question: questions/conveyor-bracket-channel-weld-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 3
  slip_value: 232.5
  note: Khurmi's cosine rule in the throat t; centroid distance taken from the wrong end in the eccentricity
  open_design: true
  subtle: false
- file: 13-y.txt
  question: questions/conveyor-bracket-channel-weld-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 2427750
  note: Shigley's unit polar moment; digits swapped in it; 10 mm leg
  open_design: true
  subtle: true
- file: 13-w.txt
  question: questions/conveyor-bracket-channel-weld-design.yaml
  kind: weak
  marks: 12
  deserved: 3
  slip_line: 3
  slip_value: 94.4
  note: centroid and direct shear only; the moment is ignored
  open_design: true
  subtle: false
- file: 14-s.txt
  question: questions/baler-chain-power-limit.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/baler-chain-power-limit.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 7.2
  note: a stray pi in the chain speed
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/baler-chain-power-limit.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 19.5
  note: pitch miscopied in the data
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/baler-chain-power-limit.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: force right; speed only as a formula; no power
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/conical-pivot-friction.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Khurmi's theory of machines
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/conical-pivot-friction.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 37353
  note: included angle used for the semi-angle
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/conical-pivot-friction.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 4
  slip_value: 34.3
  note: by the normal force; digits swapped in the friction radius
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/conical-pivot-friction.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: 2
  slip_value: 26.3
  note: pressure right; then the flat pivot, uniform wear formula
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/bevel-pair-at-acute-angle.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: handbook, acute bevel gears
  open_design: false
  subtle: false
- file: 16-x.txt
  question: questions/bevel-pair-at-acute-angle.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 316.1
  note: gear angle first; diameter for radius in the cone distance
  open_design: false
  subtle: false
- file: 16-y.txt
  question: questions/bevel-pair-at-acute-angle.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 2.775
  note: a small error in the denominator of the pinion's angle
  open_design: false
  subtle: true
- file: 16-w.txt
  question: questions/bevel-pair-at-acute-angle.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 23.2
  note: formulas for shafts at right angles
  open_design: false
  subtle: false
- file: 17-s.txt
  question: questions/knuckle-fork-load-limits.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/knuckle-fork-load-limits.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 27000
  note: pin taken in single shear
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/knuckle-fork-load-limits.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 28
  note: a small error in the net width
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/knuckle-fork-load-limits.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: formulas only
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/open-ring-safe-pull.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Bhandari, stress left in P
  open_design: false
  subtle: false
- file: 18-x.txt
  question: questions/open-ring-safe-pull.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 8
  slip_value: -82.7
  note: Shigley; direct stress given the wrong sign at the outer fibre
  open_design: false
  subtle: false
- file: 18-y.txt
  question: questions/open-ring-safe-pull.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 1.133
  note: handbook; digits swapped in the shift of the neutral axis
  open_design: false
  subtle: true
- file: 18-w.txt
  question: questions/open-ring-safe-pull.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: 1
  slip_value: 63
  note: straight beam theory
  open_design: false
  subtle: false
- file: 19-s.txt
  question: questions/stage-trap-screw-work.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi; work from the turns
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/stage-trap-screw-work.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 5
  slip_value: 1968
  note: Shigley; 2 pi left out of the work
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/stage-trap-screw-work.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 0.12
  note: work from the efficiency; friction coefficient miscopied in the data
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/stage-trap-screw-work.yaml
  kind: weak
  marks: 7
  deserved: 1.5
  slip_line: 1
  slip_value: 15279
  note: friction ignored in the torque; useful work given for the work put in
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/damper-worm-set-dimensions.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari, designation of the set
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/damper-worm-set-dimensions.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 18.85
  note: axial pitch used as the lead
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/damper-worm-set-dimensions.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 3.97
  note: rubbing speed from the two pitch speeds; a small arithmetic error in the worm's
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/damper-worm-set-dimensions.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: centre distance and wheel speed only
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/woodruff-key-on-magneto-shaft.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: chord by Pythagoras
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/woodruff-key-on-magneto-shaft.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 1
  slip_value: 1900
  note: intersecting chords; shaft diameter used as the radius
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/woodruff-key-on-magneto-shaft.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 5.6
  note: depth miscopied in the data
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/woodruff-key-on-magneto-shaft.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 2
  slip_value: 22
  note: force right; disc diameter taken as the length
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/slipway-haulage-rope.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/slipway-haulage-rope.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 22594
  note: drum radius used for its diameter
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/slipway-haulage-rope.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 3
  slip_value: 22.97
  note: Shigley; digits swapped in the sum of the loads
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/slipway-haulage-rope.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: 1
  slip_value: 15.5
  note: resistance and bending both left out
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/end-welded-strap-leg.yaml
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: direct
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/end-welded-strap-leg.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 4
  slip_value: 3.52
  note: throat multiplied by 0.707 for the leg
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/end-welded-strap-leg.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 3
  slip_value: 7.4
  note: leg first; digits swapped in it
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/end-welded-strap-leg.yaml
  kind: weak
  marks: 4
  deserved: 1
  slip_line: 1
  slip_value: 9.96
  note: one weld only, and the throat called the size
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/rice-huller-flat-belt-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; 71 mm belt
  open_design: true
  subtle: false
- file: 24-x.txt
  question: questions/rice-huller-flat-belt-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 2
  slip_value: 3.305
  note: by stresses; lap of the larger pulley used; 63 mm belt
  open_design: true
  subtle: false
- file: 24-y.txt
  question: questions/rice-huller-flat-belt-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 2
  slip_value: 56.98
  note: Shigley's symbols; 80 mm belt; digits swapped in the torque
  open_design: true
  subtle: true
- file: 24-w.txt
  question: questions/rice-huller-flat-belt-design.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: 3
  slip_value: 2.73
  note: lap taken as 180 degrees; no centrifugal tension, length or initial tension
  open_design: true
  subtle: false
- file: 25-s.txt
  question: questions/plate-shear-flywheel-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; rim 88 x 141
  open_design: true
  subtle: false
- file: 25-x.txt
  question: questions/plate-shear-flywheel-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 0.24
  note: Khurmi, by rim speed; the fluctuation doubled as if it were plus or minus
  open_design: true
  subtle: false
- file: 25-y.txt
  question: questions/plate-shear-flywheel-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 1
  slip_value: 7800
  note: by the extreme speeds; density miscopied in the data; rim 85 x 136
  open_design: true
  subtle: true
- file: 25-w.txt
  question: questions/plate-shear-flywheel-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 4
  slip_value: 387
  note: mass without the rim's share; no section or stress worked
  open_design: true
  subtle: false
- file: 26-s.txt
  question: questions/long-block-brake-torque.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 26-x.txt
  question: questions/long-block-brake-torque.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 201058
  note: drum diameter used as the radius
  open_design: false
  subtle: false
- file: 26-y.txt
  question: questions/long-block-brake-torque.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 2
  slip_value: 2.63
  note: a small error in the denominator of the equivalent coefficient
  open_design: false
  subtle: true
- file: 26-w.txt
  question: questions/long-block-brake-torque.yaml
  kind: weak
  marks: 7
  deserved: 3
  slip_line: 3
  slip_value: 471.9
  note: no equivalent coefficient; treated as a short block
  open_design: false
  subtle: false
- file: 27-s.txt
  question: questions/valve-body-triaxial-yield.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/valve-body-triaxial-yield.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 220.6
  note: the half left out of the distortion energy stress
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/valve-body-triaxial-yield.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: -54
  note: expanded form; third principal stress miscopied in the data
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/valve-body-triaxial-yield.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: 1
  slip_value: 42.5
  note: third stress ignored in both theories
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/forklift-plate-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; 160 and 232 mm, force for the design torque
  open_design: true
  subtle: false
- file: 28-x.txt
  question: questions/forklift-plate-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 0.2438
  note: Khurmi, in radii; only one friction face counted
  open_design: true
  subtle: false
- file: 28-y.txt
  question: questions/forklift-plate-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 8
  slip_value: 3086
  note: handbook; 158 and 230 mm; digits swapped in the axial force
  open_design: true
  subtle: true
- file: 28-w.txt
  question: questions/forklift-plate-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 4
  slip_value: 66.2
  note: uniform pressure and no service factor; no spring force
  open_design: true
  subtle: false
- file: 29-s.txt
  question: questions/cooling-tower-flange-coupling-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi; 50 mm shaft, key and hub lengthened to 80 mm
  open_design: true
  subtle: false
- file: 29-x.txt
  question: questions/cooling-tower-flange-coupling-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 8
  slip_value: 1718
  note: Bhandari; square key; bolt circle diameter used as the radius
  open_design: true
  subtle: false
- file: 29-y.txt
  question: questions/cooling-tower-flange-coupling-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 1
  slip_value: 763.1
  note: handbook; 55 mm shaft, 6 bolts; digits swapped in the running torque
  open_design: true
  subtle: true
- file: 29-w.txt
  question: questions/cooling-tower-flange-coupling-design.yaml
  kind: weak
  marks: 14
  deserved: 4
  slip_line: 2
  slip_value: 42.2
  note: starting factor left out; proportions only, with no checks
  open_design: true
  subtle: false
- file: 30-s.txt
  question: questions/mine-car-axle-diameter.yaml
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: by the reaction
  open_design: false
  subtle: false
- file: 30-x.txt
  question: questions/mine-car-axle-diameter.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 2
  slip_value: 70.2
  note: 16 for 32 in the section modulus
  open_design: false
  subtle: false
- file: 30-y.txt
  question: questions/mine-car-axle-diameter.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 1
  slip_value: 650
  note: a small error in the longer span
  open_design: false
  subtle: true
- file: 30-w.txt
  question: questions/mine-car-axle-diameter.yaml
  kind: weak
  marks: 4
  deserved: 1
  slip_line: 1
  slip_value: 5.7
  note: moment for a central load; diameter not worked
  open_design: false
  subtle: false
- file: 31-s.txt
  question: questions/aerator-shaft-strength-and-twist.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/aerator-shaft-strength-and-twist.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 6
  slip_value: 133009
  note: twist left in degrees
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/aerator-shaft-strength-and-twist.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 0.8125
  note: Bhandari's 584 formula; digits swapped in the hollow factor
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/aerator-shaft-strength-and-twist.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 4
  slip_value: 78.2
  note: torque right; solid shaft formula; no twist
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/printing-press-tooth-stress.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Lewis with Barth's factor
  open_design: false
  subtle: false
- file: 32-x.txt
  question: questions/printing-press-tooth-stress.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 17.47
  note: Khurmi's form; pi counted twice
  open_design: false
  subtle: false
- file: 32-y.txt
  question: questions/printing-press-tooth-stress.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 45
  note: by the torque; face width miscopied in the data
  open_design: false
  subtle: true
- file: 32-w.txt
  question: questions/printing-press-tooth-stress.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 3
  slip_value: 35
  note: bare speed and force; stress without the velocity factor
  open_design: false
  subtle: false
- file: 33-s.txt
  question: questions/curved-bar-pure-bending.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Winkler, neutral radius by the logarithm
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/curved-bar-pure-bending.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: -120.4
  note: inner radius used in the outer fibre's stress
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/curved-bar-pure-bending.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 4
  slip_value: 26.09
  note: by the integral of dA/r; a small error in the distance to the inner fibre
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/curved-bar-pure-bending.yaml
  kind: weak
  marks: 8
  deserved: 1
  slip_line: 1
  slip_value: 92
  note: straight beam theory
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/canopy-hanger-knuckle-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi's proportions; pin enlarged to 40 mm and eye to 80 mm
  open_design: true
  subtle: false
- file: 34-x.txt
  question: questions/canopy-hanger-knuckle-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 6
  slip_value: 31.19
  note: Bhandari; 16 for 32 in the bending of the pin
  open_design: true
  subtle: false
- file: 34-y.txt
  question: questions/canopy-hanger-knuckle-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 5
  slip_value: 486000
  note: 32 mm rod; digits swapped in the pin's bending moment
  open_design: true
  subtle: true
- file: 34-w.txt
  question: questions/canopy-hanger-knuckle-design.yaml
  kind: weak
  marks: 12
  deserved: 5
  slip_line: null
  slip_value: null
  note: proportions and pin shear only; bending and the other checks left out
  open_design: true
  subtle: false
- file: 35-s.txt
  question: questions/indexing-shaft-varying-torque.yaml
  kind: sound
  marks: 9
  deserved: 9
  slip_line: null
  slip_value: null
  note: Shigley
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/indexing-shaft-varying-torque.yaml
  kind: slip
  marks: 9
  deserved: 7
  slip_line: 3
  slip_value: 440
  note: equivalent moments; the torque's range taken as its amplitude
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/indexing-shaft-varying-torque.yaml
  kind: slip
  marks: 9
  deserved: 8
  slip_line: 1
  slip_value: 250
  note: by the extreme stresses; endurance limit miscopied in the data
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/indexing-shaft-varying-torque.yaml
  kind: weak
  marks: 9
  deserved: 2
  slip_line: 4
  slip_value: 5.02
  note: static check on the peak loads
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/wood-chipper-v-belt-tensions.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, by logarithms
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/wood-chipper-v-belt-tensions.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 2
  slip_value: 0.3249
  note: whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/wood-chipper-v-belt-tensions.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 5
  slip_value: 4.54
  note: by the torque; digits swapped in the tension ratio
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/wood-chipper-v-belt-tensions.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: 2
  slip_value: 1.74
  note: flat belt ratio and the whole power on one belt
  open_design: false
  subtle: false
