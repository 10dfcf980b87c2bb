# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/welded-bracket-in-torsion.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Shigley, unit polar moment, components at the corner
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/welded-bracket-in-torsion.yaml
  kind: slip
  marks: 12
  deserved: 9
  slip_line: 11
  slip_value: 404.85
  note: Bhandari, stresses in terms of t; primary and secondary shear added as if at right angles
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/welded-bracket-in-torsion.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 796500
  note: handbook, cosine rule; two digits of J swapped
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/welded-bracket-in-torsion.yaml
  kind: weak
  marks: 12
  deserved: 2.5
  slip_line: 3
  slip_value: 122.2
  note: direct shear only; the moment is found but not used
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/rotor-shaft-whirling-speed.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, SI base units, 0.4985 over root of deflection
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/rotor-shaft-whirling-speed.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 164896
  note: polar moment used for the second moment of area
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/rotor-shaft-whirling-speed.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 580
  note: stiffness route; span miscopied as 580 mm in the data
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/rotor-shaft-whirling-speed.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: second moment right, the rest formulas only
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/trailer-leaf-spring-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari, half-spring as a cantilever, 63 by 9 leaves
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/trailer-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 8400
  note: handbook; the whole central load put on each half-spring; 84 by 12 leaves
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/trailer-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 10
  slip_value: 21.6
  note: Khurmi, 70 by 10 leaves; digits swapped in the deflection
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/trailer-leaf-spring-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 4
  slip_value: 8.18
  note: treats the leaves as equally stressed and ignores the band; no deflection
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/engine-flywheel-rim-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi, energy levels, rim 62 by 124
  open_design: true
  subtle: false
- file: 04-x.txt
  question: questions/engine-flywheel-rim-design.yaml
  kind: slip
  marks: 14
  deserved: 11.5
  slip_line: 7
  slip_value: 46.98
  note: inertia route; diameter used for radius in the mass of the rim
  open_design: true
  subtle: false
- file: 04-y.txt
  question: questions/engine-flywheel-rim-design.yaml
  kind: slip
  marks: 14
  deserved: 12.5
  slip_line: 5
  slip_value: 220
  note: rim-speed route; the third running total is added wrongly as 220
  open_design: true
  subtle: true
- file: 04-w.txt
  question: questions/engine-flywheel-rim-design.yaml
  kind: weak
  marks: 14
  deserved: 4.5
  slip_line: 2
  slip_value: 2424
  note: takes the largest single area as the fluctuation; no section or stress
  open_design: true
  subtle: false
- file: 05-s.txt
  question: questions/chain-drive-layout.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: PSG handbook, lengths in pitches
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/chain-drive-layout.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 58.67
  note: Bhandari; 360/z used for 180/z in the pitch diameters
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/chain-drive-layout.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 3
  slip_value: 4.43
  note: Shigley; digits swapped in the chain speed
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/chain-drive-layout.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: diameters from the circumference (within 0.5 % of the exact ones), a rough link count, no exact centre distance
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/compressor-v-belts.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, log form of the tension ratio
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/compressor-v-belts.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 2.643
  note: Bhandari; full groove angle used for the half angle
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/compressor-v-belts.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 650
  note: effective friction; greatest tension miscopied as 650 N, which gives five belts
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/compressor-v-belts.yaml
  kind: weak
  marks: 10
  deserved: 4
  slip_line: 3
  slip_value: 1.82
  note: flat-belt ratio and no centrifugal tension
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/spur-pinion-strength-and-wear.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: handbook, Lewis and Buckingham
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/spur-pinion-strength-and-wear.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 5
  slip_value: 4781.3
  note: pi left out of the Lewis equation
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/spur-pinion-strength-and-wear.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 1.53
  note: Khurmi; load-stress factor miscopied as 1.53
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/spur-pinion-strength-and-wear.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 3
  slip_value: 0.14
  note: takes the gear as the weaker; wear formula only
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/push-rod-column-design.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Euler, 32 mm adopted, slenderness noted
  open_design: true
  subtle: false
- file: 08-x.txt
  question: questions/push-rod-column-design.yaml
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 2
  slip_value: 650
  note: effective length halved as for fixed ends; 24 mm adopted
  open_design: true
  subtle: false
- file: 08-y.txt
  question: questions/push-rod-column-design.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 5
  slip_value: 86.2
  note: Shigley's direct formula, 35 mm adopted; arithmetic error in the achieved critical load
  open_design: true
  subtle: true
- file: 08-w.txt
  question: questions/push-rod-column-design.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: bare diameter with the formula and no working; factor not checked
  open_design: true
  subtle: false
- file: 09-s.txt
  question: questions/pulley-key-stresses.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: force at the shaft surface, then areas
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/pulley-key-stresses.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 35.28
  note: full key height used in crushing
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/pulley-key-stresses.yaml
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 1
  slip_value: 772.6
  note: Khurmi; digits swapped in the torque
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/pulley-key-stresses.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: null
  slip_value: null
  note: right results with no working
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/van-braking-energy.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari, torque from the angle turned by the wheel
  open_design: false
  subtle: false
- file: 10-x.txt
  question: questions/van-braking-energy.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 1448
  note: deceleration route; wheel diameter used for radius
  open_design: false
  subtle: false
- file: 10-y.txt
  question: questions/van-braking-energy.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 3
  slip_value: 516.25
  note: speed squared wrongly as 516.25
  open_design: false
  subtle: true
- file: 10-w.txt
  question: questions/van-braking-energy.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 6068925
  note: speed left in km/h; torque not found
  open_design: false
  subtle: false
- file: 11-s.txt
  question: questions/winch-band-brake-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: handbook, 50 mm band
  open_design: true
  subtle: false
- file: 11-x.txt
  question: questions/winch-band-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 6
  slip_value: 717.6
  note: tight tension put on the lever; 48 mm band
  open_design: true
  subtle: false
- file: 11-y.txt
  question: questions/winch-band-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 1
  slip_value: 0.25
  note: friction coefficient miscopied as 0.25; 55 mm band
  open_design: true
  subtle: true
- file: 11-w.txt
  question: questions/winch-band-brake-design.yaml
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: the two tensions only
  open_design: true
  subtle: false
- file: 12-s.txt
  question: questions/crossed-belt-power.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi, radii in metres
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/crossed-belt-power.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 157.98
  note: sign of the open belt used in the angle of lap
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/crossed-belt-power.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 5
  slip_value: 839
  note: torque route; subtraction error in the net pull
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/crossed-belt-power.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: 1
  slip_value: 5.73
  note: open-belt length, 180 degrees assumed, slack tension ignored
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/bevel-pinion-forces.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/bevel-pinion-forces.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 7
  slip_value: 384
  note: Shigley, velocity route; sine and cosine exchanged in the radial and axial forces
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/bevel-pinion-forces.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 5
  slip_value: 82.95
  note: handbook, mean module; digits swapped in the mean diameter
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/bevel-pinion-forces.yaml
  kind: weak
  marks: 10
  deserved: 4
  slip_line: 3
  slip_value: 52.5
  note: geometry partly right, forces as for a spur gear at the large end
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/coil-spring-stress-and-rate.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: stiffness first, then deflection
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/coil-spring-stress-and-rate.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 6
  slip_value: 39686
  note: the half left out of the stored energy
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/coil-spring-stress-and-rate.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 2
  slip_value: 1.139
  note: radius form; 0.165 for 0.615 in Wahl's factor
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/coil-spring-stress-and-rate.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 301
  note: stress without Wahl's factor, the rest formulas
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/crusher-flat-belt-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi, width left as an unknown, 112 mm belt
  open_design: true
  subtle: false
- file: 15-x.txt
  question: questions/crusher-flat-belt-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 8
  slip_value: 2.512
  note: handbook, stress form; centrifugal stress added to the allowable stress, giving an 80 mm belt
  open_design: true
  subtle: false
- file: 15-y.txt
  question: questions/crusher-flat-belt-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 2
  slip_value: 195.2
  note: Shigley symbols, torque route, 125 mm belt; digits swapped in the torque
  open_design: true
  subtle: true
- file: 15-w.txt
  question: questions/crusher-flat-belt-design.yaml
  kind: weak
  marks: 12
  deserved: 5
  slip_line: 3
  slip_value: 2.57
  note: lap assumed 180 degrees, centrifugal tension ignored, no initial tension
  open_design: true
  subtle: false
- file: 16-s.txt
  question: questions/generator-journal-bearing-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi, length 135 mm from l/d = 1.5
  open_design: true
  subtle: false
- file: 16-x.txt
  question: questions/generator-journal-bearing-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 9
  slip_value: 38
  note: length 125 mm; the full oil-to-room difference used for the bearing surface
  open_design: true
  subtle: false
- file: 16-y.txt
  question: questions/generator-journal-bearing-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 2
  slip_value: 0.025
  note: length 130 mm, friction torque route; viscosity miscopied as 0.025
  open_design: true
  subtle: true
- file: 16-w.txt
  question: questions/generator-journal-bearing-design.yaml
  kind: weak
  marks: 14
  deserved: 4.5
  slip_line: 3
  slip_value: 0.002
  note: length right; leakage factor taken as the friction; dissipation not worked
  open_design: true
  subtle: false
- file: 17-s.txt
  question: questions/overhung-pulley-shaft.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, equivalent twisting moment
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/overhung-pulley-shaft.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 5000
  note: pulley weight left out of the bending load
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/overhung-pulley-shaft.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 1.639
  note: kN and metres; digits swapped in the equivalent twisting moment
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/overhung-pulley-shaft.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 3
  slip_value: 43.1
  note: designs for torsion alone
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/nipped-leaf-spring.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 18-x.txt
  question: questions/nipped-leaf-spring.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 1100
  note: full span used for the cantilever length
  open_design: false
  subtle: false
- file: 18-y.txt
  question: questions/nipped-leaf-spring.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 5
  slip_value: 24
  note: Khurmi; 2nG + 3nF summed wrongly as 24
  open_design: false
  subtle: true
- file: 18-w.txt
  question: questions/nipped-leaf-spring.yaml
  kind: weak
  marks: 8
  deserved: 1
  slip_line: 2
  slip_value: 554
  note: stress formula of an un-nipped spring; the nip only described
  open_design: false
  subtle: false
- file: 19-s.txt
  question: questions/conveyor-muff-coupling-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi proportions, 50 mm shaft, 16 by 10 key
  open_design: true
  subtle: false
- file: 19-x.txt
  question: questions/conveyor-muff-coupling-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 60.31
  note: 32 for 16 in the torsion formula, giving a 65 mm shaft
  open_design: true
  subtle: false
- file: 19-y.txt
  question: questions/conveyor-muff-coupling-design.yaml
  kind: slip
  marks: 10
  deserved: 9.5
  slip_line: 9
  slip_value: 68.9
  note: 48 mm shaft, square key; digits swapped in the key's crushing stress
  open_design: true
  subtle: true
- file: 19-w.txt
  question: questions/conveyor-muff-coupling-design.yaml
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: shaft and muff sized, no key size and no stress checks
  open_design: true
  subtle: false
- file: 20-s.txt
  question: questions/ball-bearing-work-cycle.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari, revolutions in one minute
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/ball-bearing-work-cycle.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 21.8
  note: roller exponent used for the load rating
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/ball-bearing-work-cycle.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 9600
  note: total revolutions at each load; life miscopied as 9600 h
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/ball-bearing-work-cycle.yaml
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: 2
  slip_value: 3.595
  note: time-weighted arithmetic mean load, by chance within 1 % of the cubic mean; no rating found
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/rotating-shaft-fatigue-safety.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Shigley, DE-Goodman
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/rotating-shaft-fatigue-safety.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 42.62
  note: root 3 left out of the mean von Mises stress
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/rotating-shaft-fatigue-safety.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 1.56
  note: Kf miscopied as 1.56
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/rotating-shaft-fatigue-safety.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 3
  slip_value: 90.4
  note: static von Mises check against the ultimate strength
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/single-plate-clutch-capacity.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, p r = C
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/single-plate-clutch-capacity.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 141.1
  note: one friction surface counted
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/single-plate-clutch-capacity.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 2
  slip_value: 176
  note: pressures in kPa; digits swapped in the greatest pressure
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/single-plate-clutch-capacity.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 1
  slip_value: 107
  note: uniform pressure theory throughout
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/double-riveted-lap-efficiency.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: kN, least of three
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/double-riveted-lap-efficiency.yaml
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 3
  slip_value: 99752
  note: rivets taken in double shear, so tearing governs
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/double-riveted-lap-efficiency.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 1
  slip_value: 364.4
  note: digits swapped in the area of a rivet
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/double-riveted-lap-efficiency.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 24925
  note: one rivet per pitch, and the greatest load used for the efficiency
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/overload-shear-pin.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: direct route
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/overload-shear-pin.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: 5.35
  note: pin sized for double shear
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/overload-shear-pin.yaml
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 1
  slip_value: 5.7
  note: power miscopied as 5.7 kW
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/overload-shear-pin.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: 4
  slip_value: 23.3
  note: torque right; pin then sized as a shaft in torsion
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/hollow-propeller-shaft.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: polar moment in terms of the outside diameter
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/hollow-propeller-shaft.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 157.2
  note: k squared for k to the fourth
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/hollow-propeller-shaft.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 5
  slip_value: 149.1
  note: Khurmi; digits swapped in the outside diameter
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/hollow-propeller-shaft.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 3
  slip_value: 136
  note: solid-shaft formula
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/angle-to-gusset-weld-design.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Bhandari, total length split by moments
  open_design: false
  subtle: false
- file: 26-x.txt
  question: questions/angle-to-gusset-weld-design.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 624
  note: forces first; leg used as the throat
  open_design: false
  subtle: false
- file: 26-y.txt
  question: questions/angle-to-gusset-weld-design.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 156
  note: Khurmi; load miscopied as 156 kN
  open_design: false
  subtle: true
- file: 26-w.txt
  question: questions/angle-to-gusset-weld-design.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 3
  slip_value: 187
  note: two equal welds, with no balancing
  open_design: false
  subtle: false
- file: 27-s.txt
  question: questions/bell-crank-fulcrum-pin.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: least diameter kept for the shear stress
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/bell-crank-fulcrum-pin.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 7.181
  note: reaction as the plain sum of load and effort
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/bell-crank-fulcrum-pin.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 3
  slip_value: 5655
  note: leverage route; digits swapped in the reaction
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/bell-crank-fulcrum-pin.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 378
  note: pin sized on the load alone, in single shear; no reaction
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/bevel-gear-power-rating.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: handbook, Lewis equation with the bevel factor
  open_design: false
  subtle: false
- file: 28-x.txt
  question: questions/bevel-gear-power-rating.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 7
  slip_value: 12921
  note: Khurmi; bevel factor left out of the beam strength
  open_design: false
  subtle: false
- file: 28-y.txt
  question: questions/bevel-gear-power-rating.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 0.1466
  note: Bhandari, torque route; 0.192 for 0.912 in the form factor
  open_design: false
  subtle: true
- file: 28-w.txt
  question: questions/bevel-gear-power-rating.yaml
  kind: weak
  marks: 12
  deserved: 3.5
  slip_line: 3
  slip_value: 0.116
  note: treated as a spur gear, with no velocity or service factor
  open_design: false
  subtle: false
- file: 29-s.txt
  question: questions/c-clamp-frame-load.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Winkler, stresses in terms of the force
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/c-clamp-frame-load.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 75
  note: moment arm taken to the inner fibre instead of the centroid
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/c-clamp-frame-load.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 2.89
  note: Shigley, trial load scaled; subtraction error in the eccentricity
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/c-clamp-frame-load.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 1
  slip_value: 50
  note: straight-beam theory
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/weight-dropped-on-beam.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: impact factor on the static values
  open_design: false
  subtle: false
- file: 30-x.txt
  question: questions/weight-dropped-on-beam.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 1
  slip_value: 531563
  note: width and depth exchanged in the section
  open_design: false
  subtle: false
- file: 30-y.txt
  question: questions/weight-dropped-on-beam.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 25
  note: energy balance as a quadratic; drop miscopied as 25 mm
  open_design: false
  subtle: true
- file: 30-w.txt
  question: questions/weight-dropped-on-beam.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 3
  slip_value: 2
  note: takes the factor 2 of a suddenly applied load
  open_design: false
  subtle: false
- file: 31-s.txt
  question: questions/single-block-brake-effort.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: self-energising block
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/single-block-brake-effort.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 913
  note: friction moment taken as opposing the effort
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/single-block-brake-effort.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 2
  slip_value: 2751
  note: digits swapped in the normal force
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/single-block-brake-effort.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: 1
  slip_value: 900
  note: friction force taken as the normal force; friction moment ignored; no heat
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/cone-clutch-for-winch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: handbook, mean diameter rounded up to 305 mm and width to 51 mm
  open_design: true
  subtle: false
- file: 32-x.txt
  question: questions/cone-clutch-for-winch-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 0.02765
  note: Khurmi; face width taken as a sixth of the mean radius
  open_design: true
  subtle: false
- file: 32-y.txt
  question: questions/cone-clutch-for-winch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 6
  slip_value: 0.2614
  note: solved for the face width; sine of the face angle written with digits swapped
  open_design: true
  subtle: true
- file: 32-w.txt
  question: questions/cone-clutch-for-winch-design.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: torque, then an assumed diameter with no check of pressure
  open_design: true
  subtle: false
- file: 33-s.txt
  question: questions/plane-stress-three-theories.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Mohr's circle
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/plane-stress-three-theories.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 6
  slip_value: 4.24
  note: greatest shear stress compared with the full yield strength
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/plane-stress-three-theories.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 2
  slip_value: 2034
  note: 48 squared written as 2034
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/plane-stress-three-theories.yaml
  kind: weak
  marks: 8
  deserved: 1
  slip_line: 1
  slip_value: 105
  note: the given stresses taken as the principal stresses
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/mine-hoist-rope-loads.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/mine-hoist-rope-loads.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 38
  note: rope's own weight left out of the load due to acceleration and of the total
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/mine-hoist-rope-loads.yaml
  kind: slip
  marks: 10
  deserved: 9.5
  slip_line: 2
  slip_value: 29.68
  note: kN; digits swapped in the bending load
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/mine-hoist-rope-loads.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: 2
  slip_value: 46140
  note: static factor only; bending formula quoted but not used
  open_design: false
  subtle: false
