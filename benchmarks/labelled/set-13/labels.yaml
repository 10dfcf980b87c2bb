# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s.txt
  question: questions/surge-vessel-swelling.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; diameter change from the combined formula
  open_design: false
  subtle: false
- file: 01-x.txt
  question: questions/surge-vessel-swelling.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 0.0004999
  note: strain route; Poisson term added, not subtracted
  open_design: false
  subtle: false
- file: 01-y.txt
  question: questions/surge-vessel-swelling.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 780
  note: Bhandari; bore miscopied as 780 in the data
  open_design: false
  subtle: true
- file: 01-w.txt
  question: questions/surge-vessel-swelling.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 1
  slip_value: 44.3
  note: the two stress formulas interchanged; Poisson effect ignored
  open_design: false
  subtle: false
- file: 02-s.txt
  question: questions/sheeter-roll-shaft-stresses.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: handbook; factored moments first
  open_design: false
  subtle: false
- file: 02-x.txt
  question: questions/sheeter-roll-shaft-stresses.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 8
  slip_value: 35.46
  note: Khurmi; 16 for 32 in the normal stress
  open_design: false
  subtle: false
- file: 02-y.txt
  question: questions/sheeter-roll-shaft-stresses.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 3
  slip_value: 1260
  note: stress route; digits swapped in the factored torque
  open_design: false
  subtle: true
- file: 02-w.txt
  question: questions/sheeter-roll-shaft-stresses.yaml
  kind: weak
  marks: 7
  deserved: 3
  slip_line: 1
  slip_value: 1668
  note: shock factors left out, and no normal stress
  open_design: false
  subtle: false
- file: 03-s.txt
  question: questions/latch-plunger-spring-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Bhandari; 5 mm wire, free length from the actual deflection
  open_design: true
  subtle: false
- file: 03-x.txt
  question: questions/latch-plunger-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 8
  slip_value: 10.14
  note: Khurmi, SWG wire; coils from the greatest load with the stroke
  open_design: true
  subtle: false
- file: 03-y.txt
  question: questions/latch-plunger-spring-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 15.0
  note: Shigley symbols; arithmetic error in the rate, 360 for the load range
  open_design: true
  subtle: true
- file: 03-w.txt
  question: questions/latch-plunger-spring-design.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: 1
  slip_value: 380
  note: wire sized on the load range without Wahl's factor; no free length or pitch
  open_design: true
  subtle: false
- file: 04-s.txt
  question: questions/guide-roll-journal-fatigue-life.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley's a and b
  open_design: false
  subtle: false
- file: 04-x.txt
  question: questions/guide-roll-journal-fatigue-life.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 8
  slip_value: 1845
  note: Bhandari's similar triangles; minutes given as hours
  open_design: false
  subtle: false
- file: 04-y.txt
  question: questions/guide-roll-journal-fatigue-life.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 350
  note: log interpolation; stress miscopied as 350
  open_design: false
  subtle: true
- file: 04-w.txt
  question: questions/guide-roll-journal-fatigue-life.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 3
  slip_value: 819000
  note: interpolates on linear axes
  open_design: false
  subtle: false
- file: 05-s.txt
  question: questions/turnstile-spur-gear-dimensions.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: pitch diameters first
  open_design: false
  subtle: false
- file: 05-x.txt
  question: questions/turnstile-spur-gear-dimensions.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 5
  slip_value: 0.4081
  note: calculator in radians for the base circle
  open_design: false
  subtle: false
- file: 05-y.txt
  question: questions/turnstile-spur-gear-dimensions.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 2
  slip_value: 181
  note: arithmetic error in the gear's pitch diameter
  open_design: false
  subtle: true
- file: 05-w.txt
  question: questions/turnstile-spur-gear-dimensions.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: 3
  slip_value: 69
  note: bare results; one addendum only, and no base diameter
  open_design: false
  subtle: false
- file: 06-s.txt
  question: questions/valve-extension-rod-wind-up.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: torsion equation in SI units
  open_design: false
  subtle: false
- file: 06-x.txt
  question: questions/valve-extension-rod-wind-up.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 51472
  note: second moment of area used for the polar moment in the twist
  open_design: false
  subtle: false
- file: 06-y.txt
  question: questions/valve-extension-rod-wind-up.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 4
  slip_value: 4.23
  note: Bhandari's twist formula with 548 for 584
  open_design: false
  subtle: true
- file: 06-w.txt
  question: questions/valve-extension-rod-wind-up.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: null
  slip_value: null
  note: stress right; twist only as a formula
  open_design: false
  subtle: false
- file: 07-s.txt
  question: questions/walkway-outrigger-weld-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: weld as a line, forces per unit length; 5 mm leg
  open_design: true
  subtle: false
- file: 07-x.txt
  question: questions/walkway-outrigger-weld-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 5515
  note: Khurmi, working in s; width and depth interchanged in the section modulus
  open_design: true
  subtle: false
- file: 07-y.txt
  question: questions/walkway-outrigger-weld-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 4260
  note: Shigley's unit second moment; digits swapped in the moment
  open_design: true
  subtle: true
- file: 07-w.txt
  question: questions/walkway-outrigger-weld-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: null
  slip_value: null
  note: direct shear only
  open_design: true
  subtle: false
- file: 08-s.txt
  question: questions/homogeniser-barrel-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Lamé constants
  open_design: false
  subtle: false
- file: 08-x.txt
  question: questions/homogeniser-barrel-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 26.05
  note: diameter form; radial stress taken as tensile in the shear
  open_design: false
  subtle: false
- file: 08-y.txt
  question: questions/homogeniser-barrel-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 2356
  note: Khurmi; arithmetic error in the difference of squares
  open_design: false
  subtle: true
- file: 08-w.txt
  question: questions/homogeniser-barrel-stresses.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: thin-wall theory
  open_design: false
  subtle: false
- file: 09-s.txt
  question: questions/pelleter-shaft-goodman-check.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Shigley's DE-Goodman
  open_design: false
  subtle: false
- file: 09-x.txt
  question: questions/pelleter-shaft-goodman-check.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 5
  slip_value: 31.78
  note: root 3 left out of the mean von Mises stress
  open_design: false
  subtle: false
- file: 09-y.txt
  question: questions/pelleter-shaft-goodman-check.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 2
  slip_value: 1.58
  note: notch factor miscopied as 1.58
  open_design: false
  subtle: true
- file: 09-w.txt
  question: questions/pelleter-shaft-goodman-check.yaml
  kind: weak
  marks: 8
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: nominal stresses only, then a static check
  open_design: false
  subtle: false
- file: 10-s.txt
  question: questions/log-winch-differential-brake-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; 55 mm band
  open_design: true
  subtle: false
- file: 10-x.txt
  question: questions/log-winch-differential-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 2
  slip_value: 1979
  note: handbook; diameter for radius in the braking force
  open_design: true
  subtle: false
- file: 10-y.txt
  question: questions/log-winch-differential-brake-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 2.17
  note: Bhandari; digits swapped in the tension ratio
  open_design: true
  subtle: true
- file: 10-w.txt
  question: questions/log-winch-differential-brake-design.yaml
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: 5
  slip_value: 444
  note: tensions right; treated as a simple band brake, and no width
  open_design: true
  subtle: false
- file: 11-s.txt
  question: questions/anchor-flat-side-fillet-runs.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: load shared by two welds
  open_design: false
  subtle: false
- file: 11-x.txt
  question: questions/anchor-flat-side-fillet-runs.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 204.6
  note: the factor for two welds left out
  open_design: false
  subtle: false
- file: 11-y.txt
  question: questions/anchor-flat-side-fillet-runs.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 1
  slip_value: 67
  note: Bhandari; allowable stress miscopied as 67
  open_design: false
  subtle: true
- file: 11-w.txt
  question: questions/anchor-flat-side-fillet-runs.yaml
  kind: weak
  marks: 5
  deserved: 2
  slip_line: 1
  slip_value: 8
  note: leg taken as the throat; no allowance
  open_design: false
  subtle: false
- file: 12-s.txt
  question: questions/escalator-helical-tooth-loads.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Shigley; transverse module and pitch-line speed
  open_design: false
  subtle: false
- file: 12-x.txt
  question: questions/escalator-helical-tooth-loads.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 5
  slip_value: 796.1
  note: Bhandari; sine for tangent in the axial force
  open_design: false
  subtle: false
- file: 12-y.txt
  question: questions/escalator-helical-tooth-loads.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 3
  slip_value: 182
  note: digits swapped in the torque
  open_design: false
  subtle: true
- file: 12-w.txt
  question: questions/escalator-helical-tooth-loads.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: 1
  slip_value: 94.5
  note: treated as a spur gear
  open_design: false
  subtle: false
- file: 13-s.txt
  question: questions/frame-saw-flywheel-mass.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: energy equation
  open_design: false
  subtle: false
- file: 13-x.txt
  question: questions/frame-saw-flywheel-mass.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: 52.71
  note: extreme speeds; the half left out of the kinetic energy
  open_design: false
  subtle: false
- file: 13-y.txt
  question: questions/frame-saw-flywheel-mass.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 4
  slip_value: 0.3336
  note: Khurmi; arithmetic error in the square of the radius
  open_design: false
  subtle: true
- file: 13-w.txt
  question: questions/frame-saw-flywheel-mass.yaml
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: 2
  slip_value: 1.16
  note: formulas, with rpm put in for the angular speed
  open_design: false
  subtle: false
- file: 14-s.txt
  question: questions/post-hole-digger-bevel-loads.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 14-x.txt
  question: questions/post-hole-digger-bevel-loads.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 6
  slip_value: 1099
  note: cosine for sine in the axial force
  open_design: false
  subtle: false
- file: 14-y.txt
  question: questions/post-hole-digger-bevel-loads.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 5
  slip_value: 42.6
  note: Khurmi's cone distance; digits swapped in the mean radius
  open_design: false
  subtle: true
- file: 14-w.txt
  question: questions/post-hole-digger-bevel-loads.yaml
  kind: weak
  marks: 8
  deserved: 3.5
  slip_line: 2
  slip_value: 54
  note: large-end radius used as the mean; no axial force
  open_design: false
  subtle: false
- file: 15-s.txt
  question: questions/polisher-belt-tensions-at-slip.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 15-x.txt
  question: questions/polisher-belt-tensions-at-slip.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 7
  slip_value: 331.6
  note: torque route; initial tension from the difference
  open_design: false
  subtle: false
- file: 15-y.txt
  question: questions/polisher-belt-tensions-at-slip.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 126
  note: lap miscopied as 126 degrees
  open_design: false
  subtle: true
- file: 15-w.txt
  question: questions/polisher-belt-tensions-at-slip.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: speed and net pull only; friction law misremembered
  open_design: false
  subtle: false
- file: 16-s.txt
  question: questions/filter-lid-bolt-preload.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Shigley's joint constant
  open_design: false
  subtle: false
- file: 16-x.txt
  question: questions/filter-lid-bolt-preload.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: 80613
  note: opening load divided by the bolt's share
  open_design: false
  subtle: false
- file: 16-y.txt
  question: questions/filter-lid-bolt-preload.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 0.2805
  note: Khurmi's ratio a; arithmetic error in the fraction
  open_design: false
  subtle: true
- file: 16-w.txt
  question: questions/filter-lid-bolt-preload.yaml
  kind: weak
  marks: 6
  deserved: 1
  slip_line: 1
  slip_value: 0.35
  note: whole external load added to the preload
  open_design: false
  subtle: false
- file: 17-s.txt
  question: questions/lock-gate-rod-cotter-design.yaml
  kind: sound
  marks: 14
  deserved: 14
  slip_line: null
  slip_value: null
  note: Khurmi's order; spigot raised for crushing, cotter widened for bending
  open_design: true
  subtle: false
- file: 17-x.txt
  question: questions/lock-gate-rod-cotter-design.yaml
  kind: slip
  marks: 14
  deserved: 12
  slip_line: 9
  slip_value: 85
  note: Bhandari's order; cotter taken in single shear
  open_design: true
  subtle: false
- file: 17-y.txt
  question: questions/lock-gate-rod-cotter-design.yaml
  kind: slip
  marks: 14
  deserved: 13
  slip_line: 13
  slip_value: 274917
  note: handbook; digits swapped in the cotter's bending moment
  open_design: true
  subtle: true
- file: 17-w.txt
  question: questions/lock-gate-rod-cotter-design.yaml
  kind: weak
  marks: 14
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: rod sized, the rest by proportions without any check
  open_design: true
  subtle: false
- file: 18-s.txt
  question: questions/sweeper-clutch-worn-capacity.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 18-x.txt
  question: questions/sweeper-clutch-worn-capacity.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 146.6
  note: Shigley; only one face counted
  open_design: false
  subtle: false
- file: 18-y.txt
  question: questions/sweeper-clutch-worn-capacity.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 230
  note: handbook; arithmetic error in the mean diameter
  open_design: false
  subtle: true
- file: 18-w.txt
  question: questions/sweeper-clutch-worn-capacity.yaml
  kind: weak
  marks: 6
  deserved: 2.5
  slip_line: 1
  slip_value: 111.5
  note: uniform pressure theory
  open_design: false
  subtle: false
- file: 19-s.txt
  question: questions/harrow-drawbar-knuckle-check.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: areas first
  open_design: false
  subtle: false
- file: 19-x.txt
  question: questions/harrow-drawbar-knuckle-check.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 2
  slip_value: 66.6
  note: pin taken in single shear
  open_design: false
  subtle: false
- file: 19-y.txt
  question: questions/harrow-drawbar-knuckle-check.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 32
  note: load per leg; arithmetic error in the net width
  open_design: false
  subtle: true
- file: 19-w.txt
  question: questions/harrow-drawbar-knuckle-check.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: 2
  slip_value: 73.2
  note: shear right; one leg for crushing and the gross section for tension
  open_design: false
  subtle: false
- file: 20-s.txt
  question: questions/hydro-set-coupling-bolt-stresses.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Bhandari
  open_design: false
  subtle: false
- file: 20-x.txt
  question: questions/hydro-set-coupling-bolt-stresses.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 3
  slip_value: 1920
  note: bolt circle diameter used as the radius
  open_design: false
  subtle: false
- file: 20-y.txt
  question: questions/hydro-set-coupling-bolt-stresses.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 1
  slip_value: 357
  note: Khurmi; speed miscopied as 357
  open_design: false
  subtle: true
- file: 20-w.txt
  question: questions/hydro-set-coupling-bolt-stresses.yaml
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: torque only, then formulas
  open_design: false
  subtle: false
- file: 21-s.txt
  question: questions/oil-expeller-open-belt-power.yaml
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 21-x.txt
  question: questions/oil-expeller-open-belt-power.yaml
  kind: slip
  marks: 8
  deserved: 6.5
  slip_line: 1
  slip_value: 2.692
  note: crossed-belt sum of diameters in the lap
  open_design: false
  subtle: false
- file: 21-y.txt
  question: questions/oil-expeller-open-belt-power.yaml
  kind: slip
  marks: 8
  deserved: 7
  slip_line: 4
  slip_value: 182.7
  note: Bhandari; digits swapped in the centrifugal tension
  open_design: false
  subtle: true
- file: 21-w.txt
  question: questions/oil-expeller-open-belt-power.yaml
  kind: weak
  marks: 8
  deserved: 3
  slip_line: null
  slip_value: null
  note: lap assumed, and the centrifugal tension found but not used
  open_design: false
  subtle: false
- file: 22-s.txt
  question: questions/net-hauler-cone-clutch-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; face rounded up to 53 mm
  open_design: true
  subtle: false
- file: 22-x.txt
  question: questions/net-hauler-cone-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 5
  slip_value: 340.6
  note: handbook; the slant width, not its radial part, added to the mean diameter
  open_design: true
  subtle: false
- file: 22-y.txt
  question: questions/net-hauler-cone-clutch-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 6
  slip_value: 4176
  note: digits swapped in the normal force
  open_design: true
  subtle: true
- file: 22-w.txt
  question: questions/net-hauler-cone-clutch-design.yaml
  kind: weak
  marks: 10
  deserved: 3.5
  slip_line: 3
  slip_value: 33
  note: torque and sizes only, with the mean diameter used as a radius
  open_design: true
  subtle: false
- file: 23-s.txt
  question: questions/tea-roller-muff-coupling-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi's proportions with a 14 x 9 key
  open_design: true
  subtle: false
- file: 23-x.txt
  question: questions/tea-roller-muff-coupling-design.yaml
  kind: slip
  marks: 10
  deserved: 8.5
  slip_line: 8
  slip_value: 31.98
  note: Bhandari, square key; full key height in crushing
  open_design: true
  subtle: false
- file: 23-y.txt
  question: questions/tea-roller-muff-coupling-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 7
  slip_value: 22784
  note: 50 mm shaft; digits swapped in the force on the key
  open_design: true
  subtle: true
- file: 23-w.txt
  question: questions/tea-roller-muff-coupling-design.yaml
  kind: weak
  marks: 10
  deserved: 4.5
  slip_line: null
  slip_value: null
  note: shaft and muff sizes only; no stresses
  open_design: true
  subtle: false
- file: 24-s.txt
  question: questions/mooring-peg-ring-weld.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 24-x.txt
  question: questions/mooring-peg-ring-weld.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 831065
  note: polar moment of the ring used for bending
  open_design: false
  subtle: false
- file: 24-y.txt
  question: questions/mooring-peg-ring-weld.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 5
  slip_value: 78.01
  note: Khurmi's shortcut with 5.56 for 5.66
  open_design: false
  subtle: true
- file: 24-w.txt
  question: questions/mooring-peg-ring-weld.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: 3
  slip_value: 73.5
  note: direct shear right; bending of the solid peg, and the stresses simply added
  open_design: false
  subtle: false
- file: 25-s.txt
  question: questions/pipe-rack-bracket-bolt-loads.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 25-x.txt
  question: questions/pipe-rack-bracket-bolt-loads.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 62050
  note: the two bolts in each row not counted
  open_design: false
  subtle: false
- file: 25-y.txt
  question: questions/pipe-rack-bracket-bolt-loads.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 300
  note: overhang miscopied as 300
  open_design: false
  subtle: true
- file: 25-w.txt
  question: questions/pipe-rack-bracket-bolt-loads.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: 2
  slip_value: 9.43
  note: shear right; moment given to the top row alone, and a vector sum
  open_design: false
  subtle: false
- file: 26-s.txt
  question: questions/tiller-spline-rating.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: flank area and mean radius
  open_design: false
  subtle: false
- file: 26-x.txt
  question: questions/tiller-spline-rating.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 1
  slip_value: 6
  note: spline height taken as the whole difference of diameters
  open_design: false
  subtle: false
- file: 26-y.txt
  question: questions/tiller-spline-rating.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 2
  slip_value: 478
  note: Bhandari; arithmetic error in the difference of squares
  open_design: false
  subtle: true
- file: 26-w.txt
  question: questions/tiller-spline-rating.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: bare torque only
  open_design: false
  subtle: false
- file: 27-s.txt
  question: questions/sign-gantry-bracket-bolts-design.yaml
  kind: sound
  marks: 10
  deserved: 10
  slip_line: null
  slip_value: null
  note: Khurmi; M18 on its core diameter
  open_design: true
  subtle: false
- file: 27-x.txt
  question: questions/sign-gantry-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 8
  slip_line: 5
  slip_value: 6.591
  note: equivalent shear load in place of the principal tension
  open_design: true
  subtle: false
- file: 27-y.txt
  question: questions/sign-gantry-bracket-bolts-design.yaml
  kind: slip
  marks: 10
  deserved: 9
  slip_line: 2
  slip_value: 10729
  note: Bhandari, working in A; digits swapped in the tension
  open_design: true
  subtle: true
- file: 27-w.txt
  question: questions/sign-gantry-bracket-bolts-design.yaml
  kind: weak
  marks: 10
  deserved: 2
  slip_line: null
  slip_value: null
  note: sized on the direct load alone
  open_design: true
  subtle: false
- file: 28-s.txt
  question: questions/condenser-pump-journal-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi; length 1.5 diameters
  open_design: true
  subtle: false
- file: 28-x.txt
  question: questions/condenser-pump-journal-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 8
  slip_value: 37
  note: shortest length; the oil's whole temperature rise used for the housing
  open_design: true
  subtle: false
- file: 28-y.txt
  question: questions/condenser-pump-journal-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 5
  slip_value: 4.417
  note: 140 mm length; digits swapped in the rubbing speed
  open_design: true
  subtle: true
- file: 28-w.txt
  question: questions/condenser-pump-journal-design.yaml
  kind: weak
  marks: 12
  deserved: 4
  slip_line: null
  slip_value: null
  note: length and speed right; friction assumed, no heat balance
  open_design: true
  subtle: false
- file: 29-s.txt
  question: questions/warp-beam-block-brake.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 29-x.txt
  question: questions/warp-beam-block-brake.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 4
  slip_value: 155.7
  note: drum diameter used for the radius
  open_design: false
  subtle: false
- file: 29-y.txt
  question: questions/warp-beam-block-brake.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 5
  slip_value: 1328
  note: Bhandari; digits swapped in the normal force
  open_design: false
  subtle: true
- file: 29-w.txt
  question: questions/warp-beam-block-brake.yaml
  kind: weak
  marks: 6
  deserved: 3
  slip_line: null
  slip_value: null
  note: long-block correction left out
  open_design: false
  subtle: false
- file: 30-s.txt
  question: questions/caravan-leaf-spring-sag.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 30-x.txt
  question: questions/caravan-leaf-spring-sag.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 2
  slip_value: 5400
  note: whole central load put on each cantilever
  open_design: false
  subtle: false
- file: 30-y.txt
  question: questions/caravan-leaf-spring-sag.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 1
  slip_value: 900
  note: load shared between the groups of leaves; arithmetic error in the effective span
  open_design: false
  subtle: true
- file: 30-w.txt
  question: questions/caravan-leaf-spring-sag.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: all eight leaves treated as graduated
  open_design: false
  subtle: false
- file: 31-s.txt
  question: questions/vacuum-pump-v-belt-power.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: effective friction coefficient
  open_design: false
  subtle: false
- file: 31-x.txt
  question: questions/vacuum-pump-v-belt-power.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 4
  slip_value: 0.8446
  note: whole groove angle used for the half angle
  open_design: false
  subtle: false
- file: 31-y.txt
  question: questions/vacuum-pump-v-belt-power.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 2
  slip_value: 502
  note: Bhandari; greatest tension miscopied as 502
  open_design: false
  subtle: true
- file: 31-w.txt
  question: questions/vacuum-pump-v-belt-power.yaml
  kind: weak
  marks: 7
  deserved: 2.5
  slip_line: 3
  slip_value: 1.64
  note: flat-belt ratio, one belt, centrifugal tension not subtracted
  open_design: false
  subtle: false
- file: 32-s.txt
  question: questions/mast-guy-knuckle-design.yaml
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: Khurmi's proportions; pin raised for bending and the eye with it
  open_design: true
  subtle: false
- file: 32-x.txt
  question: questions/mast-guy-knuckle-design.yaml
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 6
  slip_value: 35.06
  note: Bhandari; torsion modulus used for the pin in bending
  open_design: true
  subtle: false
- file: 32-y.txt
  question: questions/mast-guy-knuckle-design.yaml
  kind: slip
  marks: 12
  deserved: 11
  slip_line: 4
  slip_value: 21.25
  note: 36 mm rod; arithmetic error in the pin's moment arm
  open_design: true
  subtle: true
- file: 32-w.txt
  question: questions/mast-guy-knuckle-design.yaml
  kind: weak
  marks: 12
  deserved: 5
  slip_line: null
  slip_value: null
  note: proportions and pin shear; no bending, eye or fork checks
  open_design: true
  subtle: false
- file: 33-s.txt
  question: questions/cement-screw-shaft-peak-torque.yaml
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: Khurmi
  open_design: false
  subtle: false
- file: 33-x.txt
  question: questions/cement-screw-shaft-peak-torque.yaml
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 3
  slip_value: 68.4
  note: 32 for 16 in the torsion formula
  open_design: false
  subtle: false
- file: 33-y.txt
  question: questions/cement-screw-shaft-peak-torque.yaml
  kind: slip
  marks: 5
  deserved: 4
  slip_line: 1
  slip_value: 1114.4
  note: handbook constant miswritten as 9950
  open_design: false
  subtle: true
- file: 33-w.txt
  question: questions/cement-screw-shaft-peak-torque.yaml
  kind: weak
  marks: 5
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: peak factor ignored
  open_design: false
  subtle: false
- file: 34-s.txt
  question: questions/sugar-mill-rope-best-speed.yaml
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: Khurmi; a third of the tension is centrifugal
  open_design: false
  subtle: false
- file: 34-x.txt
  question: questions/sugar-mill-rope-best-speed.yaml
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 4
  slip_value: 1750
  note: centrifugal tension not taken from the safe tension
  open_design: false
  subtle: false
- file: 34-y.txt
  question: questions/sugar-mill-rope-best-speed.yaml
  kind: slip
  marks: 6
  deserved: 5
  slip_line: 3
  slip_value: 25.22
  note: digits swapped in the speed
  open_design: false
  subtle: true
- file: 34-w.txt
  question: questions/sugar-mill-rope-best-speed.yaml
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: speed only; formulas for the rest
  open_design: false
  subtle: false
- file: 35-s.txt
  question: questions/coil-lifter-hook-stresses.yaml
  kind: sound
  marks: 9
  deserved: 9
  slip_line: null
  slip_value: null
  note: Winkler-Bach, Bhandari's symbols
  open_design: false
  subtle: false
- file: 35-x.txt
  question: questions/coil-lifter-hook-stresses.yaml
  kind: slip
  marks: 9
  deserved: 7
  slip_line: 4
  slip_value: 1320000
  note: moment arm taken to the inner edge
  open_design: false
  subtle: false
- file: 35-y.txt
  question: questions/coil-lifter-hook-stresses.yaml
  kind: slip
  marks: 9
  deserved: 8
  slip_line: 8
  slip_value: 96.9
  note: handbook; digits swapped in the inner bending stress
  open_design: false
  subtle: true
- file: 35-w.txt
  question: questions/coil-lifter-hook-stresses.yaml
  kind: weak
  marks: 9
  deserved: 2.5
  slip_line: null
  slip_value: null
  note: straight-beam theory
  open_design: false
  subtle: false
- file: 36-s.txt
  question: questions/signal-arm-rivet-column.yaml
  kind: sound
  marks: 7
  deserved: 7
  slip_line: null
  slip_value: null
  note: primary and secondary shear
  open_design: false
  subtle: false
- file: 36-x.txt
  question: questions/signal-arm-rivet-column.yaml
  kind: slip
  marks: 7
  deserved: 5.5
  slip_line: 3
  slip_value: 15.96
  note: the two forces added as if in line
  open_design: false
  subtle: false
- file: 36-y.txt
  question: questions/signal-arm-rivet-column.yaml
  kind: slip
  marks: 7
  deserved: 6
  slip_line: 3
  slip_value: 15450
  note: arithmetic error in the sum of squares
  open_design: false
  subtle: true
- file: 36-w.txt
  question: questions/signal-arm-rivet-column.yaml
  kind: weak
  marks: 7
  deserved: 2
  slip_line: null
  slip_value: null
  note: direct shear only; the moment is not shared out
  open_design: false
  subtle: false
