# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: me423-quiz2/2
  kind: sound
  marks: 16
  deserved: 16.0
  slip_line: null
  slip_value: null
  note: Shigley; moments about O in two planes, signed reactions
  open_design: false
  subtle: false
- file: 01-x.txt
  question: me423-quiz2/2
  kind: slip
  marks: 16
  deserved: 13.5
  slip_line: 12
  slip_value: 6.251
  note: Bhandari; roller exponent 0.3 used for the life factor of ball bearings
  open_design: false
  subtle: false
- file: 01-y.txt
  question: me423-quiz2/2
  kind: slip
  marks: 16
  deserved: 14.5
  slip_line: 5
  slip_value: 960.6
  note: moments about each bearing; 990.6 miscopied as 960.6 in the data
  open_design: false
  subtle: true
- file: 01-w.txt
  question: me423-quiz2/2
  kind: weak
  marks: 16
  deserved: 4.0
  slip_line: 4
  slip_value: null
  note: no reactions found; each bearing given the force of the nearest gear
  open_design: false
  subtle: false
- file: 02-s.txt
  question: examples/spring-in-fatigue
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi's modified Soderberg line, stresses left in d, SWG wire
  open_design: true
  subtle: false
- file: 02-x.txt
  question: examples/spring-in-fatigue
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 400.0
  note: Bhandari; load range taken as the amplitude
  open_design: true
  subtle: false
- file: 02-y.txt
  question: examples/spring-in-fatigue
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 1.253
  note: Khurmi's line; Wahl factor 3 % off its arithmetic
  open_design: true
  subtle: true
- file: 02-w.txt
  question: examples/spring-in-fatigue
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: 1
  slip_value: null
  note: static design on the greatest load; fatigue ignored
  open_design: true
  subtle: false
- file: 03-s.txt
  question: design-notes/catalogue-load
  kind: sound
  marks: 5
  deserved: 5.0
  slip_line: null
  slip_value: null
  note: Shigley's load-life relation
  open_design: false
  subtle: false
- file: 03-x.txt
  question: design-notes/catalogue-load
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 5528.0
  note: life ratio upside down
  open_design: false
  subtle: false
- file: 03-y.txt
  question: design-notes/catalogue-load
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 2
  slip_value: 13937.0
  note: through the basic rating; 43.2 miscopied as 42.3
  open_design: false
  subtle: true
- file: 03-w.txt
  question: design-notes/catalogue-load
  kind: weak
  marks: 5
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: basic rating only; the maker's basis ignored
  open_design: false
  subtle: false
- file: 04-s.txt
  question: vtu-18me62-practice/block-brake
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: VTU handbook; pivot on the left, block on top of the drum
  open_design: false
  subtle: false
- file: 04-x.txt
  question: vtu-18me62-practice/block-brake
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 1709.0
  note: Khurmi; 540 taken as the whole lever
  open_design: false
  subtle: false
- file: 04-y.txt
  question: vtu-18me62-practice/block-brake
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 2943.0
  note: by rubbing speed; digits of the normal force swapped
  open_design: false
  subtle: true
- file: 04-w.txt
  question: vtu-18me62-practice/block-brake
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 4
  slip_value: 997.6
  note: friction moment ignored; no locking offset
  open_design: false
  subtle: false
- file: 05-s.txt
  question: examples/overhung-crank
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; component stresses, then principal
  open_design: false
  subtle: false
- file: 05-x.txt
  question: examples/overhung-crank
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 1179000.0
  note: polar moment with 64 for 32
  open_design: false
  subtle: false
- file: 05-y.txt
  question: examples/overhung-crank
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 2.299
  note: equivalent moments; Te 3 % off its arithmetic
  open_design: false
  subtle: true
- file: 05-w.txt
  question: examples/overhung-crank
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: 5
  slip_value: 65.9
  note: stresses never combined properly
  open_design: false
  subtle: false
- file: 06-s.txt
  question: examples/miner-rule
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Bhandari; log-log line from 0.9 Sut
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/miner-rule
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 7
  slip_value: 0.3
  note: Basquin form; remaining share taken as 0.3
  open_design: false
  subtle: false
- file: 06-y.txt
  question: examples/miner-rule
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 285.0
  note: power law from the endurance limit; 280 miscopied as 285 in the data
  open_design: false
  subtle: true
- file: 06-w.txt
  question: examples/miner-rule
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 1
  slip_value: 360.5
  note: mean of the stresses in place of Miner's sum
  open_design: false
  subtle: false
- file: 07-s.txt
  question: examples/gib-and-cotter
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi's steps, with the rod sized at its slot
  open_design: true
  subtle: false
- file: 07-x.txt
  question: examples/gib-and-cotter
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 7
  slip_value: 150.0
  note: gib and cotter width found for single shear
  open_design: true
  subtle: false
- file: 07-y.txt
  question: examples/gib-and-cotter
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 11
  slip_value: 73.43
  note: enlarged rod ends; 28 miscopied as 26 in the cotter's width
  open_design: true
  subtle: true
- file: 07-w.txt
  question: examples/gib-and-cotter
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: rod side only, then formulas without numbers
  open_design: true
  subtle: false
- file: 08-s.txt
  question: examples/weld-in-fatigue
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Goodman in stresses left in l; factor on the amplitude
  open_design: false
  subtle: false
- file: 08-x.txt
  question: examples/weld-in-fatigue
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 66.19
  note: leg used as the throat
  open_design: false
  subtle: false
- file: 08-y.txt
  question: examples/weld-in-fatigue
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 149053.0
  note: equivalent static load; 2.7 miscopied as 2.6
  open_design: false
  subtle: true
- file: 08-w.txt
  question: examples/weld-in-fatigue
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 2
  slip_value: null
  note: static design on the greatest load
  open_design: false
  subtle: false
- file: 09-s.txt
  question: examples/countershaft
  kind: sound
  marks: 14
  deserved: 14.0
  slip_line: null
  slip_value: null
  note: ASME code; diagrams given by their ordinates
  open_design: false
  subtle: false
- file: 09-x.txt
  question: examples/countershaft
  kind: slip
  marks: 14
  deserved: 11.5
  slip_line: 7
  slip_value: 1592.0
  note: belt load on the shaft taken as T1 - T2
  open_design: false
  subtle: false
- file: 09-y.txt
  question: examples/countershaft
  kind: slip
  marks: 14
  deserved: 13.0
  slip_line: 13
  slip_value: 1051.0
  note: kN and mm; the vertical moment at C miscopied with two digits swapped
  open_design: false
  subtle: true
- file: 09-w.txt
  question: examples/countershaft
  kind: weak
  marks: 14
  deserved: 4.0
  slip_line: 5
  slip_value: null
  note: forces only, then sized for torsion alone
  open_design: false
  subtle: false
- file: 10-s.txt
  question: design-notes/planetary
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: tabular method
  open_design: false
  subtle: false
- file: 10-x.txt
  question: design-notes/planetary
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 4
  slip_value: 0.6667
  note: train value; sign lost at the sun and planet mesh
  open_design: false
  subtle: false
- file: 10-y.txt
  question: design-notes/planetary
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 543.3
  note: relative speeds; planet's relative speed 2 % off
  open_design: false
  subtle: true
- file: 10-w.txt
  question: design-notes/planetary
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 1
  slip_value: 666.7
  note: treated as a train with fixed axes
  open_design: false
  subtle: false
- file: 11-s.txt
  question: examples/pivoted-shoe-brake
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Bhandari's pivoted block
  open_design: false
  subtle: false
- file: 11-x.txt
  question: examples/pivoted-shoe-brake
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 2
  slip_value: 2.511
  note: Shigley; sin 50 for sin 100 in the angle term
  open_design: false
  subtle: false
- file: 11-y.txt
  question: examples/pivoted-shoe-brake
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 0.082
  note: equivalent friction; width 80 miscopied as 82 in the data
  open_design: false
  subtle: true
- file: 11-w.txt
  question: examples/pivoted-shoe-brake
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 2
  slip_value: 11031.0
  note: uniform pressure on the projected area; pivot not located
  open_design: false
  subtle: false
- file: 12-s.txt
  question: vtu-18me62-2023/7a
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: VTU handbook
  open_design: false
  subtle: false
- file: 12-x.txt
  question: vtu-18me62-2023/7a
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 13087.0
  note: Khurmi; cos for sin in the axial force
  open_design: false
  subtle: false
- file: 12-y.txt
  question: vtu-18me62-2023/7a
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 4
  slip_value: 3058.0
  note: torque miscopied as 268 inside a line
  open_design: false
  subtle: true
- file: 12-w.txt
  question: vtu-18me62-2023/7a
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 2
  slip_value: 12711.0
  note: flat plate formula on the outer radius; greatest pressure guessed
  open_design: false
  subtle: false
- file: 13-s.txt
  question: examples/tie-bar
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: by strains
  open_design: false
  subtle: false
- file: 13-x.txt
  question: examples/tie-bar
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 1
  slip_value: 1963.0
  note: diameter used as the radius
  open_design: false
  subtle: false
- file: 13-y.txt
  question: examples/tie-bar
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 200.0
  note: E miscopied as 200 GPa in the data
  open_design: false
  subtle: true
- file: 13-w.txt
  question: examples/tie-bar
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 3
  slip_value: 1.07
  note: extension in mixed units; Poisson's ratio applied to the extension
  open_design: false
  subtle: false
- file: 14-s.txt
  question: examples/gear-tooth
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: cantilever; Y with the module and y with the circular pitch
  open_design: false
  subtle: false
- file: 14-x.txt
  question: examples/gear-tooth
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 1
  slip_value: 454.7
  note: thickness not squared in the stress
  open_design: false
  subtle: false
- file: 14-y.txt
  question: examples/gear-tooth
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 2
  slip_value: 48.77
  note: stress with two digits swapped
  open_design: false
  subtle: true
- file: 14-w.txt
  question: examples/gear-tooth
  kind: weak
  marks: 4
  deserved: 0.5
  slip_line: 1
  slip_value: 8.42
  note: direct shear given as bending; factor from an assumed tooth count
  open_design: false
  subtle: false
- file: 15-s.txt
  question: examples/cylinder-studs
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi; 20 and 30 root d rule
  open_design: false
  subtle: false
- file: 15-x.txt
  question: examples/cylinder-studs
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 2
  slip_value: 452.4
  note: nominal diameter used for the core
  open_design: false
  subtle: false
- file: 15-y.txt
  question: examples/cylinder-studs
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 5
  slip_value: 429.0
  note: dc = 0.84 d; pitch circle added up wrongly
  open_design: false
  subtle: true
- file: 15-w.txt
  question: examples/cylinder-studs
  kind: weak
  marks: 8
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: number of studs only; tightness asserted
  open_design: false
  subtle: false
- file: 16-s.txt
  question: examples/v-belt-selection
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Bhandari's catalogue procedure
  open_design: true
  subtle: false
- file: 16-x.txt
  question: examples/v-belt-selection
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 1
  slip_value: 9.167
  note: handbook rating formula; service factor divided
  open_design: true
  subtle: false
- file: 16-y.txt
  question: examples/v-belt-selection
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 7
  slip_value: 744.2
  note: table ratings; centre distance 2.5 % off its arithmetic
  open_design: true
  subtle: true
- file: 16-w.txt
  question: examples/v-belt-selection
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: no standard length or centre distance; belts guessed
  open_design: true
  subtle: false
- file: 17-s.txt
  question: vtu-18me62-practice/worm
  kind: sound
  marks: 20
  deserved: 20.0
  slip_line: null
  slip_value: null
  note: Khurmi's checks on a 1/30/10/8 pair
  open_design: true
  subtle: false
- file: 17-x.txt
  question: vtu-18me62-practice/worm
  kind: slip
  marks: 20
  deserved: 17.5
  slip_line: 11
  slip_value: 15.08
  note: VTU handbook; wheel's pitch line speed found from the worm's rpm
  open_design: true
  subtle: false
- file: 17-y.txt
  question: vtu-18me62-practice/worm
  kind: slip
  marks: 20
  deserved: 18.5
  slip_line: 10
  slip_value: 0.8263
  note: Bhandari's ratings; efficiency 4 % off its arithmetic
  open_design: true
  subtle: true
- file: 17-w.txt
  question: vtu-18me62-practice/worm
  kind: weak
  marks: 20
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: geometry only; no strength, wear or heat check
  open_design: true
  subtle: false
- file: 18-s.txt
  question: pce-6me1a-2019/4
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; both cases worked through the tensions
  open_design: false
  subtle: false
- file: 18-x.txt
  question: pce-6me1a-2019/4
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 7
  slip_value: 0.35
  note: friction raised by 0.1 and not by a tenth
  open_design: false
  subtle: false
- file: 18-y.txt
  question: pce-6me1a-2019/4
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 9
  slip_value: 2.199
  note: new tension ratio 2 % off, which reverses the verdict
  open_design: false
  subtle: true
- file: 18-w.txt
  question: pce-6me1a-2019/4
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 5
  slip_value: null
  note: present tensions only; both gains asserted
  open_design: false
  subtle: false
- file: 19-s.txt
  question: examples/punching-press
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; punching takes t/2s of the cycle
  open_design: false
  subtle: false
- file: 19-x.txt
  question: examples/punching-press
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 12064.0
  note: the half lost from the punching energy
  open_design: false
  subtle: false
- file: 19-y.txt
  question: examples/punching-press
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 6
  slip_value: 5672.0
  note: energy miscopied with two digits swapped in the flywheel's line
  open_design: false
  subtle: true
- file: 19-w.txt
  question: examples/punching-press
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 2170.0
  note: efficiency multiplied; flywheel sized to store the energy at top speed
  open_design: false
  subtle: false
- file: 20-s.txt
  question: examples/rod-in-a-tube
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: equilibrium and compatibility in the stresses
  open_design: false
  subtle: false
- file: 20-x.txt
  question: examples/rod-in-a-tube
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 113.1
  note: tube's area from the square of the difference of diameters
  open_design: false
  subtle: false
- file: 20-y.txt
  question: examples/rod-in-a-tube
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 17.3
  note: common strain; 17.5 miscopied as 17.3 in the data
  open_design: false
  subtle: true
- file: 20-w.txt
  question: examples/rod-in-a-tube
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 2
  slip_value: 168.0
  note: each part treated as rigidly held
  open_design: false
  subtle: false
- file: 21-s.txt
  question: examples/internal-shoe-brake
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Shigley's long shoe integrals
  open_design: false
  subtle: false
- file: 21-x.txt
  question: examples/internal-shoe-brake
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 3
  slip_value: 460945.0
  note: Bhandari; sign of the sine term lost in the normal moment
  open_design: false
  subtle: false
- file: 21-y.txt
  question: examples/internal-shoe-brake
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 6
  slip_value: 2951.0
  note: moments per unit pressure; arm 220 miscopied as 210
  open_design: false
  subtle: true
- file: 21-w.txt
  question: examples/internal-shoe-brake
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 2
  slip_value: 879.6
  note: both shoes given the greatest pressure; force not found
  open_design: false
  subtle: false
- file: 22-s.txt
  question: design-notes/circular-fillet
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: Khurmi's formula
  open_design: false
  subtle: false
- file: 22-x.txt
  question: design-notes/circular-fillet
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 3
  slip_value: 4.822
  note: weld as a line; throat multiplied by 0.707
  open_design: false
  subtle: false
- file: 22-y.txt
  question: design-notes/circular-fillet
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 2
  slip_value: 161.8
  note: force per length; circumference 3 % off
  open_design: false
  subtle: true
- file: 22-w.txt
  question: design-notes/circular-fillet
  kind: weak
  marks: 4
  deserved: 0.5
  slip_line: 1
  slip_value: null
  note: solid shaft formula in place of the weld's
  open_design: false
  subtle: false
- file: 23-s.txt
  question: me423-quiz2/1
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Shigley; square inch keys, distortion energy
  open_design: true
  subtle: false
- file: 23-x.txt
  question: me423-quiz2/1
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 2
  slip_value: 637032.0
  note: metric keys; pitch diameter used as the radius
  open_design: true
  subtle: false
- file: 23-y.txt
  question: me423-quiz2/1
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 327.0
  note: metric keys; yield strength miscopied as 327 in the data
  open_design: true
  subtle: true
- file: 23-w.txt
  question: me423-quiz2/1
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: null
  slip_value: null
  note: proportions only; no stress used
  open_design: true
  subtle: false
- file: 24-s.txt
  question: examples/griffith-crack
  kind: sound
  marks: 5
  deserved: 5.0
  slip_line: null
  slip_value: null
  note: Griffith, plane stress
  open_design: false
  subtle: false
- file: 24-x.txt
  question: examples/griffith-crack
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 2
  slip_value: 0.002
  note: whole length used for a
  open_design: false
  subtle: false
- file: 24-y.txt
  question: examples/griffith-crack
  kind: slip
  marks: 5
  deserved: 4.0
  slip_line: 2
  slip_value: 0.3843
  note: through the toughness; Kc 3 % off its arithmetic
  open_design: false
  subtle: true
- file: 24-w.txt
  question: examples/griffith-crack
  kind: weak
  marks: 5
  deserved: 1.0
  slip_line: 2
  slip_value: 22.3
  note: root forgotten and units mixed
  open_design: false
  subtle: false
- file: 25-s.txt
  question: examples/collar-bearing
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi; uniform pressure
  open_design: false
  subtle: false
- file: 25-x.txt
  question: examples/collar-bearing
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 250.0
  note: uniform wear; mean diameter used as the radius
  open_design: false
  subtle: false
- file: 25-y.txt
  question: examples/collar-bearing
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 5
  slip_value: 1.636
  note: rubbing speed; 120 rpm miscopied as 125
  open_design: false
  subtle: true
- file: 25-w.txt
  question: examples/collar-bearing
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 70686.0
  note: full disc area; power not worked out
  open_design: false
  subtle: false
- file: 26-s.txt
  question: examples/torque-tube
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: strength and rigidity, then checked
  open_design: true
  subtle: false
- file: 26-x.txt
  question: examples/torque-tube
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 3
  slip_value: 28.91
  note: twist left in degrees
  open_design: true
  subtle: false
- file: 26-y.txt
  question: examples/torque-tube
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 7
  slip_value: 37580000.0
  note: Bhandari's twist formula with 548 for 584
  open_design: true
  subtle: true
- file: 26-w.txt
  question: examples/torque-tube
  kind: weak
  marks: 8
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: strength only; twist never checked
  open_design: true
  subtle: false
- file: 27-s.txt
  question: examples/offset-link
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Bhandari; cubic in t, then checked
  open_design: true
  subtle: false
- file: 27-x.txt
  question: examples/offset-link
  kind: slip
  marks: 10
  deserved: 7.5
  slip_line: 3
  slip_value: 15.0
  note: eccentricity taken to the inner face and not to the centroid
  open_design: true
  subtle: false
- file: 27-y.txt
  question: examples/offset-link
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 4
  slip_value: 3800000.0
  note: cubic in the depth; a coefficient slightly wrong
  open_design: true
  subtle: true
- file: 27-w.txt
  question: examples/offset-link
  kind: weak
  marks: 10
  deserved: 2.0
  slip_line: 2
  slip_value: null
  note: direct stress only
  open_design: true
  subtle: false
- file: 28-s.txt
  question: examples/gear-fatigue-power
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Shigley; Lewis stress with Marin factors and a fillet factor
  open_design: true
  subtle: false
- file: 28-x.txt
  question: examples/gear-fatigue-power
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 2
  slip_value: 9.249
  note: geometry factor J; velocity with the diameter as the radius
  open_design: true
  subtle: false
- file: 28-y.txt
  question: examples/gear-fatigue-power
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 5
  slip_value: 320.0
  note: geometry factor J; 0.868 miscopied as 0.886 in the product
  open_design: true
  subtle: true
- file: 28-w.txt
  question: examples/gear-fatigue-power
  kind: weak
  marks: 12
  deserved: 3.0
  slip_line: 4
  slip_value: 400.0
  note: static strength, 20 degree form factor, no speed or fatigue factors
  open_design: true
  subtle: false
- file: 29-s.txt
  question: design-notes/band-width
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: width from pressure, thickness from stress
  open_design: false
  subtle: false
- file: 29-x.txt
  question: design-notes/band-width
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 55.91
  note: diameter for radius in the pressure formula
  open_design: false
  subtle: false
- file: 29-y.txt
  question: design-notes/band-width
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 4.319
  note: Khurmi's logarithms; wrap in radians 3 % off
  open_design: false
  subtle: true
- file: 29-w.txt
  question: design-notes/band-width
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 4
  slip_value: null
  note: tensions right; lining pressure ignored and thickness by rule of thumb
  open_design: false
  subtle: false
- file: 30-s.txt
  question: examples/diamond-splice
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi's lozenge joint, 1-2-3 rivets
  open_design: true
  subtle: false
- file: 30-x.txt
  question: examples/diamond-splice
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 3
  slip_value: 31667.0
  note: rivets taken in single shear
  open_design: true
  subtle: false
- file: 30-y.txt
  question: examples/diamond-splice
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 11
  slip_value: 312.9
  note: kN; solid plate's strength with two digits swapped
  open_design: true
  subtle: true
- file: 30-w.txt
  question: examples/diamond-splice
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: rivet count guessed; only the outer row considered
  open_design: true
  subtle: false
- file: 31-s.txt
  question: examples/biaxial-safety
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: principal stresses, three theories
  open_design: false
  subtle: false
- file: 31-x.txt
  question: examples/biaxial-safety
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 3
  slip_value: 10.62
  note: sign of the second principal stress lost
  open_design: false
  subtle: false
- file: 31-y.txt
  question: examples/biaxial-safety
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 8
  slip_value: 151.5
  note: von Mises from components; its value 3 % off
  open_design: false
  subtle: true
- file: 31-w.txt
  question: examples/biaxial-safety
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 1
  slip_value: 3.27
  note: given stresses used as principal stresses
  open_design: false
  subtle: false
- file: 32-s.txt
  question: examples/cover-bolts
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: tensile stress area
  open_design: false
  subtle: false
- file: 32-x.txt
  question: examples/cover-bolts
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 6.631
  note: core diameter; the 4 lost from the area formula
  open_design: false
  subtle: false
- file: 32-y.txt
  question: examples/cover-bolts
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 3.6
  note: factor of safety miscopied as 3.6 in the data
  open_design: false
  subtle: true
- file: 32-w.txt
  question: examples/cover-bolts
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 2
  slip_value: 39.47
  note: no factor of safety, and the core taken as the nominal size
  open_design: false
  subtle: false
- file: 33-s.txt
  question: examples/band-and-block-brake
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi; torque on the band's radius
  open_design: false
  subtle: false
- file: 33-x.txt
  question: examples/band-and-block-brake
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 6
  slip_value: 1422.0
  note: tight end's moment added
  open_design: false
  subtle: false
- file: 33-y.txt
  question: examples/band-and-block-brake
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 3.326
  note: tension ratio 2 % off its arithmetic
  open_design: false
  subtle: true
- file: 33-w.txt
  question: examples/band-and-block-brake
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 2
  slip_value: 3.231
  note: plain band on the bare drum, and the tight end left out of the lever
  open_design: false
  subtle: false
- file: 34-s.txt
  question: design-notes/goodman-vessel
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: membrane stress, Goodman
  open_design: false
  subtle: false
- file: 34-x.txt
  question: design-notes/goodman-vessel
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 600.0
  note: cylinder's hoop stress used for a sphere
  open_design: false
  subtle: false
- file: 34-y.txt
  question: design-notes/goodman-vessel
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 5
  slip_value: 0.645
  note: Goodman sum slightly misadded
  open_design: false
  subtle: true
- file: 34-w.txt
  question: design-notes/goodman-vessel
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 3
  slip_value: 1.5
  note: static factor on yield
  open_design: false
  subtle: false
- file: 35-s.txt
  question: examples/welded-angle
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi; welds balanced about the centroid
  open_design: false
  subtle: false
- file: 35-x.txt
  question: examples/welded-angle
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 640.0
  note: 0.707 left out
  open_design: false
  subtle: false
- file: 35-y.txt
  question: examples/welded-angle
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 6
  slip_value: 126.9
  note: centroid 48.75 miscopied as 47.85
  open_design: false
  subtle: true
- file: 35-w.txt
  question: examples/welded-angle
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 3
  slip_value: 198.9
  note: length split equally; centroid ignored
  open_design: false
  subtle: false
