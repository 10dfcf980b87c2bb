# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: design-notes/finite-life
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Bhandari; similar triangles on the log-log diagram
  open_design: false
  subtle: false
- file: 01-x.txt
  question: design-notes/finite-life
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: -0.1408
  note: Shigley; 1/6 for 1/3 in the exponent b
  open_design: false
  subtle: false
- file: 01-y.txt
  question: design-notes/finite-life
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 3
  slip_value: 3340.0
  note: Shigley; digits swapped in a, 3340 for 3430
  open_design: false
  subtle: true
- file: 01-w.txt
  question: design-notes/finite-life
  kind: weak
  marks: 5
  deserved: 1.0
  slip_line: 3
  slip_value: 928600.0
  note: straight-line interpolation on linear axes
  open_design: false
  subtle: false
- file: 02-s.txt
  question: examples/roller-chain
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; 21 and 63 teeth, chain 10B, 126 links
  open_design: true
  subtle: false
- file: 02-x.txt
  question: examples/roller-chain
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 9
  slip_value: 85.98
  note: Khurmi; the 2 lost from 2x/p in the number of links
  open_design: true
  subtle: false
- file: 02-y.txt
  question: examples/roller-chain
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 8
  slip_value: 672.6
  note: Shigley; the centre distance 2.4 % off its line's arithmetic
  open_design: true
  subtle: true
- file: 02-w.txt
  question: examples/roller-chain
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: null
  slip_value: null
  note: pitch assumed with no rating; open-belt length; no exact centre distance
  open_design: true
  subtle: false
- file: 03-s.txt
  question: examples/floor-beam
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: first principles; parallel axes, in SI base units
  open_design: false
  subtle: false
- file: 03-x.txt
  question: examples/floor-beam
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 193.0
  note: full depth for the distance to the outer fibre
  open_design: false
  subtle: false
- file: 03-y.txt
  question: examples/floor-beam
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 23430000.0
  note: inner depth 176 miscopied as 178 inside the line for I
  open_design: false
  subtle: true
- file: 03-w.txt
  question: examples/floor-beam
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 2
  slip_value: 66670000.0
  note: solid rectangle, and the load put at the centre
  open_design: false
  subtle: false
- file: 04-s.txt
  question: examples/shrink-fit
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Shigley; radial interference, expansion coefficient 11.5e-6
  open_design: true
  subtle: false
- file: 04-x.txt
  question: examples/shrink-fit
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 105.0
  note: diametral interference used with the radius
  open_design: true
  subtle: false
- file: 04-y.txt
  question: examples/shrink-fit
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 4
  slip_value: 96.0
  note: hub length miscopied as 96 mm in the list of data
  open_design: true
  subtle: true
- file: 04-w.txt
  question: examples/shrink-fit
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 2
  slip_value: 147.8
  note: hoop strain taken as the pressure, thin-cylinder hoop stress, no heating
  open_design: true
  subtle: false
- file: 05-s.txt
  question: dit-machine-elements-2015/1
  kind: sound
  marks: 15
  deserved: 15
  slip_line: null
  slip_value: null
  note: Juvinall; J = 0.34, Kv for shaved and ground teeth, Km = 1.3
  open_design: true
  subtle: false
- file: 05-x.txt
  question: dit-machine-elements-2015/1
  kind: slip
  marks: 15
  deserved: 12.5
  slip_line: 5
  slip_value: 12.0
  note: face taken as 4 modules, the pi lost from the circular pitch
  open_design: true
  subtle: false
- file: 05-y.txt
  question: dit-machine-elements-2015/1
  kind: slip
  marks: 15
  deserved: 13.5
  slip_line: 6
  slip_value: 268.1
  note: tangential force 7908 miscopied as 7098 in the stress line
  open_design: true
  subtle: true
- file: 05-w.txt
  question: dit-machine-elements-2015/1
  kind: weak
  marks: 15
  deserved: 5.0
  slip_line: 7
  slip_value: 3.1
  note: static Lewis stress set against the ultimate strength; no fatigue or load factors
  open_design: true
  subtle: false
- file: 06-s.txt
  question: examples/stepped-shaft-life
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Shigley; Kf on the stress
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/stepped-shaft-life
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 1
  slip_value: 4018.0
  note: moments taken with the wrong arm, giving the reaction at B for that at A
  open_design: false
  subtle: false
- file: 06-y.txt
  question: examples/stepped-shaft-life
  kind: slip
  marks: 12
  deserved: 10.5
  slip_line: 6
  slip_value: 241.6
  note: log interpolation; the endurance limit 3 % off its line's arithmetic
  open_design: false
  subtle: true
- file: 06-w.txt
  question: examples/stepped-shaft-life
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: no notch or Marin factors applied; concludes infinite life
  open_design: false
  subtle: false
- file: 07-s.txt
  question: examples/differential-screw
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; helix and friction angles
  open_design: false
  subtle: false
- file: 07-x.txt
  question: examples/differential-screw
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 39942.0
  note: 'wrong sign: the second thread treated as raising the load'
  open_design: false
  subtle: false
- file: 07-y.txt
  question: examples/differential-screw
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 7
  slip_value: 70.17
  note: T1 miscopied with two digits swapped in the sum
  open_design: false
  subtle: true
- file: 07-w.txt
  question: examples/differential-screw
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 1
  slip_value: 19.0
  note: pitches added; one thread only
  open_design: false
  subtle: false
- file: 08-s.txt
  question: examples/extension-spring
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Shigley; Bergstrasser factor, 5 mm wire, both hook stresses
  open_design: true
  subtle: false
- file: 08-x.txt
  question: examples/extension-spring
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 6
  slip_value: 10.2
  note: initial tension added to the load for the rate, a wrong sign
  open_design: true
  subtle: false
- file: 08-y.txt
  question: examples/extension-spring
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 84000.0
  note: modulus of rigidity miscopied as 84000 in the list of data
  open_design: true
  subtle: true
- file: 08-w.txt
  question: examples/extension-spring
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 2
  slip_value: 4.088
  note: no stress factor, initial tension ignored, hooks left out
  open_design: true
  subtle: false
- file: 09-s.txt
  question: me423-quiz2/4
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Norton; arc area of the shoe
  open_design: false
  subtle: false
- file: 09-x.txt
  question: me423-quiz2/4
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 1
  slip_value: 33.81
  note: Bhandari; the whole angle used for the half angle in the chord
  open_design: false
  subtle: false
- file: 09-y.txt
  question: me423-quiz2/4
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 7
  slip_value: 31.13
  note: projected area; the torque 3 % off its line's arithmetic
  open_design: false
  subtle: true
- file: 09-w.txt
  question: me423-quiz2/4
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 1395.0
  note: friction moment left out, both shoes alike, no locking arm
  open_design: false
  subtle: false
- file: 10-s.txt
  question: examples/spline
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 10-x.txt
  question: examples/spline
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 8.0
  note: height of a spline taken as D - d, not half of it
  open_design: false
  subtle: false
- file: 10-y.txt
  question: examples/spline
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 403.9
  note: digits swapped in the torque, 409.3 written as 403.9
  open_design: false
  subtle: true
- file: 10-w.txt
  question: examples/spline
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: torque only; hub length by a rule of thumb
  open_design: false
  subtle: false
- file: 11-s.txt
  question: examples/thin-cylinder
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Khurmi; thin cylinder, hoop stress
  open_design: false
  subtle: false
- file: 11-x.txt
  question: examples/thin-cylinder
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 2
  slip_value: 4.235
  note: radius put for the diameter in pD/2
  open_design: false
  subtle: false
- file: 11-y.txt
  question: examples/thin-cylinder
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 3
  slip_value: 8.257
  note: efficiency miscopied as 0.88 inside the line
  open_design: false
  subtle: true
- file: 11-w.txt
  question: examples/thin-cylinder
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: 2
  slip_value: 3.6
  note: longitudinal stress used, weld efficiency ignored
  open_design: false
  subtle: false
- file: 12-s.txt
  question: examples/torsion-spring
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Bhandari; inner-fibre factor, 4 mm wire
  open_design: true
  subtle: false
- file: 12-x.txt
  question: examples/torsion-spring
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 0.6109
  note: angle halved by converting with pi/360
  open_design: true
  subtle: false
- file: 12-y.txt
  question: examples/torsion-spring
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 7
  slip_value: 8.185
  note: length of wire; mean diameter 34 miscopied as 35 in the line for the coils
  open_design: true
  subtle: true
- file: 12-w.txt
  question: examples/torsion-spring
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 3
  slip_value: 3.237
  note: wire treated as in torsion; coils not found
  open_design: true
  subtle: false
- file: 13-s.txt
  question: examples/clamp-coupling
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; 75 mm shaft, M27 bolts
  open_design: true
  subtle: false
- file: 13-x.txt
  question: examples/clamp-coupling
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 21221.0
  note: Bhandari; the 2 lost from P1 = 2Mt/(f d n)
  open_design: true
  subtle: false
- file: 13-y.txt
  question: examples/clamp-coupling
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 74.15
  note: the shaft diameter 4 % off its line's arithmetic; the same size follows
  open_design: true
  subtle: true
- file: 13-w.txt
  question: examples/clamp-coupling
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: 5
  slip_value: 4246.0
  note: shaft and muff right; bolts sized as in a flange coupling
  open_design: true
  subtle: false
- file: 14-s.txt
  question: examples/spur-gear-rating
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; beam and wear strengths with the velocity factor
  open_design: true
  subtle: false
- file: 14-x.txt
  question: examples/spur-gear-rating
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 6
  slip_value: 0.48
  note: the hardness ratio not squared in the load-stress factor
  open_design: true
  subtle: false
- file: 14-y.txt
  question: examples/spur-gear-rating
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 5
  slip_value: 4.926
  note: speed miscopied as 980 rpm inside the line for the velocity
  open_design: true
  subtle: true
- file: 14-w.txt
  question: examples/spur-gear-rating
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 3
  slip_value: 32352.0
  note: ultimate strength as the bending stress; no wear check or velocity factor
  open_design: true
  subtle: false
- file: 15-s.txt
  question: examples/reverted-train
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: 28/92 and 22/68
  open_design: true
  subtle: false
- file: 15-x.txt
  question: examples/reverted-train
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 2
  slip_value: 45.0
  note: the 2 lost from the second pair's sum of teeth
  open_design: true
  subtle: false
- file: 15-y.txt
  question: examples/reverted-train
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 7
  slip_value: 485.9
  note: digits swapped in the layshaft speed, 458.9 written as 485.9
  open_design: true
  subtle: true
- file: 15-w.txt
  question: examples/reverted-train
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: centre distance ignored in choosing the teeth
  open_design: true
  subtle: false
- file: 16-s.txt
  question: pce-6me1a-2019/5
  kind: sound
  marks: 20
  deserved: 20
  slip_line: null
  slip_value: null
  note: Khurmi; cast iron of 7200 kg/m3, centrifugal tension allowed for, pulley's weight neglected
  open_design: true
  subtle: false
- file: 16-x.txt
  question: pce-6me1a-2019/5
  kind: slip
  marks: 20
  deserved: 17.5
  slip_line: 11
  slip_value: 490.0
  note: tensions subtracted for the load on the shaft, a wrong sign
  open_design: true
  subtle: false
- file: 16-y.txt
  question: pce-6me1a-2019/5
  kind: slip
  marks: 20
  deserved: 18.5
  slip_line: 3
  slip_value: 330.0
  note: overhang miscopied as 330 mm in the list of data
  open_design: true
  subtle: true
- file: 16-w.txt
  question: pce-6me1a-2019/5
  kind: weak
  marks: 20
  deserved: 7.5
  slip_line: null
  slip_value: null
  note: no centrifugal tension, shaft in torsion only, arms and key not worked out
  open_design: true
  subtle: false
- file: 17-s.txt
  question: examples/bolted-plate
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; maximum shear stress theory on the core
  open_design: true
  subtle: false
- file: 17-x.txt
  question: examples/bolted-plate
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 150.0
  note: full spacings for the half spacings in the bolt radius
  open_design: true
  subtle: false
- file: 17-y.txt
  question: examples/bolted-plate
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 6
  slip_value: 12674.0
  note: the resultant 2.4 % off its line's arithmetic
  open_design: true
  subtle: true
- file: 17-w.txt
  question: examples/bolted-plate
  kind: weak
  marks: 10
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: direct shear only
  open_design: true
  subtle: false
- file: 18-s.txt
  question: examples/differential-band-brake
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; moments about the fulcrum
  open_design: false
  subtle: false
- file: 18-x.txt
  question: examples/differential-band-brake
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 1125.0
  note: diameter for radius in the torque equation
  open_design: false
  subtle: false
- file: 18-y.txt
  question: examples/differential-band-brake
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 3.508
  note: wrap miscopied as 201 degrees inside the line
  open_design: false
  subtle: true
- file: 18-w.txt
  question: examples/differential-band-brake
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: 4
  slip_value: 337.5
  note: tensions right; treated as a simple band brake, one direction, no locking
  open_design: false
  subtle: false
- file: 19-s.txt
  question: examples/clutch-engagement
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: first principles; angular momentum, energy by difference
  open_design: false
  subtle: false
- file: 19-x.txt
  question: examples/clutch-engagement
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 18058.0
  note: the half lost from the energy
  open_design: false
  subtle: false
- file: 19-y.txt
  question: examples/clutch-engagement
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 6
  slip_value: 1.619
  note: 125.7 rad/s miscopied as 127.5 in the line for the time
  open_design: false
  subtle: true
- file: 19-w.txt
  question: examples/clutch-engagement
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 4
  slip_value: 106.2
  note: kinetic energy taken as conserved
  open_design: false
  subtle: false
- file: 20-s.txt
  question: examples/torque-diagram
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; energy levels at all four crossings
  open_design: false
  subtle: false
- file: 20-x.txt
  question: examples/torque-diagram
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 9
  slip_value: 278.7
  note: radius of gyration not squared
  open_design: false
  subtle: false
- file: 20-y.txt
  question: examples/torque-diagram
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 6
  slip_value: 1273.0
  note: digits swapped in the fluctuation of energy, 1237 written as 1273
  open_design: false
  subtle: true
- file: 20-w.txt
  question: examples/torque-diagram
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: 3
  slip_value: 3768.0
  note: power right; the whole first triangle taken as the fluctuation, and Cs of 0.01
  open_design: false
  subtle: false
- file: 21-s.txt
  question: design-notes/prony-brake
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: US units, with SI equivalents
  open_design: false
  subtle: false
- file: 21-x.txt
  question: design-notes/prony-brake
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 2
  slip_value: 28.56
  note: torque in lbf-in put into the 5252 formula for lbf-ft
  open_design: false
  subtle: false
- file: 21-y.txt
  question: design-notes/prony-brake
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 2
  slip_value: 0.6906
  note: digits swapped in the arm, 0.6096 written as 0.6906
  open_design: false
  subtle: true
- file: 21-w.txt
  question: design-notes/prony-brake
  kind: weak
  marks: 4
  deserved: 1.0
  slip_line: null
  slip_value: null
  note: imperial figures labelled as SI; power without 2 pi/60
  open_design: false
  subtle: false
- file: 22-s.txt
  question: examples/hydrostatic-bearing
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; oil of specific gravity 0.86 and specific heat 1.76 kJ/kg K
  open_design: true
  subtle: false
- file: 22-x.txt
  question: examples/hydrostatic-bearing
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 0.2218
  note: common logarithm for the natural one
  open_design: true
  subtle: false
- file: 22-y.txt
  question: examples/hydrostatic-bearing
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 5
  slip_value: 2.236
  note: 56.05 for 58.05 in the friction formula
  open_design: true
  subtle: true
- file: 22-w.txt
  question: examples/hydrostatic-bearing
  kind: weak
  marks: 10
  deserved: 2.0
  slip_line: 2
  slip_value: 2.387
  note: uniform pressure over the whole face; no friction loss or temperature
  open_design: true
  subtle: false
- file: 23-s.txt
  question: examples/boiler-seam
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi, with the boiler code's greatest pitch; checked against the actual load
  open_design: true
  subtle: false
- file: 23-x.txt
  question: examples/boiler-seam
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 1
  slip_value: 10.26
  note: 4 for 2 in the thickness formula
  open_design: true
  subtle: false
- file: 23-y.txt
  question: examples/boiler-seam
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 12
  slip_value: 216598.0
  note: digits swapped in the governing strength, 215698 written as 216598
  open_design: true
  subtle: true
- file: 23-w.txt
  question: examples/boiler-seam
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: three rivets in single shear; no covers or rows; efficiency asserted
  open_design: true
  subtle: false
- file: 24-s.txt
  question: examples/ship-gyroscope
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 24-x.txt
  question: examples/ship-gyroscope
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 0.36
  note: speed left in km/h
  open_design: false
  subtle: false
- file: 24-y.txt
  question: examples/ship-gyroscope
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 3550.0
  note: mass miscopied as 3550 kg in the list of data
  open_design: false
  subtle: true
- file: 24-w.txt
  question: examples/ship-gyroscope
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 3
  slip_value: 1575.0
  note: centrifugal force times the radius of gyration; wrong effect
  open_design: false
  subtle: false
- file: 25-s.txt
  question: examples/boiler-girth-seam
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; rivets added to meet the greatest pitch
  open_design: true
  subtle: false
- file: 25-x.txt
  question: examples/boiler-girth-seam
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 55.76
  note: all the rivets put in one row when finding the pitch, the 2 lost
  open_design: true
  subtle: false
- file: 25-y.txt
  question: examples/boiler-girth-seam
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 74.45
  note: shear stress miscopied as 65 inside the line
  open_design: true
  subtle: true
- file: 25-w.txt
  question: examples/boiler-girth-seam
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: rivet diameter, then rules of thumb with no use of the pressure
  open_design: true
  subtle: false
- file: 26-s.txt
  question: examples/bearing-reactions
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: pressure angle of 20 degrees assumed; diagrams given by their ordinates
  open_design: false
  subtle: false
- file: 26-x.txt
  question: examples/bearing-reactions
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 3
  slip_value: 5566.0
  note: calculator in radians for tan 20
  open_design: false
  subtle: false
- file: 26-y.txt
  question: examples/bearing-reactions
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 7
  slip_value: 3309.0
  note: gear force 2486 miscopied as 2468 in the moment equation
  open_design: false
  subtle: true
- file: 26-w.txt
  question: examples/bearing-reactions
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 3
  slip_value: 995.0
  note: net belt pull as the load, no radial force, no diagrams
  open_design: false
  subtle: false
- file: 27-s.txt
  question: examples/preloaded-bolt
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Shigley; frustum stiffness, the bolt taken as plain shank through the grip
  open_design: true
  subtle: false
- file: 27-x.txt
  question: examples/preloaded-bolt
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 5
  slip_value: 0.6791
  note: the members' stiffness on top in the joint constant
  open_design: true
  subtle: false
- file: 27-y.txt
  question: examples/preloaded-bolt
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 3
  slip_value: 70560.0
  note: digits swapped in the preload, 70650 written as 70560
  open_design: true
  subtle: true
- file: 27-w.txt
  question: examples/preloaded-bolt
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: no stiffnesses; the whole load added to the preload
  open_design: true
  subtle: false
- file: 28-s.txt
  question: examples/paris-law
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: closed-form integral with a geometry factor of 1.12
  open_design: false
  subtle: false
- file: 28-x.txt
  question: examples/paris-law
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 220.0
  note: least stress added for the range, a wrong sign
  open_design: false
  subtle: false
- file: 28-y.txt
  question: examples/paris-law
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 7
  slip_value: 239900.0
  note: 44.72 miscopied as 42.72 in the last line
  open_design: false
  subtle: true
- file: 28-w.txt
  question: examples/paris-law
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 4
  slip_value: 11400000.0
  note: growth rate held at its first value
  open_design: false
  subtle: false
- file: 29-s.txt
  question: examples/welded-stay-lug
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: weld as a line, by components
  open_design: false
  subtle: false
- file: 29-x.txt
  question: examples/welded-stay-lug
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 9
  slip_value: 4.487
  note: throat multiplied by 0.707 for the leg
  open_design: false
  subtle: false
- file: 29-y.txt
  question: examples/welded-stay-lug
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 681333.0
  note: the polar moment 3 % off its line's arithmetic
  open_design: false
  subtle: true
- file: 29-w.txt
  question: examples/welded-stay-lug
  kind: weak
  marks: 10
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: direct shear only
  open_design: false
  subtle: false
- file: 30-s.txt
  question: examples/two-keys
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: standard 12 by 8 keys, 63 mm long
  open_design: true
  subtle: false
- file: 30-x.txt
  question: examples/two-keys
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 11250.0
  note: square keys; diameter for radius in the force
  open_design: true
  subtle: false
- file: 30-y.txt
  question: examples/two-keys
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 52.65
  note: digits swapped in the crushing length, 56.25 written as 52.65
  open_design: true
  subtle: true
- file: 30-w.txt
  question: examples/two-keys
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: proportions only, with no check of the stresses
  open_design: true
  subtle: false
- file: 31-s.txt
  question: examples/clevis-pin
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: bearing governs; 28 mm pin checked in shear
  open_design: true
  subtle: false
- file: 31-x.txt
  question: examples/clevis-pin
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 19.54
  note: the 2 for double shear lost; bearing still governs
  open_design: true
  subtle: false
- file: 31-y.txt
  question: examples/clevis-pin
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 3
  slip_value: 27.39
  note: length ratio miscopied as 1.2 inside the line
  open_design: true
  subtle: true
- file: 31-w.txt
  question: examples/clevis-pin
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: shear only; the bearing pressure is never checked
  open_design: true
  subtle: false
- file: 32-s.txt
  question: design-notes/c-clamp
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley
  open_design: false
  subtle: false
- file: 32-x.txt
  question: design-notes/c-clamp
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 1680.0
  note: Khurmi; pad diameter for its radius
  open_design: false
  subtle: false
- file: 32-y.txt
  question: design-notes/c-clamp
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 722.8
  note: the thread torque 3 % off its line's arithmetic
  open_design: false
  subtle: true
- file: 32-w.txt
  question: design-notes/c-clamp
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: pad friction left out; handle's diameter not found
  open_design: false
  subtle: false
- file: 33-s.txt
  question: examples/kennedy-key
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari; maximum shear stress theory
  open_design: false
  subtle: false
- file: 33-x.txt
  question: examples/kennedy-key
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 68760.0
  note: the torque not shared between the two keys
  open_design: false
  subtle: false
- file: 33-y.txt
  question: examples/kennedy-key
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 260.0
  note: speed miscopied as 260 rpm in the list of data
  open_design: false
  subtle: true
- file: 33-w.txt
  question: examples/kennedy-key
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 2
  slip_value: 15.93
  note: one ordinary sunk key, at the yield strength, in shear only
  open_design: false
  subtle: false
- file: 34-s.txt
  question: design-notes/bushed-coupling
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; 6 pins enlarged to 16 mm, checked in bending and shear
  open_design: true
  subtle: false
- file: 34-x.txt
  question: design-notes/bushed-coupling
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 284.2
  note: pin circle diameter for its radius
  open_design: true
  subtle: false
- file: 34-y.txt
  question: design-notes/bushed-coupling
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 28.35
  note: Bhandari, bush as long as it is wide; the diameter 3 % off its line's arithmetic
  open_design: true
  subtle: true
- file: 34-w.txt
  question: design-notes/bushed-coupling
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: null
  slip_value: null
  note: pin in direct shear; bush guessed, the rubber's pressure unused
  open_design: true
  subtle: false
