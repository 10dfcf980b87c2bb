# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/spindle-strength-for-short-life.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Bhandari; similar triangles on the log-log diagram
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/spindle-strength-for-short-life.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 5
  slip_value: -0.08253
  note: Shigley's a and b; divides by 6 decades instead of 3 in the exponent
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/spindle-strength-for-short-life.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 0.58
  note: power law from the thousand-cycle point; size factor copied as 0.58
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/spindle-strength-for-short-life.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 4
  slip_value: 622
  note: endurance limit right; interpolates on linear axes
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/motorcycle-caliper-brake.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's annular pad; pressure from the torque first, then the force
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/motorcycle-caliper-brake.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 7456
  note: the whole torque is put on one pad
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/motorcycle-caliper-brake.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 5
  slip_value: 3278
  note: force from the torque; two digits of the force swapped
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/motorcycle-caliper-brake.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 1
  slip_value: 121.1
  note: uniform pressure theory, and the mean pressure given as the greatest
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/hand-winch-crank-journal.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; stresses by section moduli, then the principal stress formulas
  open_design: false
  subtle: false
- file: 03-x.txt
  question: questions/hand-winch-crank-journal.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 5
  slip_value: 70.39
  note: I and J route; torsional stress found with I in place of J
  open_design: false
  subtle: false
- file: 03-y.txt
  question: questions/hand-winch-crank-journal.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 70488
  note: equivalent moments; the cube of the diameter is misworked
  open_design: false
  subtle: true
- file: 03-w.txt
  question: questions/hand-winch-crank-journal.yaml
  kind: weak
  marks: 8
  deserved: 4
  slip_line: 3
  slip_value: 83.6
  note: both component stresses right; adds them for the principal stress
  open_design: false
  subtle: false
- file: 04-s.txt
  question: questions/line-shaft-split-muff-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; 55 mm shaft, 16 by 10 keys checked, M22 bolts
  open_design: true
  subtle: false
- file: 04-x.txt
  question: questions/line-shaft-split-muff-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 11
  slip_value: 9047
  note: friction from the contact pressure; all six bolts counted on one shaft instead of three
  open_design: true
  subtle: false
- file: 04-y.txt
  question: questions/line-shaft-split-muff-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 12
  slip_value: 18.48
  note: handbook; 56 mm shaft; divides the core by 0.94 instead of 0.84
  open_design: true
  subtle: true
- file: 04-w.txt
  question: questions/line-shaft-split-muff-design.yaml
  kind: weak
  marks: 12
  deserved: 5
  slip_line: null
  slip_value: null
  note: shaft and muff right; key by proportion with no check; bolts guessed
  open_design: true
  subtle: false
- file: 05-s.txt
  question: questions/ram-barrel-lame-stresses.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Lamé constants from the boundary conditions
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/ram-barrel-lame-stresses.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: 30.25
  note: diameter form; radial stress taken as tensile in the greatest shear
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/ram-barrel-lame-stresses.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 4100
  note: radius form; the difference of the squared radii is misworked
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/ram-barrel-lame-stresses.yaml
  kind: weak
  marks: 8
  deserved: 1
  slip_line: 2
  slip_value: 77
  note: thin-cylinder theory
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/helical-pair-geometry.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: terse and direct
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/helical-pair-geometry.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 25.17
  note: cosine squared for cubed in the virtual teeth
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/helical-pair-geometry.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 86
  note: Shigley's symbols; gear teeth copied as 86
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/helical-pair-geometry.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: 1
  slip_value: 3.65
  note: multiplies by the cosine throughout; only the centre distance method stands
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/hammer-mill-v-belt-layout.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; radii in metres, the 2.3 log form
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/hammer-mill-v-belt-layout.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 0.34
  note: whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/hammer-mill-v-belt-layout.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 2.681
  note: handbook; digits swapped in the lap angle in radians
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/hammer-mill-v-belt-layout.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 4
  slip_value: 1.87
  note: speed right; length without its last term; half a turn of lap and the flat-belt ratio
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/relief-valve-spring-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Bhandari; 5.5 mm wire, 13 active coils, actual rate used for the free length
  open_design: true
  subtle: false
- file: 08-x.txt
  question: questions/relief-valve-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 9
  slip_value: 120
  note: 6 mm wire; the lift is taken as the whole compression in the free length
  open_design: true
  subtle: false
- file: 08-y.txt
  question: questions/relief-valve-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 7
  slip_value: 261
  note: Khurmi with SWG wire; the cube of the index written as 261
  open_design: true
  subtle: true
- file: 08-w.txt
  question: questions/relief-valve-spring-design.yaml
  kind: weak
  marks: 12
  deserved: 3
  slip_line: 2
  slip_value: 4.07
  note: sizes the wire on the shut load with no Wahl factor; full load over the lift for the coils; no free length or pitch
  open_design: true
  subtle: false
- file: 09-s.txt
  question: questions/lug-side-fillet-lengths.yaml
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: load per millimetre of weld
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/lug-side-fillet-lengths.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 3
  slip_value: 208.5
  note: forgets that there are two welds
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/lug-side-fillet-lengths.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 1
  slip_value: 96
  note: pull copied as 96 kN
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/lug-side-fillet-lengths.yaml
  kind: weak
  marks: 4
  deserved: 1.5
  slip_line: 1
  slip_value: 8
  note: leg taken for the throat, and no allowance added
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/nested-bogie-springs-sharing.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: rates in parallel
  open_design: false
  subtle: false
- file: 10-x.txt
  question: questions/nested-bogie-springs-sharing.yaml
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 7
  slip_value: 180.2
  note: load ratio from equal deflections; mean radius put for the diameter in the stress
  open_design: false
  subtle: false
- file: 10-y.txt
  question: questions/nested-bogie-springs-sharing.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 79.47
  note: handbook; digits swapped in the outer rate
  open_design: false
  subtle: true
- file: 10-w.txt
  question: questions/nested-bogie-springs-sharing.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 1
  slip_value: 3750
  note: shares the load equally; Wahl factor and stress formula right
  open_design: false
  subtle: false
- file: 11-s.txt
  question: questions/blower-centrifugal-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; forces left in the unknown mass
  open_design: true
  subtle: false
- file: 11-x.txt
  question: questions/blower-centrifugal-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 6
  slip_value: 1.429
  note: normal force first; the speed fraction is not squared
  open_design: true
  subtle: false
- file: 11-y.txt
  question: questions/blower-centrifugal-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 101
  note: Bhandari; radius of the centre of mass copied as 101 mm
  open_design: true
  subtle: true
- file: 11-w.txt
  question: questions/blower-centrifugal-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 4
  slip_value: 0.43
  note: torque and length right; ignores the spring in the mass; no width or spring force
  open_design: true
  subtle: false
- file: 12-s.txt
  question: questions/sprocket-key-least-lengths.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: force on the key, then the two areas
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/sprocket-key-least-lengths.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 15158
  note: torque divided by the diameter instead of the radius
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/sprocket-key-least-lengths.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 5
  slip_value: 560
  note: small arithmetic error in the crushing strength per millimetre
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/sprocket-key-least-lengths.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 3
  slip_value: 28
  note: bare results, with the full height used in crushing
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/gusset-point-mohr-circle.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Mohr's circle
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/gusset-point-mohr-circle.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 6
  slip_value: 0.6176
  note: principal stress formula; the factor 2 is dropped from the angle formula
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/gusset-point-mohr-circle.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 1674
  note: square of the shear stress written as 1674
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/gusset-point-mohr-circle.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: formulas only
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/wood-block-band-brake-torque.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi's band and block formula
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/wood-block-band-brake-torque.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 1
  slip_value: 1.1882
  note: the whole block angle is used for the half angle
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/wood-block-band-brake-torque.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 100
  note: slack arm copied as 100 mm
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/wood-block-band-brake-torque.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 1500
  note: plain band formula, lever force taken as the tight tension, drum radius
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/turbine-journal-mckee-loss.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi's form of McKee's equation
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/turbine-journal-mckee-loss.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 1636
  note: radial clearance used with the diameter
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/turbine-journal-mckee-loss.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 5
  slip_value: 6.216
  note: viscosity in centipoise; digits swapped in the rubbing speed
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/turbine-journal-mckee-loss.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 2
  slip_value: 0.002
  note: pressure right; takes the leakage factor for the coefficient of friction
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/feeder-chain-links-and-speed.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari's link formula
  open_design: false
  subtle: false
- file: 16-x.txt
  question: questions/feeder-chain-links-and-speed.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 144.3
  note: 360 degrees for 180 in the pitch diameter
  open_design: false
  subtle: false
- file: 16-y.txt
  question: questions/feeder-chain-links-and-speed.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 38.06
  note: centre distance in pitches misworked, which changes the count of links
  open_design: false
  subtle: true
- file: 16-w.txt
  question: questions/feeder-chain-links-and-speed.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 3
  slip_value: 78.1
  note: speed right; diameter from the circumference; links without the wrap
  open_design: false
  subtle: false
- file: 17-s.txt
  question: questions/test-rig-axle-remaining-life.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Shigley's a and b, then Miner's rule
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/test-rig-axle-remaining-life.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 1
  slip_value: 680
  note: log interpolation; the line is started at the full ultimate strength
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/test-rig-axle-remaining-life.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 3
  slip_value: 32060
  note: Basquin exponent; digits swapped in the first life
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/test-rig-axle-remaining-life.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 2
  slip_value: 570000
  note: linear axes for the lives, and subtracts cycles instead of using Miner's rule
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/right-angle-bevel-cones.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari's symbols
  open_design: false
  subtle: false
- file: 18-x.txt
  question: questions/right-angle-bevel-cones.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 5
  slip_value: 37.66
  note: whole face width instead of half in the mean radius
  open_design: false
  subtle: false
- file: 18-y.txt
  question: questions/right-angle-bevel-cones.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 154.4
  note: mean radius by similar triangles; digits swapped in the cone distance
  open_design: false
  subtle: true
- file: 18-w.txt
  question: questions/right-angle-bevel-cones.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 45
  note: assumes a mitre pair; gives the large-end radius
  open_design: false
  subtle: false
- file: 19-s.txt
  question: questions/spur-pair-contact-ratio.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: paths of approach and recess, circular pitch
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/spur-pair-contact-ratio.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: 1.58
  note: base circle route; divides by the circular pitch instead of the base pitch
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/spur-pair-contact-ratio.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 5
  slip_value: 65.61
  note: sine of the pressure angle written as 0.324
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/spur-pair-contact-ratio.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: null
  slip_value: null
  note: centre distance only, then a guess
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/pipe-bracket-bolt-forces.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; load per unit distance from the tilting edge
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/pipe-bracket-bolt-forces.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 59200
  note: counts one bolt to a row in the sum of squares
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/pipe-bracket-bolt-forces.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 230
  note: overhang copied as 230 mm
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/pipe-bracket-bolt-forces.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 2
  slip_value: 10
  note: shear right; moment on the top row alone; vector sum for the equivalent
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/flat-belt-best-running-speed.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; centrifugal tension a third of the greatest
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/flat-belt-best-running-speed.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 6
  slip_value: 1028
  note: centrifugal tension is not taken off the tight side
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/flat-belt-best-running-speed.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 186
  note: stress form; lap copied as 186 degrees
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/flat-belt-best-running-speed.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 3
  slip_value: 44.7
  note: greatest tension and mass only; speed without the third, power as tension times speed
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/two-start-lift-screw-torques.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's torque equations
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/two-start-lift-screw-torques.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 0.04993
  note: friction angle route; pitch used as the lead
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/two-start-lift-screw-torques.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 8.35
  note: friction angle written as 8.35 degrees
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/two-start-lift-screw-torques.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 3
  slip_value: 99.45
  note: helix angle right; torque from friction alone, the same both ways
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/slewing-drum-block-brake.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: moments about the pivot; heat from the rubbing speed
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/slewing-drum-block-brake.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 4
  slip_value: 706.7
  note: friction moment taken with the wrong sign
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/slewing-drum-block-brake.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 235.15
  note: small arithmetic error in the net arm
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/slewing-drum-block-brake.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: 1
  slip_value: 778
  note: friction force taken as the normal force; friction moment ignored; heat with rpm
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/agitator-hollow-shaft-saving.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: solid shaft first, then the hollow one by ratio
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/agitator-hollow-shaft-saving.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 0.657
  note: third power of the bore ratio for the fourth
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/agitator-hollow-shaft-saving.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 6
  slip_value: 63.9
  note: working left in the unknown; solid diameter written as 63.9 for 69.3
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/agitator-hollow-shaft-saving.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 69.3
  note: solid diameter right; keeps it for the hollow shaft
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/cast-iron-pulley-arm-section.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; modulus left in the minor axis
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/cast-iron-pulley-arm-section.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 224.2
  note: all six arms are taken to share the torque
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/cast-iron-pulley-arm-section.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 21.68
  note: Bhandari's short formula, with its coefficient as 1.27 for 1.72
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/cast-iron-pulley-arm-section.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 4
  slip_value: 46.6
  note: moment right; sizes a round arm and doubles it
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/packer-chain-pull-and-safety.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: speed from links per second
  open_design: false
  subtle: false
- file: 26-x.txt
  question: questions/packer-chain-pull-and-safety.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 32.58
  note: a decimal slip in the chain speed
  open_design: false
  subtle: false
- file: 26-y.txt
  question: questions/packer-chain-pull-and-safety.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 450
  note: speed copied as 450 rpm
  open_design: false
  subtle: true
- file: 26-w.txt
  question: questions/packer-chain-pull-and-safety.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 4
  slip_value: 0.072
  note: bare rough results, with the safety factor inverted
  open_design: false
  subtle: false
- file: 27-s.txt
  question: questions/goods-hoist-rope-bending.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi's list of loads
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/goods-hoist-rope-bending.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 18.29
  note: weight multiplied by the acceleration without dividing by g
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/goods-hoist-rope-bending.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 14525
  note: masses first; metal area written as 125 in the bending load
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/goods-hoist-rope-bending.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 1
  slip_value: 1794
  note: leaves out the rope's weight and the bending load
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/three-sided-lap-weld-shares.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 28-x.txt
  question: questions/three-sided-lap-weld-shares.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 74.3
  note: tensile stress used for the parallel welds
  open_design: false
  subtle: false
- file: 28-y.txt
  question: questions/three-sided-lap-weld-shares.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 80496
  note: digits swapped in the load left for the parallel welds
  open_design: false
  subtle: true
- file: 28-w.txt
  question: questions/three-sided-lap-weld-shares.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 1
  slip_value: 72000
  note: leg for throat, and one parallel weld
  open_design: false
  subtle: false
- file: 29-s.txt
  question: questions/tractor-dry-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; working in the inner radius; sizes rounded up and the pressure checked
  open_design: true
  subtle: false
- file: 29-x.txt
  question: questions/tractor-dry-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 0.02945
  note: Shigley's diameter form; only one friction face counted
  open_design: true
  subtle: false
- file: 29-y.txt
  question: questions/tractor-dry-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 3
  slip_value: 261.4
  note: handbook; digits swapped in the design torque
  open_design: true
  subtle: true
- file: 29-w.txt
  question: questions/tractor-dry-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 4
  slip_value: 63.7
  note: no service factor, uniform pressure theory, no spring force
  open_design: true
  subtle: false
- file: 30-s.txt
  question: questions/sliding-gear-spline-capacity.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: bearing area and mean radius
  open_design: false
  subtle: false
- file: 30-x.txt
  question: questions/sliding-gear-spline-capacity.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 1
  slip_value: 6
  note: spline height taken as the difference of the diameters
  open_design: false
  subtle: false
- file: 30-y.txt
  question: questions/sliding-gear-spline-capacity.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 560
  note: Bhandari's formula; the difference of squares is misworked
  open_design: false
  subtle: true
- file: 30-w.txt
  question: questions/sliding-gear-spline-capacity.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: formulas only
  open_design: false
  subtle: false
- file: 31-s.txt
  question: questions/bucket-elevator-head-shaft-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi's equivalent twisting moment; 70 mm adopted and checked
  open_design: true
  subtle: false
- file: 31-x.txt
  question: questions/bucket-elevator-head-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 750000
  note: ASME form; WL/8 for the mid-span moment
  open_design: true
  subtle: false
- file: 31-y.txt
  question: questions/bucket-elevator-head-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 3.744
  note: R20 size; digits swapped in the equivalent torque
  open_design: true
  subtle: true
- file: 31-w.txt
  question: questions/bucket-elevator-head-shaft-design.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 3
  slip_value: 47.6
  note: torsion only, no shock factors or check
  open_design: true
  subtle: false
- file: 32-s.txt
  question: questions/turntable-worm-tooth-forces.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Shigley; through the total tooth force
  open_design: false
  subtle: false
- file: 32-x.txt
  question: questions/turntable-worm-tooth-forces.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 0.09091
  note: Bhandari; lead angle worked for a single start
  open_design: false
  subtle: false
- file: 32-y.txt
  question: questions/turntable-worm-tooth-forces.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 0.1974
  note: small error in adding the terms of the denominator
  open_design: false
  subtle: true
- file: 32-w.txt
  question: questions/turntable-worm-tooth-forces.yaml
  kind: weak
  marks: 10
  deserved: 5
  slip_line: 4
  slip_value: 3278
  note: lead angle and tangential force right; friction ignored in the other two
  open_design: false
  subtle: false
- file: 33-s.txt
  question: questions/differential-band-lever-force.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: two equations in the tensions, then moments
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/differential-band-lever-force.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 1378
  note: drum diameter used as the radius
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/differential-band-lever-force.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 253
  note: wrap copied as 253 degrees
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/differential-band-lever-force.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 2
  slip_value: 2756
  note: ratio right; takes the net pull as the tight tension and ignores the helping end
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/hydrostatic-pad-supply.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: SI units throughout; friction torque on the land
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/hydrostatic-pad-supply.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 0.186
  note: Bhandari; flow per second is reported as per minute
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/hydrostatic-pad-supply.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 0.4295
  note: logarithm of the radius ratio written as 0.4295
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/hydrostatic-pad-supply.yaml
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 1
  slip_value: 2.06
  note: even pressure over the whole pad; flow formula quoted only
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/gear-hub-shrink-fit-torque.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's same-material formula with radial interference
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/gear-hub-shrink-fit-torque.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 0.001375
  note: diametral interference divided by the radius
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/gear-hub-shrink-fit-torque.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 90
  note: hub factor route; length copied as 90 mm
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/gear-hub-shrink-fit-torque.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 142.3
  note: takes E times the strain as both pressure and hoop stress; torque method right
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/flange-coupling-bolt-check.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: force per bolt, then the two stresses
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/flange-coupling-bolt-check.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 226.2
  note: bolts taken in double shear
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/flange-coupling-bolt-check.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 1495
  note: digits swapped in the torque
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/flange-coupling-bolt-check.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 8106
  note: torque right; whole force on one bolt at the diameter; no crushing stress
  open_design: false
  subtle: false
