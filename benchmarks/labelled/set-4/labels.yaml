# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/six-rivet-bracket.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; cosine rule at the corner rivet
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/six-rivet-bracket.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 4
  slip_value: 37700
  note: components in kN; the two middle rivets left out of the sum of r^2
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/six-rivet-bracket.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 6
  slip_value: 11970
  note: Bhandari's constant C; two digits of the secondary force swapped
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/six-rivet-bracket.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 4
  slip_value: 14.8
  note: moment shared equally among the rivets, forces added as scalars
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/piston-pin-stresses.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: section modulus route, with words between lines
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/piston-pin-stresses.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: 49
  note: I and y route; pin taken in single shear
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/piston-pin-stresses.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 34
  note: bearing length miscopied as 34 in the data
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/piston-pin-stresses.yaml
  kind: weak
  marks: 8
  deserved: 4.5
  slip_line: 4
  slip_value: 99.2
  note: load, pressure and moment right; pin treated as solid; no shear stress
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/line-shaft-rigidity-design.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: handbook forms with the constant 584; 70 mm
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/line-shaft-rigidity-design.yaml
  kind: slip
  marks: 8
  deserved: 5.5
  slip_line: 6
  slip_value: 37290
  note: twist left in degrees, so strength seems to govern
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/line-shaft-rigidity-design.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 21.53
  note: SI base units; two digits of the angular speed swapped
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/line-shaft-rigidity-design.yaml
  kind: weak
  marks: 8
  deserved: 4
  slip_line: null
  slip_value: null
  note: strength only, rigidity ignored
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/worm-reducer-efficiency-and-heat.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; efficiency with the pressure angle
  open_design: false
  subtle: false
- file: 04-x.txt
  question: questions/worm-reducer-efficiency-and-heat.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 19.79
  note: virtual friction angle; lead taken as one pitch
  open_design: false
  subtle: false
- file: 04-y.txt
  question: questions/worm-reducer-efficiency-and-heat.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 8
  slip_value: 999
  note: Shigley; small error in the subtraction for the heat
  open_design: false
  subtle: true
- file: 04-w.txt
  question: questions/worm-reducer-efficiency-and-heat.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 4
  slip_value: 4.75
  note: geometry only; pitch-line speed given as the rubbing speed
  open_design: false
  subtle: false
- file: 05-s.txt
  question: questions/preloaded-bolt-load-sharing.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's joint constant
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/preloaded-bolt-load-sharing.yaml
  kind: slip
  marks: 8
  deserved: 5.5
  slip_line: 2
  slip_value: 0.738
  note: members' stiffness in the numerator of the bolt's share
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/preloaded-bolt-load-sharing.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 175
  note: stiffness ratio a; area miscopied as 175
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/preloaded-bolt-load-sharing.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: 2
  slip_value: 50
  note: right fraction, then the whole load added to the preload
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/reversed-stress-finite-life.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari's similar triangles on the log diagram
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/reversed-stress-finite-life.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 5
  slip_value: 2562
  note: Basquin constants; minutes reported as hours
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/reversed-stress-finite-life.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 0.3942
  note: log interpolation; two digits of a logarithm swapped
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/reversed-stress-finite-life.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 3
  slip_value: 827000
  note: interpolates on linear axes
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/lightly-loaded-journal-friction.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley; Petroff in the usual form
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/lightly-loaded-journal-friction.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 1444
  note: diameter over radial clearance for r/c
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/lightly-loaded-journal-friction.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 1570
  note: friction from S; speed miscopied as 1570
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/lightly-loaded-journal-friction.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: pressure right, other formulas quoted but not used
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/pump-rod-cotter-design.yaml
  kind: sound
  marks: 16
  deserved: 16
  slip_line: null
  slip_value: null
  note: Khurmi's order; crushing sets the spigot, bending sets the cotter
  open_design: true
  subtle: false
- file: 08-x.txt
  question: questions/pump-rod-cotter-design.yaml
  kind: slip
  marks: 16
  deserved: 14
  slip_line: 18
  slip_value: 97.73
  note: Bhandari's proportions and checks; cotter width from single shear
  open_design: true
  subtle: false
- file: 08-y.txt
  question: questions/pump-rod-cotter-design.yaml
  kind: slip
  marks: 16
  deserved: 14.5
  slip_line: 13
  slip_value: 323300
  note: handbook symbols, thicker cotter; small arithmetic error in the cotter's moment
  open_design: true
  subtle: true
- file: 08-w.txt
  question: questions/pump-rod-cotter-design.yaml
  kind: weak
  marks: 16
  deserved: 5
  slip_line: null
  slip_value: null
  note: rod sized, all else by proportion with no checks
  open_design: true
  subtle: false
- file: 09-s.txt
  question: questions/trapezoidal-hook-stresses.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Winkler formula for a trapezium
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/trapezoidal-hook-stresses.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 8
  slip_value: 3300000
  note: handbook; moment arm taken as the inner radius
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/trapezoidal-hook-stresses.yaml
  kind: slip
  marks: 12
  deserved: 10.5
  slip_line: 4
  slip_value: 7.84
  note: Shigley; two digits of the eccentricity swapped
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/trapezoidal-hook-stresses.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: 3
  slip_value: 102.9
  note: straight-beam theory
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/workshop-screw-jack-design.yaml
  kind: sound
  marks: 20
  deserved: 20
  slip_line: null
  slip_value: null
  note: Khurmi; 40 x 7 thread, uniform pressure under the cup, Johnson
  open_design: true
  subtle: false
- file: 10-x.txt
  question: questions/workshop-screw-jack-design.yaml
  kind: slip
  marks: 20
  deserved: 17.5
  slip_line: 13
  slip_value: 390
  note: Bhandari; 42 x 7 thread; cup torque with the mean diameter for the radius
  open_design: true
  subtle: false
- file: 10-y.txt
  question: questions/workshop-screw-jack-design.yaml
  kind: slip
  marks: 20
  deserved: 18.5
  slip_line: 3
  slip_value: 262.4
  note: Shigley's torque and von Mises, 44 x 7 thread; two digits of the thread torque swapped
  open_design: true
  subtle: true
- file: 10-w.txt
  question: questions/workshop-screw-jack-design.yaml
  kind: weak
  marks: 20
  deserved: 6
  slip_line: null
  slip_value: null
  note: screw for compression only with no combined check; cup friction, buckling and body missing
  open_design: true
  subtle: false
- file: 11-s.txt
  question: questions/wall-bracket-bolts-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi's equivalent tensile load; M18 by core diameter
  open_design: true
  subtle: false
- file: 11-x.txt
  question: questions/wall-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 19290
  note: stresses left in the area A; only one bolt counted in each row
  open_design: true
  subtle: false
- file: 11-y.txt
  question: questions/wall-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 1
  slip_value: 230
  note: load per unit distance; overhang miscopied as 230
  open_design: true
  subtle: true
- file: 11-w.txt
  question: questions/wall-bracket-bolts-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: 2
  slip_value: 60
  note: direct load only, tilting ignored
  open_design: true
  subtle: false
- file: 12-s.txt
  question: questions/sluice-gate-screw.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: friction-angle route
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/sluice-gate-screw.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 222.8
  note: Shigley's formulas; collar diameter used as its radius
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/sluice-gate-screw.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 4798
  note: effort at the mean radius; two digits of the raising effort swapped
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/sluice-gate-screw.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 3
  slip_value: 120
  note: collar left out, no lowering torque, useful power only
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/hydraulic-cylinder-wall-design.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Lamé; wall rounded to 30 mm and checked
  open_design: true
  subtle: false
- file: 13-x.txt
  question: questions/hydraulic-cylinder-wall-design.yaml
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 3
  slip_value: 57.22
  note: bore used as the inner radius
  open_design: true
  subtle: false
- file: 13-y.txt
  question: questions/hydraulic-cylinder-wall-design.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 1.833
  note: solved for the outer radius; 52 - 14 taken as 36
  open_design: true
  subtle: true
- file: 13-w.txt
  question: questions/hydraulic-cylinder-wall-design.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 2
  slip_value: 24.2
  note: thin-cylinder formula
  open_design: true
  subtle: false
- file: 14-s.txt
  question: questions/mill-rope-drive.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; common logarithms
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/mill-rope-drive.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 0.3677
  note: whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/mill-rope-drive.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 1.51
  note: one-line power formula; rope mass miscopied as 1.51
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/mill-rope-drive.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 3
  slip_value: 2.11
  note: flat-belt ratio, centrifugal tension found but not used
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/tie-rod-knuckle-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Bhandari; pin sized by bending, all checks made
  open_design: true
  subtle: false
- file: 15-x.txt
  question: questions/tie-rod-knuckle-design.yaml
  kind: slip
  marks: 14
  deserved: 11.5
  slip_line: 7
  slip_value: 12570
  note: Khurmi's proportions; polar modulus used in bending, so the pin is left too small
  open_design: true
  subtle: false
- file: 15-y.txt
  question: questions/tie-rod-knuckle-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 5
  slip_value: 858.4
  note: eye sized from shear; two digits of the pin's moment swapped
  open_design: true
  subtle: true
- file: 15-w.txt
  question: questions/tie-rod-knuckle-design.yaml
  kind: weak
  marks: 14
  deserved: 5
  slip_line: null
  slip_value: null
  note: proportions and one check; pin bending ignored
  open_design: true
  subtle: false
- file: 16-s.txt
  question: questions/fan-helical-gear-design.yaml
  kind: sound
  marks: 20
  deserved: 20
  slip_line: null
  slip_value: null
  note: data handbook; module by trial, service factor kept in the dynamic load
  open_design: true
  subtle: false
- file: 16-x.txt
  question: questions/fan-helical-gear-design.yaml
  kind: slip
  marks: 20
  deserved: 17.5
  slip_line: 14
  slip_value: 2.667
  note: beam strength checked at a trial module; ratio factor of an internal gear
  open_design: true
  subtle: false
- file: 16-y.txt
  question: questions/fan-helical-gear-design.yaml
  kind: slip
  marks: 20
  deserved: 18.5
  slip_line: 13
  slip_value: 8589
  note: Bhandari's hardness relation; two digits of the dynamic increment swapped
  open_design: true
  subtle: true
- file: 16-w.txt
  question: questions/fan-helical-gear-design.yaml
  kind: weak
  marks: 20
  deserved: 5
  slip_line: 2
  slip_value: 0.116
  note: treated as spur gears; stops after the sizes
  open_design: true
  subtle: false
- file: 17-s.txt
  question: questions/tubular-strut-buckling.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's parabola
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/tubular-strut-buckling.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 6
  slip_value: 169600
  note: 2 for 4 in the denominator of Johnson's formula
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/tubular-strut-buckling.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 6
  slip_value: 1081
  note: two digits of the area swapped, after k was found directly
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/tubular-strut-buckling.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 4
  slip_value: 341000
  note: Euler used with no test of the range
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/punch-flywheel-mass.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; mean speed and coefficient of fluctuation
  open_design: false
  subtle: false
- file: 18-x.txt
  question: questions/punch-flywheel-mass.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 6
  slip_value: 44.59
  note: the half left out of the kinetic energy
  open_design: false
  subtle: false
- file: 18-y.txt
  question: questions/punch-flywheel-mass.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 5
  slip_value: 158.1
  note: kinetic energies at the two speeds; small error in a subtraction
  open_design: false
  subtle: true
- file: 18-w.txt
  question: questions/punch-flywheel-mass.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 15830
  note: motor sized for the punching time; flywheel given the whole energy
  open_design: false
  subtle: false
- file: 19-s.txt
  question: questions/reducer-spur-gear-design.yaml
  kind: sound
  marks: 20
  deserved: 20
  slip_line: null
  slip_value: null
  note: Khurmi; cubic in the module solved by trial
  open_design: true
  subtle: false
- file: 19-x.txt
  question: questions/reducer-spur-gear-design.yaml
  kind: slip
  marks: 20
  deserved: 17
  slip_line: 13
  slip_value: 0.4389
  note: handbook trials; the gear's diameter used in the wear load
  open_design: true
  subtle: false
- file: 19-y.txt
  question: questions/reducer-spur-gear-design.yaml
  kind: slip
  marks: 20
  deserved: 18.5
  slip_line: 2
  slip_value: 320
  note: deformation factor miscopied as 320; Bhandari's hardness relation
  open_design: true
  subtle: true
- file: 19-w.txt
  question: questions/reducer-spur-gear-design.yaml
  kind: weak
  marks: 20
  deserved: 7
  slip_line: 4
  slip_value: 18570
  note: pinion assumed weaker, no service factor; no dynamic load or hardness
  open_design: true
  subtle: false
- file: 20-s.txt
  question: questions/pump-flange-coupling-design.yaml
  kind: sound
  marks: 16
  deserved: 16
  slip_line: null
  slip_value: null
  note: Bhandari; hub lengthened for the key in crushing
  open_design: true
  subtle: false
- file: 20-x.txt
  question: questions/pump-flange-coupling-design.yaml
  kind: slip
  marks: 16
  deserved: 13
  slip_line: 2
  slip_value: 397.9
  note: Khurmi with a square key; divides by the service factor
  open_design: true
  subtle: false
- file: 20-y.txt
  question: questions/pump-flange-coupling-design.yaml
  kind: slip
  marks: 16
  deserved: 15
  slip_line: 8
  slip_value: 2421
  note: forces at each radius, 50 mm shaft; two digits of the bolt force swapped
  open_design: true
  subtle: true
- file: 20-w.txt
  question: questions/pump-flange-coupling-design.yaml
  kind: weak
  marks: 16
  deserved: 5
  slip_line: 1
  slip_value: 517
  note: no service factor; proportions with no checks
  open_design: true
  subtle: false
- file: 21-s.txt
  question: questions/gear-hub-key-design.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: standard 14 x 9 key; crushing governs
  open_design: true
  subtle: false
- file: 21-x.txt
  question: questions/gear-hub-key-design.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 36.2
  note: full height taken in crushing
  open_design: true
  subtle: false
- file: 21-y.txt
  question: questions/gear-hub-key-design.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 724.7
  note: Khurmi's 16 x 10 key; two digits of the torque swapped
  open_design: true
  subtle: true
- file: 21-w.txt
  question: questions/gear-hub-key-design.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: rule-of-thumb sizes, no stress used
  open_design: true
  subtle: false
- file: 22-s.txt
  question: questions/pin-in-tension-and-shear.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: stresses left in terms of d
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/pin-in-tension-and-shear.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 96.72
  note: equivalent loads; greatest shear set against the full tensile allowable
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/pin-in-tension-and-shear.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 21879
  note: principal stresses in terms of A; small error in the first
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/pin-in-tension-and-shear.yaml
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: loads treated separately, no theory of failure applied
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/multi-plate-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: six surfaces, four and three discs
  open_design: true
  subtle: false
- file: 23-x.txt
  question: questions/multi-plate-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 4
  slip_value: 66.8
  note: handbook; mean diameter used as the friction radius
  open_design: true
  subtle: false
- file: 23-y.txt
  question: questions/multi-plate-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 5
  slip_value: 4686
  note: Bhandari with five surfaces; small arithmetic error in the final force
  open_design: true
  subtle: true
- file: 23-w.txt
  question: questions/multi-plate-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 2
  slip_value: 6680
  note: uniform pressure assumed; no final force or pressure
  open_design: true
  subtle: false
- file: 24-s.txt
  question: questions/air-receiver-stresses.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: by strains
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/air-receiver-stresses.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 6
  slip_value: 357.7
  note: closed formulas; hoop strain counted once in the volume
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/air-receiver-stresses.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 210
  note: modulus miscopied as 210 GPa
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/air-receiver-stresses.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 4
  slip_value: 0.259
  note: stresses right; Poisson's effect ignored, no volume
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/weight-dropped-on-collar.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: impact factor from the static extension
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/weight-dropped-on-collar.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 1244
  note: length left in metres under the root
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/weight-dropped-on-collar.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 36840
  note: energy balance with the rod as a spring; two digits of the stiffness swapped
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/weight-dropped-on-collar.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 2
  slip_value: 2
  note: treated as a suddenly applied load
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/press-return-spring-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; 8.5 mm wire and ten active coils
  open_design: true
  subtle: false
- file: 26-x.txt
  question: questions/press-return-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 59.83
  note: index squared for cubed in the number of coils
  open_design: true
  subtle: false
- file: 26-y.txt
  question: questions/press-return-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 9
  slip_value: 146.9
  note: Khurmi with SWG wire; small addition error in the free length
  open_design: true
  subtle: true
- file: 26-w.txt
  question: questions/press-return-spring-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 1
  slip_value: 7.4
  note: no Wahl factor; no clearance or pitch
  open_design: true
  subtle: false
- file: 27-s.txt
  question: questions/ball-bearing-life-with-thrust.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: in newtons
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/ball-bearing-life-with-thrust.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 968.8
  note: roller-bearing exponent
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/ball-bearing-life-with-thrust.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 57.2
  note: rating miscopied as 57.2 kN
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/ball-bearing-life-with-thrust.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 9.44
  note: equivalent load only; life with no exponent or service factor
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/boiler-long-seam-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi; pitch limited by the boiler regulations
  open_design: true
  subtle: false
- file: 28-x.txt
  question: questions/boiler-long-seam-design.yaml
  kind: slip
  marks: 14
  deserved: 11.5
  slip_line: 3
  slip_value: 56100
  note: rivets taken in single shear
  open_design: true
  subtle: false
- file: 28-y.txt
  question: questions/boiler-long-seam-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 12
  slip_value: 76
  note: three efficiencies compared; small arithmetic error in the tearing efficiency
  open_design: true
  subtle: true
- file: 28-w.txt
  question: questions/boiler-long-seam-design.yaml
  kind: weak
  marks: 14
  deserved: 5
  slip_line: 3
  slip_value: 72
  note: plate and rivet sized; pitch by rule of thumb, no strengths
  open_design: true
  subtle: false
- file: 29-s.txt
  question: questions/mixer-shaft-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: equivalent twisting and bending moments
  open_design: true
  subtle: false
- file: 29-x.txt
  question: questions/mixer-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 1381000
  note: ASME form; the two shock factors interchanged
  open_design: true
  subtle: false
- file: 29-y.txt
  question: questions/mixer-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 1
  slip_value: 460
  note: bending moment miscopied as 460
  open_design: true
  subtle: true
- file: 29-w.txt
  question: questions/mixer-shaft-design.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: null
  slip_value: null
  note: torsion and bending taken separately
  open_design: true
  subtle: false
- file: 30-s.txt
  question: questions/blower-flexible-coupling-design.yaml
  kind: sound
  marks: 20
  deserved: 20
  slip_line: null
  slip_value: null
  note: Khurmi; enlarged pin with a brass sleeve, hub lengthened for the key
  open_design: true
  subtle: false
- file: 30-x.txt
  question: questions/blower-flexible-coupling-design.yaml
  kind: slip
  marks: 20
  deserved: 17
  slip_line: 9
  slip_value: 536.5
  note: Bhandari's square bush; pin force from the pitch diameter, not the radius
  open_design: true
  subtle: false
- file: 30-y.txt
  question: questions/blower-flexible-coupling-design.yaml
  kind: slip
  marks: 20
  deserved: 18.5
  slip_line: 10
  slip_value: 20220
  note: 45 mm shaft; two digits of the pin's moment swapped
  open_design: true
  subtle: true
- file: 30-w.txt
  question: questions/blower-flexible-coupling-design.yaml
  kind: weak
  marks: 20
  deserved: 7
  slip_line: 7
  slip_value: 6.31
  note: shaft and proportions; pins in direct shear only, bushes not sized
  open_design: true
  subtle: false
- file: 31-s.txt
  question: questions/welded-stub-shaft-stresses.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi's ring formulas
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/welded-stub-shaft-stresses.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 169600
  note: weld as a line; polar unit moment used in bending
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/welded-stub-shaft-stresses.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 7.7
  note: force per unit length; throat coefficient written as 0.77
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/welded-stub-shaft-stresses.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 1
  slip_value: 2830
  note: stresses in the solid bar, not in the weld
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/countershaft-gear-and-pulley.yaml
  kind: sound
  marks: 16
  deserved: 16
  slip_line: null
  slip_value: null
  note: two planes, moments at both stations
  open_design: false
  subtle: false
- file: 32-x.txt
  question: questions/countershaft-gear-and-pulley.yaml
  kind: slip
  marks: 16
  deserved: 13
  slip_line: 4
  slip_value: 1592
  note: difference of the belt tensions taken as the load on the shaft
  open_design: false
  subtle: false
- file: 32-y.txt
  question: questions/countershaft-gear-and-pulley.yaml
  kind: slip
  marks: 16
  deserved: 14.5
  slip_line: 4
  slip_value: 3.168
  note: in kN; two digits of a reaction swapped
  open_design: false
  subtle: true
- file: 32-w.txt
  question: questions/countershaft-gear-and-pulley.yaml
  kind: weak
  marks: 16
  deserved: 5.5
  slip_line: 7
  slip_value: 36.5
  note: loads found; no reactions, shaft sized for torsion alone
  open_design: false
  subtle: false
- file: 33-s.txt
  question: questions/helical-pinion-forces.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: by the torque
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/helical-pinion-forces.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 8
  slip_value: 756.8
  note: by the velocity; sine for tangent in the axial force
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/helical-pinion-forces.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 104.9
  note: two digits of the torque swapped
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/helical-pinion-forces.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 104
  note: spur-gear formulas throughout
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/fluctuating-tie-rod-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Soderberg solved for the area; 40 mm
  open_design: true
  subtle: false
- file: 34-x.txt
  question: questions/fluctuating-tie-rod-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 90
  note: load range used as the amplitude
  open_design: true
  subtle: false
- file: 34-y.txt
  question: questions/fluctuating-tie-rod-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 176.3
  note: equivalent static load; two digits of the endurance limit swapped
  open_design: true
  subtle: true
- file: 34-w.txt
  question: questions/fluctuating-tie-rod-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: 3
  slip_value: 548
  note: static design on the peak load
  open_design: true
  subtle: false
