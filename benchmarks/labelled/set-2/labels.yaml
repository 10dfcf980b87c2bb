# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: vtu-18me62-practice/helical
  kind: sound
  marks: 20
  deserved: 20.0
  slip_line: null
  slip_value: null
  note: VTU handbook; Cs = 1.5, Cw = 1.15, module by trial
  open_design: true
  subtle: false
- file: 01-x.txt
  question: vtu-18me62-practice/helical
  kind: slip
  marks: 20
  deserved: 17.5
  slip_line: 15
  slip_value: 0.8
  note: Khurmi; ratio factor without its 2
  open_design: true
  subtle: false
- file: 01-y.txt
  question: vtu-18me62-practice/helical
  kind: slip
  marks: 20
  deserved: 19.0
  slip_line: 15
  slip_value: 1270.0
  note: Bhandari style; tangential load 1206 miscopied as 1270 in the dynamic load
  open_design: true
  subtle: true
- file: 01-w.txt
  question: vtu-18me62-practice/helical
  kind: weak
  marks: 20
  deserved: 6.0
  slip_line: 3
  slip_value: 0.108
  note: treated as a spur pair with the pinion assumed weaker; no dynamic load, hardness guessed
  open_design: true
  subtle: false
- file: 02-s.txt
  question: examples/strut-off-centre
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: secant formula; load at first yield by trial
  open_design: false
  subtle: false
- file: 02-x.txt
  question: examples/strut-off-centre
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 613592.0
  note: Shigley; polar moment used for I
  open_design: false
  subtle: false
- file: 02-y.txt
  question: examples/strut-off-centre
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 1
  slip_value: 200000.0
  note: Young's modulus copied as 200 GPa in the data
  open_design: false
  subtle: true
- file: 02-w.txt
  question: examples/strut-off-centre
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 3.15
  note: no secant magnification; factor of safety on stress
  open_design: false
  subtle: false
- file: 03-s.txt
  question: design-notes/transverse-fillet
  kind: sound
  marks: 5
  deserved: 5.0
  slip_line: null
  slip_value: null
  note: allowable shear half the tensile; leg found for full-width welds
  open_design: true
  subtle: false
- file: 03-x.txt
  question: design-notes/transverse-fillet
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: 100.0
  note: leg equal to the plate; throat factor lost
  open_design: true
  subtle: false
- file: 03-y.txt
  question: design-notes/transverse-fillet
  kind: slip
  marks: 5
  deserved: 4.5
  slip_line: 3
  slip_value: 5.2
  note: throat 4 % off its arithmetic
  open_design: true
  subtle: true
- file: 03-w.txt
  question: design-notes/transverse-fillet
  kind: weak
  marks: 5
  deserved: 2.0
  slip_line: 2
  slip_value: 70.7
  note: tensile allowable used on the throat, not shear
  open_design: true
  subtle: false
- file: 04-s.txt
  question: examples/mohr-circle
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Mohr's circle, with the double angle measured from the principal plane
  open_design: false
  subtle: false
- file: 04-x.txt
  question: examples/mohr-circle
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 9
  slip_value: 78.6
  note: calculator in radians for the inclined plane
  open_design: false
  subtle: false
- file: 04-y.txt
  question: examples/mohr-circle
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 7
  slip_value: 0.9488
  note: sin 100 written 0.9488 for 0.9848
  open_design: false
  subtle: true
- file: 04-w.txt
  question: examples/mohr-circle
  kind: weak
  marks: 12
  deserved: 3.0
  slip_line: 2
  slip_value: 80.0
  note: shear ignored in the principal stresses and on the plane; no directions
  open_design: false
  subtle: false
- file: 05-s.txt
  question: examples/sleeve-and-cotter
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; rod end enlarged for crushing, sleeve sized by crushing
  open_design: true
  subtle: false
- file: 05-x.txt
  question: examples/sleeve-and-cotter
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 7
  slip_value: 90.0
  note: cotter taken in single shear
  open_design: true
  subtle: false
- file: 05-y.txt
  question: examples/sleeve-and-cotter
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 9
  slip_value: 54000.0
  note: load miscopied as 54000 in the line for the rod end
  open_design: true
  subtle: true
- file: 05-w.txt
  question: examples/sleeve-and-cotter
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: rod sized, the rest by proportion with no stress checks
  open_design: true
  subtle: false
- file: 06-s.txt
  question: design-notes/bearing-selection
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Bhandari; 6210 with Y interpolated
  open_design: true
  subtle: false
- file: 06-x.txt
  question: design-notes/bearing-selection
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 26.67
  note: roller exponent used for a ball bearing
  open_design: true
  subtle: false
- file: 06-y.txt
  question: design-notes/bearing-selection
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 1400.0
  note: Shigley; speed copied as 1400 rpm in the data
  open_design: true
  subtle: true
- file: 06-w.txt
  question: design-notes/bearing-selection
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 2
  slip_value: 5.0
  note: thrust left out of the equivalent load
  open_design: true
  subtle: false
- file: 07-s.txt
  question: examples/flat-belt-selection
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Bhandari, maker's rating; 250 and 750 mm pulleys
  open_design: true
  subtle: false
- file: 07-x.txt
  question: examples/flat-belt-selection
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 8
  slip_value: 6931.0
  note: half lost in the belt length
  open_design: true
  subtle: false
- file: 07-y.txt
  question: examples/flat-belt-selection
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 5
  slip_value: 0.0113
  note: rating miscopied as 0.0113 inside a line
  open_design: true
  subtle: true
- file: 07-w.txt
  question: examples/flat-belt-selection
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: 3
  slip_value: 305.1
  note: rating not corrected for speed, no arc factor, no length
  open_design: true
  subtle: false
- file: 08-s.txt
  question: examples/rectangular-wire-spring
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi's rectangular wire formulas with Wahl's factor
  open_design: true
  subtle: false
- file: 08-x.txt
  question: examples/rectangular-wire-spring
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 4
  slip_value: 21000.0
  note: torsion of a rectangle; diameter for radius in the torque for the stress
  open_design: true
  subtle: false
- file: 08-y.txt
  question: examples/rectangular-wire-spring
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 7
  slip_value: 16.38
  note: number of coils 4 % off its arithmetic
  open_design: true
  subtle: true
- file: 08-w.txt
  question: examples/rectangular-wire-spring
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 2
  slip_value: 11.62
  note: designed as round wire
  open_design: true
  subtle: false
- file: 09-s.txt
  question: pce-6me1a-2019/6
  kind: sound
  marks: 15
  deserved: 15.0
  slip_line: null
  slip_value: null
  note: Khurmi; centrifugal tension included in the shaft load
  open_design: false
  subtle: false
- file: 09-x.txt
  question: pce-6me1a-2019/6
  kind: slip
  marks: 15
  deserved: 12.5
  slip_line: 7
  slip_value: 3.151
  note: whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 09-y.txt
  question: pce-6me1a-2019/6
  kind: slip
  marks: 15
  deserved: 14.0
  slip_line: 13
  slip_value: 2491.0
  note: torque 2419 miscopied as 2491 in the equivalent torque
  open_design: false
  subtle: true
- file: 09-w.txt
  question: pce-6me1a-2019/6
  kind: weak
  marks: 15
  deserved: 5.5
  slip_line: 4
  slip_value: 13.1
  note: no centrifugal tension, lap of 180 degrees, shaft in torsion only
  open_design: false
  subtle: false
- file: 10-s.txt
  question: examples/contact-ratio
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: approach and recess, each compared with its limit
  open_design: false
  subtle: false
- file: 10-x.txt
  question: examples/contact-ratio
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 18.85
  note: circular pitch used for the base pitch
  open_design: false
  subtle: false
- file: 10-y.txt
  question: examples/contact-ratio
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 160.96
  note: base radius 160.69 miscopied as 160.96
  open_design: false
  subtle: true
- file: 10-w.txt
  question: examples/contact-ratio
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: formulas with no numbers beyond the radii
  open_design: false
  subtle: false
- file: 11-s.txt
  question: examples/disc-brake
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Shigley, uniform wear; pressure first
  open_design: false
  subtle: false
- file: 11-x.txt
  question: examples/disc-brake
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 21884.0
  note: whole torque put on one pad
  open_design: false
  subtle: false
- file: 11-y.txt
  question: examples/disc-brake
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 2
  slip_value: 46.0
  note: bore copied as 46 mm in the data
  open_design: false
  subtle: true
- file: 11-w.txt
  question: examples/disc-brake
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 1
  slip_value: 9184.0
  note: outer radius as the friction radius, mean pressure for the greatest, no fluid pressure
  open_design: false
  subtle: false
- file: 12-s.txt
  question: examples/compound-cylinder
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: shrink pressure, then superposition
  open_design: false
  subtle: false
- file: 12-x.txt
  question: examples/compound-cylinder
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 3
  slip_value: 33.54
  note: diametral interference divided by the radius
  open_design: false
  subtle: false
- file: 12-y.txt
  question: examples/compound-cylinder
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 17.67
  note: Lame's constants; digits swapped in the shrink pressure
  open_design: false
  subtle: true
- file: 12-w.txt
  question: examples/compound-cylinder
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: null
  slip_value: null
  note: shrink fit ignored
  open_design: false
  subtle: false
- file: 13-s.txt
  question: examples/worm-thermal-rating
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Bhandari; efficiency with a 20 degree pressure angle
  open_design: false
  subtle: false
- file: 13-x.txt
  question: examples/worm-thermal-rating
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 296.4
  note: heat divided by the efficiency instead of the loss
  open_design: false
  subtle: false
- file: 13-y.txt
  question: examples/worm-thermal-rating
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 5
  slip_value: 225.3
  note: heat shed 3 % off its arithmetic
  open_design: false
  subtle: true
- file: 13-w.txt
  question: examples/worm-thermal-rating
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: null
  slip_value: null
  note: heat shed taken for the power
  open_design: false
  subtle: false
- file: 14-s.txt
  question: examples/punched-hole
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: sheared area, then the punch's area
  open_design: false
  subtle: false
- file: 14-x.txt
  question: examples/punched-hole
  kind: slip
  marks: 4
  deserved: 3.0
  slip_line: 2
  slip_value: 3217.0
  note: diameter for radius in the punch's area
  open_design: false
  subtle: false
- file: 14-y.txt
  question: examples/punched-hole
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 2
  slip_value: 314.8
  note: digits swapped in the force
  open_design: false
  subtle: true
- file: 14-w.txt
  question: examples/punched-hole
  kind: weak
  marks: 4
  deserved: 0.5
  slip_line: 1
  slip_value: 804.2
  note: hole's face taken as the sheared area
  open_design: false
  subtle: false
- file: 15-s.txt
  question: examples/fatigue-plate
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi, stresses left in t
  open_design: false
  subtle: false
- file: 15-x.txt
  question: examples/fatigue-plate
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 160000.0
  note: range used for the amplitude
  open_design: false
  subtle: false
- file: 15-y.txt
  question: examples/fatigue-plate
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 201.0
  note: endurance limit copied as 201 in the data
  open_design: false
  subtle: true
- file: 15-w.txt
  question: examples/fatigue-plate
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 2
  slip_value: 10.9
  note: static design on the greatest load
  open_design: false
  subtle: false
- file: 16-s.txt
  question: examples/shaft-fatigue
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: equivalent static moment and torque
  open_design: false
  subtle: false
- file: 16-x.txt
  question: examples/shaft-fatigue
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 3
  slip_value: 100.0
  note: sign of the least moment lost in the amplitude
  open_design: false
  subtle: false
- file: 16-y.txt
  question: examples/shaft-fatigue
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 6
  slip_value: 194.0
  note: corrected endurance limit 190.4 miscopied as 194 in the torque term
  open_design: false
  subtle: true
- file: 16-w.txt
  question: examples/shaft-fatigue
  kind: weak
  marks: 12
  deserved: 3.0
  slip_line: 2
  slip_value: 500.0
  note: static design on the peak loads
  open_design: false
  subtle: false
- file: 17-s.txt
  question: examples/screw-jack
  kind: sound
  marks: 20
  deserved: 20.0
  slip_line: null
  slip_value: null
  note: Khurmi; 40 by 7 square thread, all the parts and buckling
  open_design: true
  subtle: false
- file: 17-x.txt
  question: examples/screw-jack
  kind: slip
  marks: 20
  deserved: 17.5
  slip_line: 6
  slip_value: 403494.0
  note: mean diameter for mean radius in the thread torque
  open_design: true
  subtle: false
- file: 17-y.txt
  question: examples/screw-jack
  kind: slip
  marks: 20
  deserved: 19.0
  slip_line: 17
  slip_value: 143520.0
  note: collar torque 4 % off its arithmetic
  open_design: true
  subtle: true
- file: 17-w.txt
  question: examples/screw-jack
  kind: weak
  marks: 20
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: screw in compression only, nut height; no combined stress, collar, handle or buckling
  open_design: true
  subtle: false
- file: 18-s.txt
  question: examples/pump-journal-bearing
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; l/d = 1.6, McKee, oil cooling
  open_design: true
  subtle: false
- file: 18-x.txt
  question: examples/pump-journal-bearing
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 6
  slip_value: 10.05
  note: diameter for radius in the rubbing speed
  open_design: true
  subtle: false
- file: 18-y.txt
  question: examples/pump-journal-bearing
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 5
  slip_value: 0.005877
  note: McKee's constant written 35 for 33
  open_design: true
  subtle: true
- file: 18-w.txt
  question: examples/pump-journal-bearing
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: pressure too high and unchecked, friction guessed, no heat balance
  open_design: true
  subtle: false
- file: 19-s.txt
  question: examples/spring-under-impact
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: energy balance, Wahl's factor, stress checked for the chosen coils
  open_design: true
  subtle: false
- file: 19-x.txt
  question: examples/spring-under-impact
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 1511.0
  note: half lost from the spring's energy
  open_design: true
  subtle: false
- file: 19-y.txt
  question: examples/spring-under-impact
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 260.0
  note: height copied as 260 mm in the data
  open_design: true
  subtle: true
- file: 19-w.txt
  question: examples/spring-under-impact
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 2
  slip_value: 3.837
  note: impact ignored; designed for the static weight
  open_design: true
  subtle: false
- file: 20-s.txt
  question: examples/brake-energy
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: energy, then torque from the angle turned
  open_design: false
  subtle: false
- file: 20-x.txt
  question: examples/brake-energy
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 120.0
  note: radius of gyration not squared
  open_design: false
  subtle: false
- file: 20-y.txt
  question: examples/brake-energy
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 5
  slip_value: 55.3
  note: energy 53.3 kJ miscopied as 55.3 for the temperature
  open_design: false
  subtle: true
- file: 20-w.txt
  question: examples/brake-energy
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 4860000.0
  note: rpm used as rad/s, torque as energy over time, no temperature
  open_design: false
  subtle: false
- file: 21-s.txt
  question: examples/centrifugal-clutch
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 21-x.txt
  question: examples/centrifugal-clutch
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 5
  slip_value: 1.614
  note: drum radius used for the centre of mass
  open_design: false
  subtle: false
- file: 21-y.txt
  question: examples/centrifugal-clutch
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 8
  slip_value: 172.6
  note: arc length 3 % off its arithmetic
  open_design: false
  subtle: true
- file: 21-w.txt
  question: examples/centrifugal-clutch
  kind: weak
  marks: 10
  deserved: 4.0
  slip_line: 4
  slip_value: 0.8683
  note: spring force ignored; width not found
  open_design: false
  subtle: false
- file: 22-s.txt
  question: examples/butt-weld
  kind: sound
  marks: 4
  deserved: 4.0
  slip_line: null
  slip_value: null
  note: throat equal to the plate
  open_design: false
  subtle: false
- file: 22-x.txt
  question: examples/butt-weld
  kind: slip
  marks: 4
  deserved: 2.5
  slip_line: 2
  slip_value: 190588.0
  note: divided by the efficiency
  open_design: false
  subtle: false
- file: 22-y.txt
  question: examples/butt-weld
  kind: slip
  marks: 4
  deserved: 3.5
  slip_line: 2
  slip_value: 75.6
  note: digits swapped in the allowable stress
  open_design: false
  subtle: true
- file: 22-w.txt
  question: examples/butt-weld
  kind: weak
  marks: 4
  deserved: 1.0
  slip_line: 1
  slip_value: 114534.0
  note: fillet formula, and no efficiency
  open_design: false
  subtle: false
- file: 23-s.txt
  question: examples/hollow-shaft
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: ASME code with the column factor, by trial
  open_design: false
  subtle: false
- file: 23-x.txt
  question: examples/hollow-shaft
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 6
  slip_value: 74.39
  note: 1 - k^2 for 1 - k^4
  open_design: false
  subtle: false
- file: 23-y.txt
  question: examples/hollow-shaft
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 5
  slip_value: 1.442
  note: column constant written 0.004 for 0.0044
  open_design: false
  subtle: true
- file: 23-w.txt
  question: examples/hollow-shaft
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 1
  slip_value: 1421.0
  note: thrust and shock factors left out
  open_design: false
  subtle: false
- file: 24-s.txt
  question: examples/heated-strut
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: free expansion less the gap
  open_design: false
  subtle: false
- file: 24-x.txt
  question: examples/heated-strut
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 232.0
  note: clearance added instead of subtracted
  open_design: false
  subtle: false
- file: 24-y.txt
  question: examples/heated-strut
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 5
  slip_value: 1275.0
  note: area 1257 miscopied as 1275
  open_design: false
  subtle: true
- file: 24-w.txt
  question: examples/heated-strut
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 1
  slip_value: 168.0
  note: clearance ignored
  open_design: false
  subtle: false
- file: 25-s.txt
  question: examples/spiral-spring
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: Khurmi; greatest moment twice that on the arbor
  open_design: false
  subtle: false
- file: 25-x.txt
  question: examples/spiral-spring
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 3
  slip_value: 8.954
  note: radians divided by pi for the turns
  open_design: false
  subtle: false
- file: 25-y.txt
  question: examples/spiral-spring
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 4
  slip_value: 27.28
  note: angle 3 % off its arithmetic
  open_design: false
  subtle: true
- file: 25-w.txt
  question: examples/spiral-spring
  kind: weak
  marks: 6
  deserved: 2.0
  slip_line: 1
  slip_value: 200.0
  note: clamped-end stress formula; energy left out
  open_design: false
  subtle: false
- file: 26-s.txt
  question: examples/rope-drive
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Khurmi; just over 12 rounded up
  open_design: false
  subtle: false
- file: 26-x.txt
  question: examples/rope-drive
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 20.74
  note: speed not squared in the centrifugal tension
  open_design: false
  subtle: false
- file: 26-y.txt
  question: examples/rope-drive
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 156.0
  note: lap copied as 156 degrees in the data
  open_design: false
  subtle: true
- file: 26-w.txt
  question: examples/rope-drive
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 2
  slip_value: 2.24
  note: flat belt ratio and no centrifugal tension
  open_design: false
  subtle: false
- file: 27-s.txt
  question: examples/concentric-springs
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; wires of 9 and 6 mm
  open_design: true
  subtle: false
- file: 27-x.txt
  question: examples/concentric-springs
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 2
  slip_value: 1.5
  note: load ratio not squared
  open_design: true
  subtle: false
- file: 27-y.txt
  question: examples/concentric-springs
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 7
  slip_value: 2679.0
  note: outer load 2769 miscopied as 2679 for the coils
  open_design: true
  subtle: true
- file: 27-w.txt
  question: examples/concentric-springs
  kind: weak
  marks: 10
  deserved: 2.5
  slip_line: 1
  slip_value: 2000.0
  note: load shared equally, so that the springs cannot nest
  open_design: true
  subtle: false
- file: 28-s.txt
  question: pce-6me1a-2019/3
  kind: sound
  marks: 12
  deserved: 12.0
  slip_line: null
  slip_value: null
  note: Khurmi; cast iron pulley, elliptical arms at 15 MPa
  open_design: true
  subtle: false
- file: 28-x.txt
  question: pce-6me1a-2019/3
  kind: slip
  marks: 12
  deserved: 10.0
  slip_line: 4
  slip_value: 54.88
  note: slack side tension used for the width
  open_design: true
  subtle: false
- file: 28-y.txt
  question: pce-6me1a-2019/3
  kind: slip
  marks: 12
  deserved: 11.0
  slip_line: 5
  slip_value: 31.93
  note: shaft diameter 4 % off its arithmetic
  open_design: true
  subtle: true
- file: 28-w.txt
  question: pce-6me1a-2019/3
  kind: weak
  marks: 12
  deserved: 4.5
  slip_line: 3
  slip_value: 54.9
  note: width from the net pull; pulley not designed
  open_design: true
  subtle: false
- file: 29-s.txt
  question: examples/shoulder-stress
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Shigley; chart Kt and Neuber's constant
  open_design: true
  subtle: false
- file: 29-x.txt
  question: examples/shoulder-stress
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 47.16
  note: 16 for 32 in the bending stress
  open_design: true
  subtle: false
- file: 29-y.txt
  question: examples/shoulder-stress
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 2561.0
  note: digits swapped in the section modulus
  open_design: true
  subtle: true
- file: 29-w.txt
  question: examples/shoulder-stress
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: 1
  slip_value: 27.9
  note: larger diameter, no concentration factor, notch factor taken for a safety factor
  open_design: true
  subtle: false
- file: 30-s.txt
  question: examples/bevel-module
  kind: sound
  marks: 10
  deserved: 10.0
  slip_line: null
  slip_value: null
  note: Khurmi; equation in m solved by trial, first-choice module
  open_design: true
  subtle: false
- file: 30-x.txt
  question: examples/bevel-module
  kind: slip
  marks: 10
  deserved: 8.0
  slip_line: 6
  slip_value: 0.3333
  note: bevel factor 1/3 for 2/3
  open_design: true
  subtle: false
- file: 30-y.txt
  question: examples/bevel-module
  kind: slip
  marks: 10
  deserved: 9.0
  slip_line: 3
  slip_value: 0.1155
  note: form factor with 0.812 for 0.912
  open_design: true
  subtle: true
- file: 30-w.txt
  question: examples/bevel-module
  kind: weak
  marks: 10
  deserved: 3.0
  slip_line: 4
  slip_value: 4.83
  note: spur formula with no velocity or bevel factor
  open_design: true
  subtle: false
- file: 31-s.txt
  question: design-notes/plate-clutch
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: cubic in the inner radius; larger root chosen
  open_design: false
  subtle: false
- file: 31-x.txt
  question: design-notes/plate-clutch
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 20772.0
  note: half lost in the spring force
  open_design: false
  subtle: false
- file: 31-y.txt
  question: design-notes/plate-clutch
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 1
  slip_value: 540.0
  note: torque copied as 540 in the data
  open_design: false
  subtle: true
- file: 31-w.txt
  question: design-notes/plate-clutch
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 1
  slip_value: 150.0
  note: inner diameter assumed, pressure never used or checked
  open_design: false
  subtle: false
- file: 32-s.txt
  question: examples/long-shoe-brake
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Shigley; moments of the normal and friction forces
  open_design: false
  subtle: false
- file: 32-x.txt
  question: examples/long-shoe-brake
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 3384.0
  note: friction moment added for a leading shoe
  open_design: false
  subtle: false
- file: 32-y.txt
  question: examples/long-shoe-brake
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 4
  slip_value: 1297.0
  note: digits swapped in the moment of the normal forces
  open_design: false
  subtle: true
- file: 32-w.txt
  question: examples/long-shoe-brake
  kind: weak
  marks: 8
  deserved: 2.0
  slip_line: 2
  slip_value: 8247.0
  note: short-shoe theory with uniform pressure, friction moment left out
  open_design: false
  subtle: false
- file: 33-s.txt
  question: examples/bearing-duty-cycle
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: Bhandari; revolutions in one minute
  open_design: false
  subtle: false
- file: 33-x.txt
  question: examples/bearing-duty-cycle
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 4
  slip_value: 311.2
  note: life with the exponent 10/3
  open_design: false
  subtle: false
- file: 33-y.txt
  question: examples/bearing-duty-cycle
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 5
  slip_value: 35.7
  note: rating miscopied as 35.7 inside a line
  open_design: false
  subtle: true
- file: 33-w.txt
  question: examples/bearing-duty-cycle
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: 1
  slip_value: 5.4
  note: plain time average of the load; no life in hours
  open_design: false
  subtle: false
- file: 34-s.txt
  question: examples/spring-combination
  kind: sound
  marks: 6
  deserved: 6.0
  slip_line: null
  slip_value: null
  note: deflections added
  open_design: false
  subtle: false
- file: 34-x.txt
  question: examples/spring-combination
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 600.0
  note: total deflection used for the pair
  open_design: false
  subtle: false
- file: 34-y.txt
  question: examples/spring-combination
  kind: slip
  marks: 6
  deserved: 5.0
  slip_line: 1
  slip_value: 54.0
  note: third stiffness copied as 54 in the data
  open_design: false
  subtle: true
- file: 34-w.txt
  question: examples/spring-combination
  kind: weak
  marks: 6
  deserved: 1.0
  slip_line: 1
  slip_value: 7.2
  note: series and parallel rules exchanged; load halved
  open_design: false
  subtle: false
- file: 35-s.txt
  question: examples/woodruff-key
  kind: sound
  marks: 8
  deserved: 8.0
  slip_line: null
  slip_value: null
  note: chord at the shaft surface for shear; segment areas for crushing
  open_design: false
  subtle: false
- file: 35-x.txt
  question: examples/woodruff-key
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 2
  slip_value: 2211.0
  note: diameter for radius in the force
  open_design: false
  subtle: false
- file: 35-y.txt
  question: examples/woodruff-key
  kind: slip
  marks: 8
  deserved: 7.0
  slip_line: 8
  slip_value: 4241.0
  note: force 4421 miscopied as 4241 for crushing
  open_design: false
  subtle: true
- file: 35-w.txt
  question: examples/woodruff-key
  kind: weak
  marks: 8
  deserved: 3.0
  slip_line: 3
  slip_value: 29.5
  note: treated as a flat key of the disc's length, half sunk; one factor, on tensile yield
  open_design: false
  subtle: false
