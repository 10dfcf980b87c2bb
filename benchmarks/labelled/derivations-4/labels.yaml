# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s1.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's route, differentiates in v"
  open_design: false
  subtle: false
- file: 01-s2.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's symbols, weight per length, checks the maximum"
  open_design: false
  subtle: false
- file: 01-s3.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "handbook stress form, per unit section"
  open_design: false
  subtle: false
- file: 01-x.txt
  question: examples/belt-maximum-power
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 14
  slip_value: null
  note: "proves the third, then puts the 3 on top when solving for the speed"
  open_design: false
  subtle: false
- file: 01-w.txt
  question: examples/belt-maximum-power
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "assumes the third it had to prove; speed follows"
  open_design: false
  subtle: false
- file: 02-s1.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Khurmi's route, no centrifugal term, log form too"
  open_design: false
  subtle: false
- file: 02-s2.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Bhandari's route, keeps the centrifugal term"
  open_design: false
  subtle: false
- file: 02-s3.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "by contact pressure, solves the equation with a constant"
  open_design: false
  subtle: false
- file: 02-x.txt
  question: examples/belt-tension-ratio
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 10
  slip_value: null
  note: "adds the two half-angle terms to one half; exponent is halved"
  open_design: false
  subtle: false
- file: 02-w.txt
  question: examples/belt-tension-ratio
  kind: weak
  marks: 8
  deserved: 1
  slip_line: null
  slip_value: null
  note: "no element; treats the belt as a sliding block"
  open_design: false
  subtle: false
- file: 03-s1.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's radii, mean radius and n pairs"
  open_design: false
  subtle: false
- file: 03-s2.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari's diameters"
  open_design: false
  subtle: false
- file: 03-s3.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "shear stress and a double integral, factorised result"
  open_design: false
  subtle: false
- file: 03-x.txt
  question: examples/clutch-torque-uniform-pressure
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 9
  slip_value: null
  note: "cubes the half in the limits as a quarter; torque is doubled"
  open_design: false
  subtle: false
- file: 03-w.txt
  question: examples/clutch-torque-uniform-pressure
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "takes the average radius, which is the uniform wear result"
  open_design: false
  subtle: false
- file: 04-s1.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's route with pr = C"
  open_design: false
  subtle: false
- file: 04-s2.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's diameters and greatest pressure"
  open_design: false
  subtle: false
- file: 04-s3.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "load per unit radius, handbook mean diameter"
  open_design: false
  subtle: false
- file: 04-x.txt
  question: examples/clutch-torque-uniform-wear
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 8
  slip_value: null
  note: "loses the half on integrating r dr; torque is doubled"
  open_design: false
  subtle: false
- file: 04-w.txt
  question: examples/clutch-torque-uniform-wear
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "starts from constant pressure; only the ring is right"
  open_design: false
  subtle: false
- file: 05-s1.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari's route with the module and Y"
  open_design: false
  subtle: false
- file: 05-s2.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's similar triangles and diametral pitch"
  open_design: false
  subtle: false
- file: 05-s3.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's route with the circular pitch"
  open_design: false
  subtle: false
- file: 05-x.txt
  question: examples/lewis-equation
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 10
  slip_value: null
  note: "section modulus loses the 2; strength is halved"
  open_design: false
  subtle: false
- file: 05-w.txt
  question: examples/lewis-equation
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "handbook formulas only, no derivation or assumptions"
  open_design: false
  subtle: false
- file: 06-s1.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's inclined plane and friction angle"
  open_design: false
  subtle: false
- file: 06-s2.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's form in the lead"
  open_design: false
  subtle: false
- file: 06-s3.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "resultant reaction and mean radius, no resolving along the plane"
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/screw-torque
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: null
  note: "sign kept on moving the friction term across"
  open_design: false
  subtle: false
- file: 06-w.txt
  question: examples/screw-torque
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "states the result among unrelated formulas"
  open_design: false
  subtle: false
- file: 07-s1.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Khurmi's route through stress, per volume of wire"
  open_design: false
  subtle: false
- file: 07-s2.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Shigley's strain energy with direct shear"
  open_design: false
  subtle: false
- file: 07-s3.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "coil radius, work done in twisting the wire"
  open_design: false
  subtle: false
- file: 07-x.txt
  question: vtu-18me62-2023/1b
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 6
  slip_value: null
  note: "squares D but not the 2; energy is doubled"
  open_design: false
  subtle: false
- file: 07-w.txt
  question: vtu-18me62-2023/1b
  kind: weak
  marks: 5
  deserved: 1
  slip_line: null
  slip_value: null
  note: "takes work as full load times a quoted deflection"
  open_design: false
  subtle: false
- file: 08-s1.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Bhandari's route, radial clearance and rev/s"
  open_design: false
  subtle: false
- file: 08-s2.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "diameters, diametral clearance and rpm"
  open_design: false
  subtle: false
- file: 08-s3.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "angular speed and power lost, converted at the end"
  open_design: false
  subtle: false
- file: 08-x.txt
  question: vtu-18me62-2023/9a
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 7
  slip_value: null
  note: "drops a π in multiplying out the torque"
  open_design: false
  subtle: false
- file: 08-w.txt
  question: vtu-18me62-2023/9a
  kind: weak
  marks: 12
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "McKee's formula in place of a derivation; one assumption right"
  open_design: false
  subtle: false
