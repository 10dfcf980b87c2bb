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
  note: "Shigley's symbols, weight per length, second derivative checked"
  open_design: false
  subtle: false
- file: 01-s3.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "eliminates the speed and maximises over centrifugal tension"
  open_design: false
  subtle: false
- file: 01-x.txt
  question: examples/belt-maximum-power
  kind: slip
  marks: 6
  deserved: 3.5
  slip_line: 8
  slip_value: null
  note: "derivative of the cube taken with 2 for 3; misses the stated third"
  open_design: false
  subtle: false
- file: 01-w.txt
  question: examples/belt-maximum-power
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "assumes the third and only rearranges for the speed"
  open_design: false
  subtle: false
- file: 02-s1.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Khurmi's element, centrifugal tension neglected"
  open_design: false
  subtle: false
- file: 02-s2.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Bhandari's route with centrifugal force, then the low-speed case"
  open_design: false
  subtle: false
- file: 02-s3.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "pressure on the element, differential equation with a constant"
  open_design: false
  subtle: false
- file: 02-x.txt
  question: examples/belt-tension-ratio
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 5
  slip_value: null
  note: "one half-angle term lost in the normal reaction"
  open_design: false
  subtle: false
- file: 02-w.txt
  question: examples/belt-tension-ratio
  kind: weak
  marks: 8
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "result quoted with symbols, no derivation"
  open_design: false
  subtle: false
- file: 03-s1.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's radii, ends with the mean radius"
  open_design: false
  subtle: false
- file: 03-s2.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari's diameters, one pair of faces"
  open_design: false
  subtle: false
- file: 03-s3.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "double integral over several faces, handbook mean diameter"
  open_design: false
  subtle: false
- file: 03-x.txt
  question: examples/clutch-torque-uniform-pressure
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 7
  slip_value: null
  note: "r squared integrated with divisor 2"
  open_design: false
  subtle: false
- file: 03-w.txt
  question: examples/clutch-torque-uniform-pressure
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "no integration; takes the uniform-wear radius"
  open_design: false
  subtle: false
- file: 04-s1.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's constant C, radii"
  open_design: false
  subtle: false
- file: 04-s2.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's peak pressure and diameters"
  open_design: false
  subtle: false
- file: 04-s3.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "load per unit radius is constant, so no torque integral"
  open_design: false
  subtle: false
- file: 04-x.txt
  question: examples/clutch-torque-uniform-wear
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 8
  slip_value: null
  note: "half lost when integrating r"
  open_design: false
  subtle: false
- file: 04-w.txt
  question: examples/clutch-torque-uniform-wear
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "wrong start: derives the uniform-pressure case"
  open_design: false
  subtle: false
- file: 05-s1.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's form with circular pitch, assumptions given"
  open_design: false
  subtle: false
- file: 05-s2.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari's form with module, assumptions first"
  open_design: false
  subtle: false
- file: 05-s3.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's similar triangles and diametral pitch"
  open_design: false
  subtle: false
- file: 05-x.txt
  question: examples/lewis-equation
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 7
  slip_value: null
  note: "12 for 6 on simplifying the bending stress; assumptions given"
  open_design: false
  subtle: false
- file: 05-w.txt
  question: examples/lewis-equation
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "handbook formulas quoted, one assumption"
  open_design: false
  subtle: false
- file: 06-s1.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's inclined plane with the friction angle"
  open_design: false
  subtle: false
- file: 06-s2.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's form in lead and mean diameter"
  open_design: false
  subtle: false
- file: 06-s3.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "triangle of forces, mean radius"
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/screw-torque
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: null
  note: "sign not changed on moving the friction term across"
  open_design: false
  subtle: false
- file: 06-w.txt
  question: examples/screw-torque
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "wrong start: frictionless work balance, efficiency quoted"
  open_design: false
  subtle: false
- file: 07-s1.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Khurmi's route to stress and volume"
  open_design: false
  subtle: false
- file: 07-s2.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "torsional strain energy of the wire, in terms of load"
  open_design: false
  subtle: false
- file: 07-s3.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "integrates the work, stiffness from coil radius"
  open_design: false
  subtle: false
- file: 07-x.txt
  question: vtu-18me62-2023/1b
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 5
  slip_value: null
  note: "the half in the torque is left unsquared"
  open_design: false
  subtle: false
- file: 07-w.txt
  question: vtu-18me62-2023/1b
  kind: weak
  marks: 5
  deserved: 0.5
  slip_line: null
  slip_value: null
  note: "spring formulas listed; energy taken as full load times deflection"
  open_design: false
  subtle: false
- file: 08-s1.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Bhandari's radius and radial clearance, rev/s"
  open_design: false
  subtle: false
- file: 08-s2.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "diameter, diametral clearance and rpm, by forces"
  open_design: false
  subtle: false
- file: 08-s3.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "equates the power dissipated, in angular speed"
  open_design: false
  subtle: false
- file: 08-x.txt
  question: vtu-18me62-2023/9a
  kind: slip
  marks: 12
  deserved: 9.5
  slip_line: 8
  slip_value: null
  note: "a factor of pi lost in the friction torque"
  open_design: false
  subtle: false
- file: 08-w.txt
  question: vtu-18me62-2023/9a
  kind: weak
  marks: 12
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "quotes McKee's equation and other bearing formulas"
  open_design: false
  subtle: false
