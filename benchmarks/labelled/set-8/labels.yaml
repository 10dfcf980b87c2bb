# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/harmonic-torque-flywheel-swing.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; integrates the excess torque over one loop
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/harmonic-torque-flywheel-swing.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 4
  slip_value: 2700
  note: inertia route; the 1/3 is lost in integrating sin 3 theta
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/harmonic-torque-flywheel-swing.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 4
  slip_value: 74.12
  note: handbook symbols; two digits of the inertia swapped
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/harmonic-torque-flywheel-swing.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 4
  slip_value: 2700
  note: takes the torque range as the energy and stops after the inertia
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/dredger-hollow-shaft-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari ASME form; 100 by 60 shaft
  open_design: true
  subtle: false
- file: 02-x.txt
  question: questions/dredger-hollow-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 7.5
  slip_line: 5
  slip_value: 7.037
  note: Khurmi; 1 - k^2 for 1 - k^4 in the sizing, so the shaft is oversize; the check is right
  open_design: true
  subtle: false
- file: 02-y.txt
  question: questions/dredger-hollow-shaft-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 2070
  note: handbook; the bending moment is miscopied as 2070 in the data
  open_design: true
  subtle: true
- file: 02-w.txt
  question: questions/dredger-hollow-shaft-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 451385
  note: designs for plain torsion, without bending, factors or check
  open_design: true
  subtle: false
- file: 03-s.txt
  question: questions/valve-rod-cotter-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; each stress found from the resisting load
  open_design: false
  subtle: false
- file: 03-x.txt
  question: questions/valve-rod-cotter-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 420
  note: areas first; the cotter is taken in single shear
  open_design: false
  subtle: false
- file: 03-y.txt
  question: questions/valve-rod-cotter-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 734
  note: subtraction error in the net area
  open_design: false
  subtle: true
- file: 03-w.txt
  question: questions/valve-rod-cotter-stresses.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 2
  slip_value: 30
  note: ignores the slot and uses the wrong crushing area; only the double-shear formula is right
  open_design: false
  subtle: false
- file: 04-s.txt
  question: questions/stair-lift-worm-output.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley efficiency formula; torque from the output power
  open_design: false
  subtle: false
- file: 04-x.txt
  question: questions/stair-lift-worm-output.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 1
  slip_value: 0.08889
  note: virtual friction angle; the two starts are left out of the lead angle
  open_design: false
  subtle: false
- file: 04-y.txt
  question: questions/stair-lift-worm-output.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 6
  slip_value: 0.718
  note: Bhandari; two digits of the efficiency swapped
  open_design: false
  subtle: true
- file: 04-w.txt
  question: questions/stair-lift-worm-output.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 3
  slip_value: 0.792
  note: lead angle right; leaves the pressure angle out of the efficiency and the efficiency out of the torque
  open_design: false
  subtle: false
- file: 05-s.txt
  question: questions/saw-arbor-overhung-reactions.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: moments about A in each plane
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/saw-arbor-overhung-reactions.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 1
  slip_value: 1400
  note: gear diameter used for its radius
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/saw-arbor-overhung-reactions.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 600
  note: works in kN; the pulley's distance is miscopied as 600 mm
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/saw-arbor-overhung-reactions.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 2
  slip_value: 1200
  note: takes the tension difference as the pull and omits the horizontal plane
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/cam-key-safety-factors.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley; strength over stress
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/cam-key-safety-factors.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 52.47
  note: the full height of the key is used in crushing
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/cam-key-safety-factors.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 54
  note: capacity route; the key length is miscopied as 54 mm
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/cam-key-safety-factors.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: force right, then only general formulas
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/jib-stay-knuckle-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi proportions on a 34 mm rod; pin enlarged to 45 mm for bending, all checks made
  open_design: true
  subtle: false
- file: 07-x.txt
  question: questions/jib-stay-knuckle-design.yaml
  kind: slip
  marks: 14
  deserved: 11.5
  slip_line: 7
  slip_value: 35.45
  note: Bhandari order; 16 for 32 in the bending of the pin, which is left too small
  open_design: true
  subtle: false
- file: 07-y.txt
  question: questions/jib-stay-knuckle-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 4
  slip_value: 796500
  note: 36 mm rod; two digits of the pin's bending moment swapped
  open_design: true
  subtle: true
- file: 07-w.txt
  question: questions/jib-stay-knuckle-design.yaml
  kind: weak
  marks: 14
  deserved: 5.5
  slip_line: null
  slip_value: null
  note: proportions and pin shear only; misses that the pin fails in bending
  open_design: true
  subtle: false
- file: 08-s.txt
  question: questions/ladle-tilter-screw-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; 46 by 8 square thread
  open_design: true
  subtle: false
- file: 08-x.txt
  question: questions/ladle-tilter-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 5
  slip_value: 364.8
  note: Bhandari, 44 by 7 thread; the collar diameter is used as its radius
  open_design: true
  subtle: false
- file: 08-y.txt
  question: questions/ladle-tilter-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 6
  slip_value: 397.2
  note: 48 by 8 thread; addition error in the total torque
  open_design: true
  subtle: true
- file: 08-w.txt
  question: questions/ladle-tilter-screw-design.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: 3
  slip_value: 138510
  note: thread chosen; torque without helix or collar, no combined stress, nut by rule of thumb
  open_design: true
  subtle: false
- file: 09-s.txt
  question: questions/winch-pinion-key-capacity.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Khurmi key formulas
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/winch-pinion-key-capacity.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: 1739
  note: forces first; the diameter is used as the lever arm in crushing, so shear seems to govern
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/winch-pinion-key-capacity.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 3
  slip_value: 896.4
  note: two digits of the crushing torque swapped
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/winch-pinion-key-capacity.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: 2
  slip_value: 1.74
  note: bare results; shear torque right, full height in crushing, no power
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/ore-wagon-leaf-spring-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; 70 by 10 leaves
  open_design: true
  subtle: false
- file: 10-x.txt
  question: questions/ore-wagon-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 3
  slip_value: 16000
  note: the whole central load is put on each half
  open_design: true
  subtle: false
- file: 10-y.txt
  question: questions/ore-wagon-leaf-spring-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 1040
  note: full-span handbook form; subtraction error in the effective span
  open_design: true
  subtle: true
- file: 10-w.txt
  question: questions/ore-wagon-leaf-spring-design.yaml
  kind: weak
  marks: 10
  deserved: 4
  slip_line: 1
  slip_value: 575
  note: ignores the band; no check and no deflection
  open_design: true
  subtle: false
- file: 11-s.txt
  question: questions/blower-journal-film-thickness.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley; power from the friction torque
  open_design: false
  subtle: false
- file: 11-x.txt
  question: questions/blower-journal-film-thickness.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 4
  slip_value: 0.024
  note: Bhandari; the least film is taken as c times the eccentricity ratio
  open_design: false
  subtle: false
- file: 11-y.txt
  question: questions/blower-journal-film-thickness.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 8.9
  note: heat by rubbing speed; the load is miscopied as 8.9 kN
  open_design: false
  subtle: true
- file: 11-w.txt
  question: questions/blower-journal-film-thickness.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 7.26
  note: speed left in rpm, Petroff in place of the chart, no film or power
  open_design: false
  subtle: false
- file: 12-s.txt
  question: questions/notched-pull-rod-gerber.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: solves Gerber's quadratic in n
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/notched-pull-rod-gerber.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 4
  slip_value: 48
  note: Shigley's closed form; the load range is taken as the amplitude
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/notched-pull-rod-gerber.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 1.675
  note: load-line route; two digits of Kf swapped
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/notched-pull-rod-gerber.yaml
  kind: weak
  marks: 8
  deserved: 5
  slip_line: 4
  slip_value: 0.525
  note: stresses right, but Goodman's line is used for Gerber's parabola
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/hemp-rope-greatest-power.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; centrifugal tension a third of the total
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/hemp-rope-greatest-power.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 0.3677
  note: the whole groove angle is used for the half angle
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/hemp-rope-greatest-power.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 186
  note: the lap is miscopied as 186 degrees
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/hemp-rope-greatest-power.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 2.14
  note: speed right; treats the rope as a flat belt and ignores centrifugal tension
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/grinder-belt-slip-speed.yaml
  kind: sound
  marks: 4
  deserved: 4
  slip_line: null
  slip_value: null
  note: Khurmi; length from the radii
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/grinder-belt-slip-speed.yaml
  kind: slip
  marks: 4
  deserved: 3
  slip_line: 4
  slip_value: 3763
  note: crossed-belt term used in the length
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/grinder-belt-slip-speed.yaml
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 3
  slip_value: 556.8
  note: belt-speed route; two digits of the speed swapped
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/grinder-belt-slip-speed.yaml
  kind: weak
  marks: 4
  deserved: 1
  slip_line: 1
  slip_value: 572
  note: ignores slip and thickness; length without the last term
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/capstan-spur-tooth-forces.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Bhandari; forces from the pinion torque
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/capstan-spur-tooth-forces.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 4
  slip_value: 5387
  note: tan 20 is taken with the calculator in radians
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/capstan-spur-tooth-forces.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 2
  slip_value: 3.352
  note: two digits of the pitch-line speed swapped; the gear torque is found from the power
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/capstan-spur-tooth-forces.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: 3
  slip_value: 114
  note: bare results; no radial force, and the pinion's torque is given for the gear's
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/baling-press-cylinder-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari's form of Clavarino; 175 mm bore
  open_design: true
  subtle: false
- file: 16-x.txt
  question: questions/baling-press-cylinder-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 4
  slip_value: 59.68
  note: the bore is used for the radius in the wall thickness
  open_design: true
  subtle: false
- file: 16-y.txt
  question: questions/baling-press-cylinder-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 5
  slip_value: 56.88
  note: 180 mm bore; subtraction error in the denominator
  open_design: true
  subtle: true
- file: 16-w.txt
  question: questions/baling-press-cylinder-design.yaml
  kind: weak
  marks: 10
  deserved: 4
  slip_line: 2
  slip_value: 25.2
  note: bore right, then the thin-cylinder formula
  open_design: true
  subtle: false
- file: 17-s.txt
  question: questions/lift-motor-twin-shoe-brake.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: moments about each pivot
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/lift-motor-twin-shoe-brake.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 384.2
  note: drum diameter used for the radius
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/lift-motor-twin-shoe-brake.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 1
  slip_value: 34.7
  note: two digits of mu times the offset swapped
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/lift-motor-twin-shoe-brake.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 2
  slip_value: 1697
  note: leaves the friction moment out, so both shoes are alike
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/monorail-bracket-bolts-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Bhandari; M20 chosen on its core
  open_design: true
  subtle: false
- file: 18-x.txt
  question: questions/monorail-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 0.09545
  note: Khurmi; forgets that each row has two bolts
  open_design: true
  subtle: false
- file: 18-y.txt
  question: questions/monorail-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 1
  slip_value: 402
  note: stresses left in terms of the area; the overhang is miscopied as 402 mm
  open_design: true
  subtle: true
- file: 18-w.txt
  question: questions/monorail-bracket-bolts-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: 3
  slip_value: 11.2
  note: sizes for direct shear alone
  open_design: true
  subtle: false
- file: 19-s.txt
  question: questions/brake-link-knuckle-stresses.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: direct substitution
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/brake-link-knuckle-stresses.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 59.7
  note: the pin is taken in single shear
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/brake-link-knuckle-stresses.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 4
  slip_value: 13284
  note: two digits of 24 cubed swapped
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/brake-link-knuckle-stresses.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: null
  slip_value: null
  note: formulas only, with the shear stress alone worked
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/go-kart-centrifugal-clutch.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; centrifugal force less spring force
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/go-kart-centrifugal-clutch.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 21.26
  note: friction is taken at the radius of the centre of mass
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/go-kart-centrifugal-clutch.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 3.107
  note: scales by the square of the speed; small error in that square
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/go-kart-centrifugal-clutch.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 3
  slip_value: 40.8
  note: no spring force; the whole centrifugal force presses on the drum
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/rubber-bush-pin-loading.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; load at the middle of the bush
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/rubber-bush-pin-loading.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 17726
  note: the load is put at the far end of the bush
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/rubber-bush-pin-loading.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 790
  note: the speed is miscopied as 790 rpm
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/rubber-bush-pin-loading.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 3
  slip_value: 0.856
  note: force right; pressure on the pin's diameter, shear given for bending
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/shelf-plate-twin-weld-stress.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; throat area and section modulus
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/shelf-plate-twin-weld-stress.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 3
  slip_value: 1591031
  note: second moment of one weld only
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/shelf-plate-twin-weld-stress.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 3470
  note: weld treated as a line; two digits of the moment swapped
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/shelf-plate-twin-weld-stress.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 1
  slip_value: 2400
  note: works on the leg, not the throat, and adds the stresses
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/quarter-elliptic-spring-load.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: deflection straight from the stress
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/quarter-elliptic-spring-load.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 50.72
  note: deflection of a prismatic cantilever, 4 for 6
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/quarter-elliptic-spring-load.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 4017
  note: two digits of the section modulus swapped
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/quarter-elliptic-spring-load.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: bare load, and formulas for the rest, one of them wrong
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/cane-crusher-spur-gear-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Lewis by trial gives 4 mm; wear raises it to 5 mm
  open_design: true
  subtle: false
- file: 24-x.txt
  question: questions/cane-crusher-spur-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 11
  slip_line: 2
  slip_value: 170.5
  note: handbook route; the service factor is left out, so 4 mm passes for wear
  open_design: true
  subtle: false
- file: 24-y.txt
  question: questions/cane-crusher-spur-gear-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 9
  slip_value: 8136
  note: cubic in the module; two digits of the first wear load swapped, with the same decision
  open_design: true
  subtle: true
- file: 24-w.txt
  question: questions/cane-crusher-spur-gear-design.yaml
  kind: weak
  marks: 14
  deserved: 5.5
  slip_line: null
  slip_value: null
  note: assumes a module and checks it by Lewis; wear and dynamic loads are not worked
  open_design: true
  subtle: false
- file: 25-s.txt
  question: questions/take-off-spline-hub-length.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Bhandari spline torque capacity
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/take-off-spline-hub-length.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: 6
  note: the spline height is taken as D - d
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/take-off-spline-hub-length.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 2
  slip_value: 46
  note: addition error in the mean diameter
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/take-off-spline-hub-length.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: 2
  slip_value: 12542
  note: torque only; force at the major radius and length by rule of thumb
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/gas-engine-flywheel-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; rim mass from the rim speed
  open_design: true
  subtle: false
- file: 26-x.txt
  question: questions/gas-engine-flywheel-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 1
  slip_value: 6
  note: inertia route; one cycle is taken as one revolution
  open_design: true
  subtle: false
- file: 26-y.txt
  question: questions/gas-engine-flywheel-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 1
  slip_value: 7510
  note: rounds the diameter to 1.25 m; the density is miscopied as 7510
  open_design: true
  subtle: true
- file: 26-w.txt
  question: questions/gas-engine-flywheel-design.yaml
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: 4
  slip_value: 31.9
  note: energy and diameter right; mass from half m v squared, no section
  open_design: true
  subtle: false
- file: 27-s.txt
  question: questions/extruder-gear-dynamic-load.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: increment load worked separately
  open_design: false
  subtle: false
- file: 27-x.txt
  question: questions/extruder-gear-dynamic-load.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: 3
  note: ratio factor of an internal gear
  open_design: false
  subtle: false
- file: 27-y.txt
  question: questions/extruder-gear-dynamic-load.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 15240
  note: two digits of C times b swapped
  open_design: false
  subtle: true
- file: 27-w.txt
  question: questions/extruder-gear-dynamic-load.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: 3
  slip_value: 6820
  note: Barth's factor in place of Buckingham; wear load without the ratio factor
  open_design: false
  subtle: false
- file: 28-s.txt
  question: questions/follower-spring-fatigue-margin.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi's modified Soderberg equation
  open_design: false
  subtle: false
- file: 28-x.txt
  question: questions/follower-spring-fatigue-margin.yaml
  kind: slip
  marks: 10
  deserved: 7.5
  slip_line: 6
  slip_value: 0.4699
  note: the factor 2 on the amplitude is dropped from the line
  open_design: false
  subtle: false
- file: 28-y.txt
  question: questions/follower-spring-fatigue-margin.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 3
  slip_value: 1.149
  note: Bhandari's form of the line; 0.165 for 0.615 in Wahl's factor
  open_design: false
  subtle: true
- file: 28-w.txt
  question: questions/follower-spring-fatigue-margin.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 2
  slip_value: 214
  note: no stress factors, and the ordinary Soderberg line
  open_design: false
  subtle: false
- file: 29-s.txt
  question: questions/head-bolt-wrench-torque.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley, in kN
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/head-bolt-wrench-torque.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 15330
  note: the members' share of the load is given to the bolt
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/head-bolt-wrench-torque.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 453
  note: stress route; two digits of the initial stress swapped
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/head-bolt-wrench-torque.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 3
  slip_value: 183
  note: preload right; no torque, and the stress ignores the preload
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/die-stripper-spring-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Bhandari; 6 mm wire, lengths from the actual rate
  open_design: true
  subtle: false
- file: 30-x.txt
  question: questions/die-stripper-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 9
  slip_value: 14
  note: Khurmi, SWG wire; the stroke is taken as the greatest deflection
  open_design: true
  subtle: false
- file: 30-y.txt
  question: questions/die-stripper-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 1
  slip_value: 97
  note: handbook, 5.6 mm wire; the modulus is miscopied as 97 GPa
  open_design: true
  subtle: true
- file: 30-w.txt
  question: questions/die-stripper-spring-design.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: 3
  slip_value: 3.73
  note: sizes the wire on the change of load; no free length or pitch
  open_design: true
  subtle: false
- file: 31-s.txt
  question: questions/tail-shaft-coupling-bolts.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: marine coupling; force per bolt, then area
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/tail-shaft-coupling-bolts.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 14.43
  note: bolt circle diameter used as the radius
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/tail-shaft-coupling-bolts.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 31613
  note: two digits of the torque swapped
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/tail-shaft-coupling-bolts.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 3
  slip_value: 156
  note: torque right, then sizes the shaft and not the bolts
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/winder-shaft-central-gear.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi; equivalent twisting moment
  open_design: false
  subtle: false
- file: 32-x.txt
  question: questions/winder-shaft-central-gear.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 798300
  note: WL/2 for WL/4
  open_design: false
  subtle: false
- file: 32-y.txt
  question: questions/winder-shaft-central-gear.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 1442
  note: two planes; tan 20 is miscopied as 0.346
  open_design: false
  subtle: true
- file: 32-w.txt
  question: questions/winder-shaft-central-gear.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 4171
  note: torque and tangential force only; sized for torsion alone
  open_design: false
  subtle: false
- file: 33-s.txt
  question: questions/prop-nut-thread-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; thread shear at the core and at the major diameter
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/prop-nut-thread-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 40.5
  note: the core is taken as the major diameter less half a pitch
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/prop-nut-thread-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 454.3
  note: load per thread; two digits of the bearing area swapped
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/prop-nut-thread-stresses.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 103
  note: counts the threads, but spreads the bearing load over one; shear not worked
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/friction-flange-bolt-tension.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari; uniform-pressure friction radius
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/friction-flange-bolt-tension.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 178.9
  note: diameters put into the formula for radii
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/friction-flange-bolt-tension.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 0.18
  note: the coefficient of friction is miscopied as 0.18
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/friction-flange-bolt-tension.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 2
  slip_value: 87.5
  note: mean radius for the friction radius, and no friction coefficient in the bolt load
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/ground-pin-marin-endurance.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley; S = a N^b
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/ground-pin-marin-endurance.yaml
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 2
  slip_value: 760
  note: Bhandari's similar triangles; the line starts from Sut, not 0.9 Sut
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/ground-pin-marin-endurance.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 3
  slip_value: 264.7
  note: log interpolation; two digits of the endurance limit swapped
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/ground-pin-marin-endurance.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 3
  slip_value: 0.799
  note: endurance limit right; interpolates on linear axes
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/rivet-ring-on-lever-boss.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: primary and secondary shear add on the nearest rivet
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/rivet-ring-on-lever-boss.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 10.01
  note: the two forces are combined at right angles
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/rivet-ring-on-lever-boss.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 301
  note: cosine rule; the eccentricity is miscopied as 301 mm
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/rivet-ring-on-lever-boss.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 3
  slip_value: 6.84
  note: direct shear only; ignores the moment
  open_design: false
  subtle: false
