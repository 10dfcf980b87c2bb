# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s1.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Mahadevan; D1 inner and D2 outer, mean diameter, i surfaces"
  open_design: false
  subtle: false
- file: 01-s2.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "radii, greatest pressure, N faces; torque found before force"
  open_design: false
  subtle: false
- file: 01-s3.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; friction radius as a ratio of integrals, both sides of the plate"
  open_design: false
  subtle: false
- file: 01-x.txt
  question: examples/clutch-torque-uniform-wear
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: null
  note: "Shigley; difference of squares cancelled to D - d, carried on"
  open_design: false
  subtle: false
- file: 01-w.txt
  question: examples/clutch-torque-uniform-wear
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: 1
  slip_value: null
  note: "derives the uniform pressure case instead"
  open_design: false
  subtle: false
- file: 02-s1.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "strength of materials; coil radius, work of the torque"
  open_design: false
  subtle: false
- file: 02-s2.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Bhandari's symbols; stiffness, then the work integral"
  open_design: false
  subtle: false
- file: 02-s3.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "first principles; energy density integrated over the wire"
  open_design: false
  subtle: false
- file: 02-x.txt
  question: vtu-18me62-2023/1b
  kind: slip
  marks: 5
  deserved: 3
  slip_line: 2
  slip_value: null
  note: "stress form; the half left out of the work, carried on"
  open_design: false
  subtle: false
- file: 02-w.txt
  question: vtu-18me62-2023/1b
  kind: weak
  marks: 5
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "only the general result quoted"
  open_design: false
  subtle: false
- file: 03-s1.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Shigley; linear differential equation with centrifugal term"
  open_design: false
  subtle: false
- file: 03-s2.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "VTU notes; moments about the pulley centre"
  open_design: false
  subtle: false
- file: 03-s3.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "first principles; n equal pieces and a limit"
  open_design: false
  subtle: false
- file: 03-x.txt
  question: examples/belt-tension-ratio
  kind: slip
  marks: 8
  deserved: 5.5
  slip_line: 8
  slip_value: null
  note: "with centrifugal tension; limits put in upside down, then the book result written"
  open_design: false
  subtle: false
- file: 03-w.txt
  question: examples/belt-tension-ratio
  kind: weak
  marks: 8
  deserved: 0.5
  slip_line: null
  slip_value: null
  note: "velocity ratio with slip instead of tensions"
  open_design: false
  subtle: false
- file: 04-s1.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari; horizontal and vertical balance"
  open_design: false
  subtle: false
- file: 04-s2.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; work done in one turn"
  open_design: false
  subtle: false
- file: 04-s3.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Mahadevan; pitch diameter d2, collar torque added"
  open_design: false
  subtle: false
- file: 04-x.txt
  question: examples/screw-torque
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: null
  note: "lead form; diameter used as the lever arm, carried on"
  open_design: false
  subtle: false
- file: 04-w.txt
  question: examples/screw-torque
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "results quoted with efficiency and self locking"
  open_design: false
  subtle: false
- file: 05-s1.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Shigley; shear stress, two torques, Sommerfeld form"
  open_design: false
  subtle: false
- file: 05-s2.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Khurmi's symbols; Z, diameter, rpm, numerical constant"
  open_design: false
  subtle: false
- file: 05-s3.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "first principles; power dissipated in the film"
  open_design: false
  subtle: false
- file: 05-x.txt
  question: vtu-18me62-2023/9a
  kind: slip
  marks: 12
  deserved: 9
  slip_line: 4
  slip_value: null
  note: "diameters; diametral clearance used as the film thickness, 2 put in at the end"
  open_design: false
  subtle: false
- file: 05-w.txt
  question: vtu-18me62-2023/9a
  kind: weak
  marks: 12
  deserved: 4
  slip_line: null
  slip_value: null
  note: "assumptions and shear stress, then stops"
  open_design: false
  subtle: false
- file: 06-s1.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Mahadevan; stresses and density"
  open_design: false
  subtle: false
- file: 06-s2.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari's symbols; product rule, greatest power also found"
  open_design: false
  subtle: false
- file: 06-s3.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; speed as a fraction of the limiting speed, no calculus"
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/belt-maximum-power
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 8
  slip_value: null
  note: "the third shown rightly; 3 put on top when solving for the speed"
  open_design: false
  subtle: false
- file: 06-w.txt
  question: examples/belt-maximum-power
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "starting formulas and words, no maximum found"
  open_design: false
  subtle: false
- file: 07-s1.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Mahadevan; moment of resistance, y and Y"
  open_design: false
  subtle: false
- file: 07-s2.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; stress block integrated, inscribed parabola"
  open_design: false
  subtle: false
- file: 07-s3.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "diametral pitch; flexure formula, assumptions last"
  open_design: false
  subtle: false
- file: 07-x.txt
  question: examples/lewis-equation
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: null
  note: "outer fibre taken at t instead of t/2, carried into the form factor"
  open_design: false
  subtle: false
- file: 07-w.txt
  question: examples/lewis-equation
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: "assumptions only, then Buckingham's formulas"
  open_design: false
  subtle: false
- file: 08-s1.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari; diameters, friction radius"
  open_design: false
  subtle: false
- file: 08-s2.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Mahadevan; integrates in the diameter, mean diameter, i surfaces"
  open_design: false
  subtle: false
- file: 08-s3.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; full disc less the hole"
  open_design: false
  subtle: false
- file: 08-x.txt
  question: examples/clutch-torque-uniform-pressure
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 3
  slip_value: null
  note: "radii; ring area without the 2, the 2/3 restored at the end"
  open_design: false
  subtle: false
- file: 08-w.txt
  question: examples/clutch-torque-uniform-pressure
  kind: weak
  marks: 6
  deserved: 1
  slip_line: 3
  slip_value: null
  note: "friction put at the average radius, no integration"
  open_design: false
  subtle: false
