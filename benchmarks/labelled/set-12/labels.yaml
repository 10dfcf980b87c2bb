# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/unwinder-caliper-pad-torque.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley, annular pad with the equivalent radius
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/unwinder-caliper-pad-torque.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 144
  note: wear constant taken at the outer radius
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/unwinder-caliper-pad-torque.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 3
  slip_value: 0.38
  note: torque by integration first; friction coefficient miscopied as 0.38
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/unwinder-caliper-pad-torque.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 7440
  note: uniform pressure theory instead of uniform wear
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/rudder-arm-key-torque-limits.yaml
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: Khurmi, shear then crushing
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/rudder-arm-key-torque-limits.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 4
  slip_value: 1140
  note: forces first; full key height taken in crushing
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/rudder-arm-key-torque-limits.yaml
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 2
  slip_value: 3548000
  note: Bhandari stress forms; digits swapped in the shear torque
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/rudder-arm-key-torque-limits.yaml
  kind: weak
  marks: 4
  deserved: 0.5
  slip_line: 2
  slip_value: 3502000
  note: torsion of the stock instead of shear of the key; crushing only described
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/brick-press-shaft-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, equivalent twisting moment; 70 mm
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/brick-press-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 747500
  note: ASME form from the handbook; WL/8 for the bending moment; 60 mm
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/brick-press-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 2.166
  note: SI units; digits swapped in the factored bending moment; 71 mm from R20
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/brick-press-shaft-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 4
  slip_value: 53.57
  note: torsion alone; bending left out
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/wire-drawer-pinion-lewis-stress.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley, Kv as the reciprocal
  open_design: false
  subtle: false
- file: 04-x.txt
  question: questions/wire-drawer-pinion-lewis-stress.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: 21.91
  note: pi applied again to a form factor that includes it
  open_design: false
  subtle: false
- file: 04-y.txt
  question: questions/wire-drawer-pinion-lewis-stress.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 1
  slip_value: 620
  note: force from the torque; speed miscopied as 620 rpm
  open_design: false
  subtle: true
- file: 04-w.txt
  question: questions/wire-drawer-pinion-lewis-stress.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: three bare results, all right
  open_design: false
  subtle: false
- file: 05-s.txt
  question: questions/sprocket-hub-key-working-stresses.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: torque from angular speed, then force over area
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/sprocket-hub-key-working-stresses.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 2
  slip_value: 14730
  note: torque divided by the diameter instead of the radius
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/sprocket-hub-key-working-stresses.yaml
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 3
  slip_value: 1260
  note: force from the surface speed; shear area multiplied wrongly
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/sprocket-hub-key-working-stresses.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: null
  slip_value: null
  note: torque right; the rest as formulas only
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/cable-reel-band-brake-effort.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, log form, slack tension as the unknown
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/cable-reel-band-brake-effort.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 1119
  note: drum diameter used as its radius
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/cable-reel-band-brake-effort.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 1
  slip_value: 225
  note: handbook forms; wrap miscopied as 225 degrees
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/cable-reel-band-brake-effort.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 2
  slip_value: 8289
  note: braking force only, then treated as a block brake
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/chiller-coupling-bush-limit.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Bhandari, bush bearing pressure
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/chiller-coupling-bush-limit.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 1230
  note: pin circle diameter used as the lever arm
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/chiller-coupling-bush-limit.yaml
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 3
  slip_value: 135.9
  note: digits swapped in the angular speed
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/chiller-coupling-bush-limit.yaml
  kind: weak
  marks: 5
  deserved: 1
  slip_line: 1
  slip_value: 907.9
  note: end area of the bush for its projected area; number of pins left out; no power
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/tensioner-crank-principal-stress.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: section moduli and Mohr's circle
  open_design: false
  subtle: false
- file: 08-x.txt
  question: questions/tensioner-crank-principal-stress.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 4
  slip_value: 60.81
  note: 32 for 16 in the torsional stress
  open_design: false
  subtle: false
- file: 08-y.txt
  question: questions/tensioner-crank-principal-stress.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 2
  slip_value: 423000
  note: I and J; digits swapped in the bending moment
  open_design: false
  subtle: true
- file: 08-w.txt
  question: questions/tensioner-crank-principal-stress.yaml
  kind: weak
  marks: 7
  deserved: 3
  slip_line: 3
  slip_value: 78.7
  note: component stresses right, then simply added
  open_design: false
  subtle: false
- file: 09-s.txt
  question: questions/flume-butt-joint-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi boiler joint steps; 23 mm hole, 86 mm pitch
  open_design: true
  subtle: false
- file: 09-x.txt
  question: questions/flume-butt-joint-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 2
  slip_value: 49860
  note: rivets taken in single shear; 23 mm hole, 66 mm pitch
  open_design: true
  subtle: false
- file: 09-y.txt
  question: questions/flume-butt-joint-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 3
  slip_value: 84.78
  note: handbook efficiencies; arithmetic error in the leak limit, so an 84 mm pitch
  open_design: true
  subtle: true
- file: 09-w.txt
  question: questions/flume-butt-joint-design.yaml
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: pitch set at the leak limit; no shear or crushing check, no row spacing or straps
  open_design: true
  subtle: false
- file: 10-s.txt
  question: questions/crane-web-yield-two-theories.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Shigley, von Mises from the components
  open_design: false
  subtle: false
- file: 10-x.txt
  question: questions/crane-web-yield-two-theories.yaml
  kind: slip
  marks: 7
  deserved: 5
  slip_line: 3
  slip_value: 62.68
  note: sign of the compressive stress lost in the radius
  open_design: false
  subtle: false
- file: 10-y.txt
  question: questions/crane-web-yield-two-theories.yaml
  kind: slip
  marks: 7
  deserved: 6.5
  slip_line: 1
  slip_value: 354
  note: yield strength miscopied as 354 MPa
  open_design: false
  subtle: true
- file: 10-w.txt
  question: questions/crane-web-yield-two-theories.yaml
  kind: weak
  marks: 7
  deserved: 3
  slip_line: 2
  slip_value: 2.65
  note: principal stresses right; maximum normal stress theory used for both factors
  open_design: false
  subtle: false
- file: 11-s.txt
  question: questions/cheese-press-screw-core-stress.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Bhandari, helix and friction angles
  open_design: false
  subtle: false
- file: 11-x.txt
  question: questions/cheese-press-screw-core-stress.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 6
  slip_value: 31.98
  note: direct stress not halved in the maximum shear stress
  open_design: false
  subtle: false
- file: 11-y.txt
  question: questions/cheese-press-screw-core-stress.yaml
  kind: slip
  marks: 7
  deserved: 6.5
  slip_line: 5
  slip_value: 451.5
  note: Khurmi effort route; digits swapped in the core area
  open_design: false
  subtle: true
- file: 11-w.txt
  question: questions/cheese-press-screw-core-stress.yaml
  kind: weak
  marks: 7
  deserved: 1
  slip_line: 1
  slip_value: 25200
  note: friction torque only, stress on the major diameter, no combination
  open_design: false
  subtle: false
- file: 12-s.txt
  question: questions/carding-engine-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, inner radius as the unknown; 150 and 225 mm
  open_design: true
  subtle: false
- file: 12-x.txt
  question: questions/carding-engine-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 4
  slip_value: 0.02749
  note: only one friction face counted; 190 and 285 mm
  open_design: true
  subtle: false
- file: 12-y.txt
  question: questions/carding-engine-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 187.6
  note: handbook; digits swapped in the design torque; 155 and 230 mm
  open_design: true
  subtle: true
- file: 12-w.txt
  question: questions/carding-engine-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 5
  slip_value: 0.19
  note: sizes guessed, mean pressure checked; the greatest pressure is over the limit
  open_design: true
  subtle: false
- file: 13-s.txt
  question: questions/brine-tank-lap-seam-efficiency.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: three strengths in kN, least over the solid plate
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/brine-tank-lap-seam-efficiency.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 88668
  note: double shear taken in a lap joint
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/brine-tank-lap-seam-efficiency.yaml
  kind: slip
  marks: 7
  deserved: 6.5
  slip_line: 1
  slip_value: 364.4
  note: digits swapped in the area of a rivet
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/brine-tank-lap-seam-efficiency.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: 2
  slip_value: 69
  note: tearing only, and taken as the efficiency
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/trestle-screw-raise-and-lower.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley power screw equations
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/trestle-screw-raise-and-lower.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 91200
  note: collar diameter used as its radius
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/trestle-screw-raise-and-lower.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 1
  slip_value: 0.15
  note: thread friction miscopied as 0.15
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/trestle-screw-raise-and-lower.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 3
  slip_value: 59.3
  note: collar left out throughout; no lowering torque
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/barrier-worm-drive-speeds.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari designation
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/barrier-worm-drive-speeds.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 12.57
  note: lead taken as one axial pitch, the two starts forgotten there
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/barrier-worm-drive-speeds.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 4
  slip_value: 3.81
  note: rubbing velocity from its components; digits swapped in the worm's pitch-line speed
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/barrier-worm-drive-speeds.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: 108
  note: treated as a spur pair; only the wheel speed is right
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/separator-ball-bearing-hours.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi, rotation factor 1
  open_design: false
  subtle: false
- file: 16-x.txt
  question: questions/separator-ball-bearing-hours.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 2124
  note: roller bearing exponent used
  open_design: false
  subtle: false
- file: 16-y.txt
  question: questions/separator-ball-bearing-hours.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 1
  slip_value: 46.3
  note: rating miscopied as 46.3 kN
  open_design: false
  subtle: true
- file: 16-w.txt
  question: questions/separator-ball-bearing-hours.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 1
  slip_value: 3.72
  note: resultant load instead of the equivalent load; no hours
  open_design: false
  subtle: false
- file: 17-s.txt
  question: questions/roller-table-chain-safety.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: speed from links per turn
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/roller-table-chain-safety.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 2
  slip_value: 2.372
  note: power in kW put over the speed and the pull read as newtons
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/roller-table-chain-safety.yaml
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 1
  slip_value: 420.05
  note: speed in m/min; arithmetic error in the chain length per turn
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/roller-table-chain-safety.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: formulas only
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/rail-bender-cylinder-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; 125 mm bore, 22 mm wall
  open_design: true
  subtle: false
- file: 18-x.txt
  question: questions/rail-bender-cylinder-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 41
  note: bore diameter used for the radius in the wall thickness
  open_design: true
  subtle: false
- file: 18-y.txt
  question: questions/rail-bender-cylinder-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 5
  slip_value: 73.8
  note: diameter ratio route; arithmetic error in the denominator; 130 mm bore
  open_design: true
  subtle: true
- file: 18-w.txt
  question: questions/rail-bender-cylinder-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 2
  slip_value: 17.71
  note: thin cylinder formula instead of Clavarino's
  open_design: true
  subtle: false
- file: 19-s.txt
  question: questions/spin-dryer-cone-clutch-start.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, angle of slip times torque
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/spin-dryer-cone-clutch-start.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 1
  slip_value: 7
  note: face angle halved as if it were the included angle
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/spin-dryer-cone-clutch-start.yaml
  kind: slip
  marks: 7
  deserved: 6.5
  slip_line: 2
  slip_value: 89.76
  note: impulse and kinetic energy; digits swapped in the angular speed
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/spin-dryer-cone-clutch-start.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: 1
  slip_value: 6
  note: flat plate torque, cone angle ignored; time carried on; no energy
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/tumbler-shaft-gear-and-belt.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: vertical and horizontal planes, both sections compared
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/tumbler-shaft-gear-and-belt.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 1600
  note: difference of the belt tensions taken as the load on the shaft
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/tumbler-shaft-gear-and-belt.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 4
  slip_value: 3.27
  note: in kN; arithmetic error in the vertical reaction at A
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/tumbler-shaft-gear-and-belt.yaml
  kind: weak
  marks: 10
  deserved: 4
  slip_line: 5
  slip_value: 3300
  note: gear and belt loads right; radial force omitted, loads shared equally, no moment
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/pallet-stop-spring-rating.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi, spring index forms
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/pallet-stop-spring-rating.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 6
  slip_value: 61.82
  note: stiffness route; the half left out of the energy
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/pallet-stop-spring-rating.yaml
  kind: slip
  marks: 7
  deserved: 6.5
  slip_line: 2
  slip_value: 1.128
  note: 0.165 for 0.615 in Wahl's factor
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/pallet-stop-spring-rating.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: 2
  slip_value: 1155
  note: Wahl's factor neither found nor used; deflection carried on; no energy
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/pulper-spur-gear-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi, Lewis equation left in m and solved by trial; module 5
  open_design: true
  subtle: false
- file: 22-x.txt
  question: questions/pulper-spur-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 5
  slip_value: 157.2
  note: pi left out of the Lewis equation, so module 8
  open_design: true
  subtle: false
- file: 22-y.txt
  question: questions/pulper-spur-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 14
  slip_value: 1.65
  note: trial of modules by stress; digits swapped in the ratio factor; module 5
  open_design: true
  subtle: true
- file: 22-w.txt
  question: questions/pulper-spur-gear-design.yaml
  kind: weak
  marks: 14
  deserved: 4.5
  slip_line: 4
  slip_value: 3.244
  note: no velocity or service factor, so module 4; the checks as formulas only
  open_design: true
  subtle: false
- file: 23-s.txt
  question: questions/plate-compactor-shoe-clutch.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: spring force from the engagement speed
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/plate-compactor-shoe-clutch.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 5
  slip_value: 43.94
  note: friction taken at the radius of the centre of mass
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/plate-compactor-shoe-clutch.yaml
  kind: slip
  marks: 7
  deserved: 6.5
  slip_line: 3
  slip_value: 1056
  note: scaling by the speed ratio; arithmetic error in the net force
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/plate-compactor-shoe-clutch.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: 3
  slip_value: 82.5
  note: spring force ignored and not found; torque from the whole centrifugal force
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/bookbinder-press-screw-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Bhandari; 32 by 6 thread, nine turns in the nut
  open_design: true
  subtle: false
- file: 24-x.txt
  question: questions/bookbinder-press-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 8
  slip_value: 622
  note: 36 by 6 thread; thread depth taken as the whole pitch in the nut
  open_design: true
  subtle: false
- file: 24-y.txt
  question: questions/bookbinder-press-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 67.6
  note: Shigley torque equation; 34 by 6 thread; digits swapped in the torque
  open_design: true
  subtle: true
- file: 24-w.txt
  question: questions/bookbinder-press-screw-design.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: 4
  slip_value: 46980
  note: core and thread chosen; friction torque only, no shear stress, nut by rule of thumb
  open_design: true
  subtle: false
- file: 25-s.txt
  question: questions/clay-mixer-flange-coupling-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi steps; 55 mm shaft, hub lengthened for the key, four M16 bolts
  open_design: true
  subtle: false
- file: 25-x.txt
  question: questions/clay-mixer-flange-coupling-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 1
  slip_value: 1034500
  note: Bhandari with a square key; service factor left out; 50 mm shaft
  open_design: true
  subtle: false
- file: 25-y.txt
  question: questions/clay-mixer-flange-coupling-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 1
  slip_value: 28
  note: force route; power miscopied as 28 kW; 60 mm shaft
  open_design: true
  subtle: true
- file: 25-w.txt
  question: questions/clay-mixer-flange-coupling-design.yaml
  kind: weak
  marks: 14
  deserved: 5.5
  slip_line: null
  slip_value: null
  note: shaft and proportions only; bolts guessed and nothing checked
  open_design: true
  subtle: false
- file: 26-s.txt
  question: questions/milk-float-leaf-spring-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, half spring as a cantilever; 50 by 7 mm
  open_design: true
  subtle: false
- file: 26-x.txt
  question: questions/milk-float-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 5500
  note: whole spring load put on each end; 63 by 9 mm
  open_design: true
  subtle: false
- file: 26-y.txt
  question: questions/milk-float-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 990
  note: full span formulas; arithmetic error in the effective span; 49 by 7 mm
  open_design: true
  subtle: true
- file: 26-w.txt
  question: questions/milk-float-leaf-spring-design.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: loads and allowable stress, then formulas only
  open_design: true
  subtle: false
- file: 27-s.txt
  question: questions/ferry-thrust-block-friction.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi collar bearing
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/ferry-thrust-block-friction.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 1047
  note: torque of the whole thrust multiplied again by the five collars
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/ferry-thrust-block-friction.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 1
  slip_value: 175
  note: per collar in SI units; inner diameter miscopied as 175 mm
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/ferry-thrust-block-friction.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 1
  slip_value: 1.58
  note: pressure on one collar only; uniform wear radius; power carried on
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/transfer-car-end-stop-spring.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: stiffness, then energy balance
  open_design: false
  subtle: false
- file: 28-x.txt
  question: questions/transfer-car-end-stop-spring.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 5
  slip_value: 1.667
  note: joules used with a stiffness in N/mm
  open_design: false
  subtle: false
- file: 28-y.txt
  question: questions/transfer-car-end-stop-spring.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 4
  slip_value: 1.2255
  note: force from v root km; digits swapped in Wahl's factor
  open_design: false
  subtle: true
- file: 28-w.txt
  question: questions/transfer-car-end-stop-spring.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 2
  slip_value: 2551
  note: stiffness right; weight of the car taken as the force; no Wahl factor
  open_design: false
  subtle: false
- file: 29-s.txt
  question: questions/seed-drill-chain-geometry.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari centre distance formula
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/seed-drill-chain-geometry.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 48.89
  note: 360/T for 180/T in the pitch diameters; centre distance right
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/seed-drill-chain-geometry.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 3
  slip_value: -64.5
  note: Shigley; arithmetic error in the term A
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/seed-drill-chain-geometry.yaml
  kind: weak
  marks: 6
  deserved: 3
  slip_line: 2
  slip_value: 96
  note: diameters from the circumference; centre distance without the difference term
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/debarker-roller-bearing-rating.yaml
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: life exponent 10/3
  open_design: false
  subtle: false
- file: 30-x.txt
  question: questions/debarker-roller-bearing-rating.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 3
  slip_value: 107600
  note: ball bearing exponent used
  open_design: false
  subtle: false
- file: 30-y.txt
  question: questions/debarker-roller-bearing-rating.yaml
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 2
  slip_value: 272.7
  note: digits swapped in the life
  open_design: false
  subtle: true
- file: 30-w.txt
  question: questions/debarker-roller-bearing-rating.yaml
  kind: weak
  marks: 4
  deserved: 1.5
  slip_line: 2
  slip_value: 14.85
  note: life only; the load times 0.9 offered as the rating
  open_design: false
  subtle: false
- file: 31-s.txt
  question: questions/well-sinking-rope-safety.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi wire rope steps
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/well-sinking-rope-safety.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 33.47
  note: sheave radius used for its diameter in the bending load
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/well-sinking-rope-safety.yaml
  kind: slip
  marks: 8
  deserved: 7.5
  slip_line: 2
  slip_value: 1.62
  note: wire diameter miscopied as 1.62 mm
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/well-sinking-rope-safety.yaml
  kind: weak
  marks: 8
  deserved: 2
  slip_line: 1
  slip_value: 2018
  note: rope weight and bending both left out
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/stone-saw-flywheel-rim-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi, rim speed from the hoop stress; 1.6 m, 71 by 142 mm
  open_design: true
  subtle: false
- file: 32-x.txt
  question: questions/stone-saw-flywheel-rim-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 499
  note: inertia route; an extra 2 in the energy equation; 1.6 m
  open_design: true
  subtle: false
- file: 32-y.txt
  question: questions/stone-saw-flywheel-rim-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 5
  slip_value: 225.9
  note: digits swapped in the rim's inertia; 1.5 m
  open_design: true
  subtle: true
- file: 32-w.txt
  question: questions/stone-saw-flywheel-rim-design.yaml
  kind: weak
  marks: 10
  deserved: 3
  slip_line: null
  slip_value: null
  note: diameter only; the rest as formulas
  open_design: true
  subtle: false
- file: 33-s.txt
  question: questions/bellows-rod-cotter-check.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: three failure areas
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/bellows-rod-cotter-check.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 80.56
  note: cotter taken in single shear
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/bellows-rod-cotter-check.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 2
  slip_value: 342
  note: digits swapped in the slot area, used for tension and crushing
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/bellows-rod-cotter-check.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: 2
  slip_value: 28.5
  note: slot ignored, wrong crushing area, single shear
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/crusher-toggle-nested-springs.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: rates added in parallel
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/crusher-toggle-nested-springs.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 52.91
  note: 4 for 8 in the rate of the inner spring
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/crusher-toggle-nested-springs.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 4
  slip_value: 2.847
  note: Khurmi, equal deflections; digits swapped in the load ratio
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/crusher-toggle-nested-springs.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 3
  slip_value: 18.9
  note: rates right, then springs taken in series
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/sieve-hanger-soderberg-margin.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Soderberg equation
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/sieve-hanger-soderberg-margin.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 2
  slip_value: 120
  note: stress range used as the amplitude
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/sieve-hanger-soderberg-margin.yaml
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 1
  slip_value: 165
  note: equivalent static stress; greatest stress miscopied as 165 MPa
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/sieve-hanger-soderberg-margin.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: 2
  slip_value: 2.45
  note: mean and amplitude right; static factor offered instead of Soderberg's
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/test-spindle-petroff-drag.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley form of Petroff's equation
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/test-spindle-petroff-drag.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 1422
  note: diameter over the radial clearance in Petroff's equation
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/test-spindle-petroff-drag.yaml
  kind: slip
  marks: 6
  deserved: 5.5
  slip_line: 3
  slip_value: 7.307
  note: viscous drag force first; digits swapped in the surface speed
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/test-spindle-petroff-drag.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 0.002
  note: pressure right; friction coefficient assumed
  open_design: false
  subtle: false
