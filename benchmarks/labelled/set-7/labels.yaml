# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/box-section-arm-weld-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi, stresses left in the throat t; 4 mm leg, checked
  open_design: true
  subtle: false
- file: 01-x.txt
  question: questions/box-section-arm-weld-design.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 3
  slip_value: 14466.7
  note: forces per unit length; d^2/6 for d^2/3 in the line modulus
  open_design: true
  subtle: false
- file: 01-y.txt
  question: questions/box-section-arm-weld-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 1
  slip_value: 330
  note: Bhandari, I of the four welds; arm copied as 330 for 380
  open_design: true
  subtle: true
- file: 01-w.txt
  question: questions/box-section-arm-weld-design.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 4
  slip_value: 0.76
  note: direct shear only; the moment is found and never used
  open_design: true
  subtle: false
- file: 02-s.txt
  question: questions/shaker-beam-soderberg-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Shigley notation, closed form for d; 38 mm
  open_design: true
  subtle: false
- file: 02-x.txt
  question: questions/shaker-beam-soderberg-design.yaml
  kind: slip
  marks: 10
  deserved: 7.5
  slip_line: 5
  slip_value: 600000
  note: Khurmi; the whole range of moment taken as the amplitude
  open_design: true
  subtle: false
- file: 02-y.txt
  question: questions/shaker-beam-soderberg-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 5
  slip_value: 1759
  note: required section modulus first; two digits swapped in Ma/Se
  open_design: true
  subtle: true
- file: 02-w.txt
  question: questions/shaker-beam-soderberg-design.yaml
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 5
  slip_value: 33
  note: static design on the peak load; no Soderberg line
  open_design: true
  subtle: false
- file: 03-s.txt
  question: questions/steam-chest-cover-studs-design.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, core diameter from the table; M18
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/steam-chest-cover-studs-design.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 1
  slip_value: 246301
  note: core areas; pi r^2 with the bore put in for the radius
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/steam-chest-cover-studs-design.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 5844
  note: Bhandari, d = dc/0.8; division by 12 a little wrong
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/steam-chest-cover-studs-design.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: null
  slip_value: null
  note: loads right; no core size worked out, thread guessed, no check
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/tubular-drive-shaft-twist.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: SI base units, torsion equation
  open_design: false
  subtle: false
- file: 04-x.txt
  question: questions/tubular-drive-shaft-twist.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 375596
  note: handbook; pi/64 for the polar moment
  open_design: false
  subtle: false
- file: 04-y.txt
  question: questions/tubular-drive-shaft-twist.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 580
  note: Khurmi, ratio k; speed copied as 580 for 850
  open_design: false
  subtle: true
- file: 04-w.txt
  question: questions/tubular-drive-shaft-twist.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 2
  slip_value: 17
  note: torque right; shaft treated as solid; twist not worked
  open_design: false
  subtle: false
- file: 05-s.txt
  question: questions/centrifuge-clutch-slip-heat.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: heat as motor work less kinetic energy
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/centrifuge-clutch-slip-heat.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 573.8
  note: slip angle route; the half left out of the mean slip speed
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/centrifuge-clutch-slip-heat.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 2.171
  note: Bhandari; two digits swapped in the inertia
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/centrifuge-clutch-slip-heat.yaml
  kind: weak
  marks: 6
  deserved: 3.0
  slip_line: null
  slip_value: null
  note: bare results, all right, with no working
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/cone-clutch-forces-and-face.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi; normal force from the torque
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/cone-clutch-forces-and-face.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 2026.5
  note: handbook, tangential force; sine taken in radian mode
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/cone-clutch-forces-and-face.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 0.2
  note: axial force first; friction coefficient copied as 0.2
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/cone-clutch-forces-and-face.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 4
  slip_value: 4825
  note: treated as a flat plate clutch; no face width
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/steel-core-in-bronze-sleeve.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: equal strain, modular ratio, load check
  open_design: false
  subtle: false
- file: 07-x.txt
  question: questions/steel-core-in-bronze-sleeve.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 3
  slip_value: 1193.8
  note: springs in parallel; tube area taken with the rod's diameter as its bore
  open_design: false
  subtle: false
- file: 07-y.txt
  question: questions/steel-core-in-bronze-sleeve.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 221796
  note: load shared by AE; the two rigidities added wrongly
  open_design: false
  subtle: true
- file: 07-w.txt
  question: questions/steel-core-in-bronze-sleeve.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 3
  slip_value: 57500
  note: areas right; assumes that each member takes half the load
  open_design: false
  subtle: false
- file: 08-s.txt
  question: questions/rocker-arm-goodman-margin.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Bhandari, load line meeting the Goodman line
  open_design: false
  subtle: false
- file: 08-x.txt
  question: questions/rocker-arm-goodman-margin.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 0.453
  note: direct Goodman; ultimate strength and endurance limit interchanged
  open_design: false
  subtle: false
- file: 08-y.txt
  question: questions/rocker-arm-goodman-margin.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 255
  note: Shigley; endurance limit copied as 255 for 225
  open_design: false
  subtle: true
- file: 08-w.txt
  question: questions/rocker-arm-goodman-margin.yaml
  kind: weak
  marks: 6
  deserved: 1.0
  slip_line: 1
  slip_value: 105
  note: sign of the minimum ignored; no Goodman line
  open_design: false
  subtle: false
- file: 09-s.txt
  question: questions/offset-link-extreme-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: direct plus bending, with I and y
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/offset-link-extreme-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 4840
  note: Khurmi; breadth and depth interchanged in the section modulus
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/offset-link-extreme-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 43.77
  note: merged formulas; two digits swapped in the bending stress
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/offset-link-extreme-stresses.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 3
  slip_value: 13.6
  note: direct stress only, and a formula
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/ammonia-receiver-shell-design.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: thin shell on the bore; 14 mm plate
  open_design: true
  subtle: false
- file: 10-x.txt
  question: questions/ammonia-receiver-shell-design.yaml
  kind: slip
  marks: 6
  deserved: 4.0
  slip_line: 2
  slip_value: 5.85
  note: 4 for 2 in the thickness, the longitudinal formula; check made the same way
  open_design: true
  subtle: false
- file: 10-y.txt
  question: questions/ammonia-receiver-shell-design.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 0.8
  note: radius form; weld efficiency copied as 0.8
  open_design: true
  subtle: true
- file: 10-w.txt
  question: questions/ammonia-receiver-shell-design.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 2
  slip_value: 9.95
  note: weld efficiency ignored, no check
  open_design: true
  subtle: false
- file: 11-s.txt
  question: questions/two-pulley-jackshaft-moments.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi, the two planes in turn
  open_design: false
  subtle: false
- file: 11-x.txt
  question: questions/two-pulley-jackshaft-moments.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 4
  slip_value: 767.4
  note: pull from the tension ratio; diameter used for the radius of pulley D
  open_design: false
  subtle: false
- file: 11-y.txt
  question: questions/two-pulley-jackshaft-moments.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 7
  slip_value: 3420
  note: Bhandari; two digits swapped in the total pull at D
  open_design: false
  subtle: true
- file: 11-w.txt
  question: questions/two-pulley-jackshaft-moments.yaml
  kind: weak
  marks: 12
  deserved: 3.0
  slip_line: 2
  slip_value: 859
  note: torque right; net belt pulls used as loads, all in one plane
  open_design: false
  subtle: false
- file: 12-s.txt
  question: questions/double-strap-butt-seam-strengths.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, three strengths per pitch
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/double-strap-butt-seam-strengths.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 4
  slip_value: 44.34
  note: kN throughout; double shear factor left out
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/double-strap-butt-seam-strengths.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 153
  note: an efficiency for each mode; crushing stress copied as 153 for 135
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/double-strap-butt-seam-strengths.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 4
  slip_value: 77.9
  note: formulas and the tearing strength; efficiency from tearing alone
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/bridge-tie-lozenge-splice-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi; 23 mm holes, six rivets in rows of 1, 2 and 3, covers checked
  open_design: true
  subtle: false
- file: 13-x.txt
  question: questions/bridge-tie-lozenge-splice-design.yaml
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 3
  slip_value: 29.91
  note: handbook; rivet valued in single shear, so ten rivets
  open_design: true
  subtle: false
- file: 13-y.txt
  question: questions/bridge-tie-lozenge-splice-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 5
  slip_value: 52450
  note: 24 mm rivets in 25 mm holes; small arithmetic error in the crushing strength
  open_design: true
  subtle: true
- file: 13-w.txt
  question: questions/bridge-tie-lozenge-splice-design.yaml
  kind: weak
  marks: 12
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: rivet size and tie strength only; number of rivets guessed
  open_design: true
  subtle: false
- file: 14-s.txt
  question: questions/trolley-buffer-spring-blow.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: energy balance, then Wahl stress
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/trolley-buffer-spring-blow.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 4
  slip_value: 1.934
  note: joules used with a stiffness in N/mm
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/trolley-buffer-spring-blow.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 5
  slip_value: 1.1775
  note: SI units, force first; 0.165 for 0.615 in Wahl's factor
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/trolley-buffer-spring-blow.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 3728
  note: stiffness right; the trolley's weight taken as the force; no Wahl factor
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/roller-bearing-rating-needed.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Bhandari, exponent 10/3
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/roller-bearing-rating-needed.yaml
  kind: slip
  marks: 6
  deserved: 4.0
  slip_line: 4
  slip_value: 106.5
  note: ball bearing exponent used for a roller bearing
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/roller-bearing-rating-needed.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 2
  slip_value: 619.2
  note: Shigley; two digits swapped in the life multiple
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/roller-bearing-rating-needed.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 2
  slip_value: 11.52
  note: design load right; life without the 60; rating not found
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/drilled-strap-peak-stress.yaml
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: net section, then Kt
  open_design: false
  subtle: false
- file: 16-x.txt
  question: questions/drilled-strap-peak-stress.yaml
  kind: slip
  marks: 4
  deserved: 2.5
  slip_line: 1
  slip_value: 30
  note: gross section used for the nominal stress
  open_design: false
  subtle: false
- file: 16-y.txt
  question: questions/drilled-strap-peak-stress.yaml
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 1
  slip_value: 54
  note: net width found as 54 for 56
  open_design: false
  subtle: true
- file: 16-w.txt
  question: questions/drilled-strap-peak-stress.yaml
  kind: weak
  marks: 4
  deserved: 1.5
  slip_line: 2
  slip_value: 15
  note: nominal stress right; divides by the concentration factor
  open_design: false
  subtle: false
- file: 17-s.txt
  question: questions/four-rivet-column-cleat.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Bhandari, constant C
  open_design: false
  subtle: false
- file: 17-x.txt
  question: questions/four-rivet-column-cleat.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 4
  slip_value: 12250
  note: kN; only half of the rivets counted in the sum of squares
  open_design: false
  subtle: false
- file: 17-y.txt
  question: questions/four-rivet-column-cleat.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 20
  note: Shigley; hole copied as 20 mm for 21
  open_design: false
  subtle: true
- file: 17-w.txt
  question: questions/four-rivet-column-cleat.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 3
  slip_value: 8
  note: primary force right; moment shared equally and the forces added as numbers
  open_design: false
  subtle: false
- file: 18-s.txt
  question: questions/kiln-feeder-spur-gear-design.yaml
  kind: sound
  marks: 16
  deserved: 16.0
  slip_line: null
  slip_value: null
  note: Khurmi; gear weaker, trial of modules 3 and 4, Buckingham, 350 BHN
  open_design: true
  subtle: false
- file: 18-x.txt
  question: questions/kiln-feeder-spur-gear-design.yaml
  kind: slip
  marks: 16
  deserved: 13.5
  slip_line: 11
  slip_value: 2238
  note: handbook, torque route; diameter used for radius in the tangential load of the dynamic check
  open_design: true
  subtle: false
- file: 18-y.txt
  question: questions/kiln-feeder-spur-gear-design.yaml
  kind: slip
  marks: 16
  deserved: 14.5
  slip_line: 12
  slip_value: 15801
  note: K = 0.16 (BHN/100)^2, module 5; two digits swapped in bC + Pt
  open_design: true
  subtle: true
- file: 18-w.txt
  question: questions/kiln-feeder-spur-gear-design.yaml
  kind: weak
  marks: 16
  deserved: 4.0
  slip_line: 6
  slip_value: 2.91
  note: designs on the pinion without velocity or service factor; dynamic load and wear as formulas only
  open_design: true
  subtle: false
- file: 19-s.txt
  question: questions/idler-shaft-von-mises-fatigue.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Shigley, distortion energy with Goodman
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/idler-shaft-von-mises-fatigue.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 4
  slip_value: 78
  note: bending modulus used for the torsional stress
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/idler-shaft-von-mises-fatigue.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 1
  slip_value: 280
  note: I and J route; moment copied as 280 for 260
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/idler-shaft-von-mises-fatigue.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 4
  slip_value: 8.3
  note: nominal stresses right; one static von Mises stress against the ultimate strength
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/diesel-flywheel-from-loop-areas.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, energy levels at the crossings
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/diesel-flywheel-from-loop-areas.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 3
  slip_value: 300
  note: degrees not turned into radians in the scale
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/diesel-flywheel-from-loop-areas.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 490
  note: mass from the speed at the radius of gyration; swing added as 490 for 480
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/diesel-flywheel-from-loop-areas.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 1
  slip_value: 420
  note: largest single loop taken as the fluctuation; stops at the formula for inertia
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/bearing-cap-bolt-separation.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Shigley, joint constant
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/bearing-cap-bolt-separation.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 7
  slip_value: 81545
  note: preload divided by C instead of 1 - C for the opening load
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/bearing-cap-bolt-separation.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 1830
  note: deflection route; stiffness of the parts copied as 1830 for 1380
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/bearing-cap-bolt-separation.yaml
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 1
  slip_value: 0.3
  note: whole external load added to the preload; stiffness ratio taken as kb/km
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/roll-stand-kennedy-key-lengths.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Bhandari's Kennedy key relations
  open_design: false
  subtle: false
- file: 22-x.txt
  question: questions/roll-stand-kennedy-key-lengths.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 85257
  note: the whole torque put on one key
  open_design: false
  subtle: false
- file: 22-y.txt
  question: questions/roll-stand-kennedy-key-lengths.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 2894
  note: handbook; two digits swapped in the torque
  open_design: false
  subtle: true
- file: 22-w.txt
  question: questions/roll-stand-kennedy-key-lengths.yaml
  kind: weak
  marks: 6
  deserved: 3.0
  slip_line: 4
  slip_value: 55.5
  note: force right; lengths from the formulas for an ordinary square key
  open_design: false
  subtle: false
- file: 23-s.txt
  question: questions/saw-bench-belt-tensions.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, open belt
  open_design: false
  subtle: false
- file: 23-x.txt
  question: questions/saw-bench-belt-tensions.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 2
  slip_value: 204.6
  note: crossed belt formula for the lap
  open_design: false
  subtle: false
- file: 23-y.txt
  question: questions/saw-bench-belt-tensions.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 2.495
  note: Shigley, torque route; the exponential misread
  open_design: false
  subtle: true
- file: 23-w.txt
  question: questions/saw-bench-belt-tensions.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 6
  slip_value: 575
  note: speed right; lap not found, tension ratio assumed to be 2
  open_design: false
  subtle: false
- file: 24-s.txt
  question: questions/drum-stub-weld-torque.yaml
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: force on the ring times the radius
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/drum-stub-weld-torque.yaml
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 3
  slip_value: 6531384
  note: Bhandari; diameter put in for the radius
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/drum-stub-weld-torque.yaml
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 1
  slip_value: 56
  note: Khurmi; allowable stress copied as 56 for 58
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/drum-stub-weld-torque.yaml
  kind: weak
  marks: 4
  deserved: 1.0
  slip_line: 2
  slip_value: 3128
  note: throat right; torque of the solid shaft instead of the weld
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/stay-rod-sleeve-cotter-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi; ends and sleeve both enlarged for crushing
  open_design: true
  subtle: false
- file: 25-x.txt
  question: questions/stay-rod-sleeve-cotter-design.yaml
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 9
  slip_value: 80
  note: sizes chosen and then checked; cotter taken in single shear
  open_design: true
  subtle: false
- file: 25-y.txt
  question: questions/stay-rod-sleeve-cotter-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 4
  slip_value: 471.4
  note: required areas first; two digits swapped in the crushing area
  open_design: true
  subtle: true
- file: 25-w.txt
  question: questions/stay-rod-sleeve-cotter-design.yaml
  kind: weak
  marks: 12
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: rod sized, the rest by proportions, no checks
  open_design: true
  subtle: false
- file: 26-s.txt
  question: questions/lathe-lead-screw-power.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi, virtual coefficient of friction
  open_design: false
  subtle: false
- file: 26-x.txt
  question: questions/lathe-lead-screw-power.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 4
  slip_value: 24.36
  note: Shigley; collar diameter used as its radius
  open_design: false
  subtle: false
- file: 26-y.txt
  question: questions/lathe-lead-screw-power.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 4
  slip_value: 10.16
  note: angles; helix and friction angles added wrongly
  open_design: false
  subtle: true
- file: 26-w.txt
  question: questions/lathe-lead-screw-power.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 1
  slip_value: 0.0557
  note: square thread on the major diameter; collar left out
  open_design: false
  subtle: false
- file: 27-s.txt
  question: questions/gearbox-arm-bolt-group-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: cosine rule; M16 on its minor diameter
  open_design: true
  subtle: false
- file: 27-x.txt
  question: questions/gearbox-arm-bolt-group-design.yaml
  kind: slip
  marks: 10
  deserved: 7.5
  slip_line: 3
  slip_value: 150
  note: components; full sides used for the bolt's distances from the centre
  open_design: true
  subtle: false
- file: 27-y.txt
  question: questions/gearbox-arm-bolt-group-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 1
  slip_value: 280
  note: components, d = dc/0.8; arm copied as 280 for 260
  open_design: true
  subtle: true
- file: 27-w.txt
  question: questions/gearbox-arm-bolt-group-design.yaml
  kind: weak
  marks: 10
  deserved: 2.0
  slip_line: 3
  slip_value: 6.4
  note: direct shear only
  open_design: true
  subtle: false
- file: 28-s.txt
  question: questions/arbor-press-screw-design.yaml
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Bhandari; square thread 36 x 6, nine threads
  open_design: true
  subtle: false
- file: 28-x.txt
  question: questions/arbor-press-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 10
  slip_value: 7
  note: Khurmi, 40 x 7; thread depth taken as the whole pitch in the nut
  open_design: true
  subtle: false
- file: 28-y.txt
  question: questions/arbor-press-screw-design.yaml
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 4
  slip_value: 191.8
  note: Shigley, 34 x 6; two digits swapped in the torque
  open_design: true
  subtle: true
- file: 28-w.txt
  question: questions/arbor-press-screw-design.yaml
  kind: weak
  marks: 12
  deserved: 3.5
  slip_line: 3
  slip_value: 74480
  note: core diameter right; no standard thread, torque without the helix, nut by rule of thumb
  open_design: true
  subtle: false
- file: 29-s.txt
  question: questions/cart-leaf-spring-stresses.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, effective length less the band
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/cart-leaf-spring-stresses.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 2
  slip_value: 9000
  note: the whole central load put on each half
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/cart-leaf-spring-stresses.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 515
  note: load shared between the two groups; half length miscalculated as 515
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/cart-leaf-spring-stresses.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 429.7
  note: all nine leaves treated as graduated; band ignored
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/compressor-flywheel-rim-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; diameter rounded down to 1.35 m, section rounded up
  open_design: true
  subtle: false
- file: 30-x.txt
  question: questions/compressor-flywheel-rim-design.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 4
  slip_value: 273.5
  note: inertia route; kinetic energy's half kept in the fluctuation formula
  open_design: true
  subtle: false
- file: 30-y.txt
  question: questions/compressor-flywheel-rim-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 1
  slip_value: 5800
  note: diameter of 1.3 m chosen; fluctuation copied as 5.8 kJ for 5.2
  open_design: true
  subtle: true
- file: 30-w.txt
  question: questions/compressor-flywheel-rim-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: rim speed and diameter right; the rest as formulas
  open_design: true
  subtle: false
- file: 31-s.txt
  question: questions/fan-shaft-ball-bearing-design.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Bhandari; 6309 chosen as 6209 has no margin
  open_design: true
  subtle: false
- file: 31-x.txt
  question: questions/fan-shaft-ball-bearing-design.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 3
  slip_value: 26.46
  note: roller exponent used for a ball bearing, throughout
  open_design: true
  subtle: false
- file: 31-y.txt
  question: questions/fan-shaft-ball-bearing-design.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 3
  slip_value: 9.254
  note: Shigley, 02 series; cube root misread
  open_design: true
  subtle: true
- file: 31-w.txt
  question: questions/fan-shaft-ball-bearing-design.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 2
  slip_value: 27.6
  note: service factor left out; no life for the chosen bearing
  open_design: true
  subtle: false
- file: 32-s.txt
  question: questions/tank-seam-lap-joint-design.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi, pitch checked against the boiler rule
  open_design: true
  subtle: false
- file: 32-x.txt
  question: questions/tank-seam-lap-joint-design.yaml
  kind: slip
  marks: 10
  deserved: 7.5
  slip_line: 2
  slip_value: 21474
  note: one rivet per pitch in shear instead of two
  open_design: true
  subtle: false
- file: 32-y.txt
  question: questions/tank-seam-lap-joint-design.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 2
  slip_value: 39856
  note: rivet taken to fill a 20 mm hole; two digits swapped in the shear strength
  open_design: true
  subtle: true
- file: 32-w.txt
  question: questions/tank-seam-lap-joint-design.yaml
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: rules of thumb only; efficiency from tearing alone
  open_design: true
  subtle: false
- file: 33-s.txt
  question: questions/round-bar-lifting-hook.yaml
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Bhandari, exact neutral radius of a round section
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/round-bar-lifting-hook.yaml
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 630000
  note: Shigley; moment arm taken to the inner fibre, not the centroid
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/round-bar-lifting-hook.yaml
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 2.646
  note: handbook; two digits swapped in the eccentricity
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/round-bar-lifting-hook.yaml
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 1
  slip_value: 71
  note: straight beam theory
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/cotton-rope-drive-capacity.yaml
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, groove friction and centrifugal tension
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/cotton-rope-drive-capacity.yaml
  kind: slip
  marks: 8
  deserved: 6.0
  slip_line: 3
  slip_value: 0.3677
  note: whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/cotton-rope-drive-capacity.yaml
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 156
  note: closed form for power; lap copied as 156 for 165
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/cotton-rope-drive-capacity.yaml
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 3
  slip_value: 2.11
  note: flat belt ratio; centrifugal tension found but not used; one rope only
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/motor-shelf-cantilever-design.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: section modulus; 24 x 60 mm
  open_design: true
  subtle: false
- file: 35-x.txt
  question: questions/motor-shelf-cantilever-design.yaml
  kind: slip
  marks: 6
  deserved: 4.0
  slip_line: 2
  slip_value: 292500
  note: WL/4 used for a cantilever
  open_design: true
  subtle: false
- file: 35-y.txt
  question: questions/motor-shelf-cantilever-design.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 1710
  note: solves for the depth; two digits swapped in the moment
  open_design: true
  subtle: true
- file: 35-w.txt
  question: questions/motor-shelf-cantilever-design.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 3
  slip_value: 26
  note: moment right; sized as a bar in direct stress
  open_design: true
  subtle: false
- file: 36-s.txt
  question: questions/hatch-hinge-torsion-spring.yaml
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Bhandari, inner fibre factor
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/hatch-hinge-torsion-spring.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 295.9
  note: wire length and EI; torsion formula, 16 for 32, in the bending stress
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/hatch-hinge-torsion-spring.yaml
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 3
  slip_value: 93.125
  note: Shigley, in turns; d^3 miscalculated
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/hatch-hinge-torsion-spring.yaml
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 2
  slip_value: 1.184
  note: treated as a compression spring in shear; no angle
  open_design: false
  subtle: false
