# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s1.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi's route with the constant C; both results"
  open_design: false
  subtle: false
- file: 01-s2.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's symbols, weight per length; checks the second derivative"
  open_design: false
  subtle: false
- file: 01-s3.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Handbook form in stresses; brief"
  open_design: false
  subtle: false
- file: 01-x.txt
  question: examples/belt-maximum-power
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 14
  slip_value: null
  note: "Shows the third; moves the 3 to the wrong side when solving for the speed"
  open_design: false
  subtle: false
- file: 01-w.txt
  question: examples/belt-maximum-power
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "Assumes what is to be shown; only the speed follows"
  open_design: false
  subtle: false
- file: 02-s1.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Element equilibrium, centrifugal tension neglected"
  open_design: false
  subtle: false
- file: 02-s2.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Bhandari's route with the centrifugal force; reduces to the plain ratio"
  open_design: false
  subtle: false
- file: 02-s3.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Line pressure and a differential equation with a boundary condition"
  open_design: false
  subtle: false
- file: 02-x.txt
  question: examples/belt-tension-ratio
  kind: slip
  marks: 8
  deserved: 6
  slip_line: 7
  slip_value: null
  note: "Adds two halves as one half in the normal force; exponent halved"
  open_design: false
  subtle: false
- file: 02-w.txt
  question: examples/belt-tension-ratio
  kind: weak
  marks: 8
  deserved: 1
  slip_line: null
  slip_value: null
  note: "Treats the whole wrap as a block on a plane; no element"
  open_design: false
  subtle: false
- file: 03-s1.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Radii, elementary ring, mean radius"
  open_design: false
  subtle: false
- file: 03-s2.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Diameters, Shigley's symbols; brief"
  open_design: false
  subtle: false
- file: 03-s3.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Double integral, i active faces, handbook mean diameter"
  open_design: false
  subtle: false
- file: 03-x.txt
  question: examples/clutch-torque-uniform-pressure
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 11
  slip_value: null
  note: "Cubes the half as a quarter at the limits; torque doubled"
  open_design: false
  subtle: false
- file: 03-w.txt
  question: examples/clutch-torque-uniform-pressure
  kind: weak
  marks: 6
  deserved: 1
  slip_line: null
  slip_value: null
  note: "Quotes the result; no derivation"
  open_design: false
  subtle: false
- file: 04-s1.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Radii, p r = C"
  open_design: false
  subtle: false
- file: 04-s2.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Diameters and the greatest pressure at the bore"
  open_design: false
  subtle: false
- file: 04-s3.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Even load per unit radius; two faces"
  open_design: false
  subtle: false
- file: 04-x.txt
  question: examples/clutch-torque-uniform-wear
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 9
  slip_value: null
  note: "Loses the half in integrating r; torque doubled"
  open_design: false
  subtle: false
- file: 04-w.txt
  question: examples/clutch-torque-uniform-wear
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "Starts from constant pressure; only the ring is of use"
  open_design: false
  subtle: false
- file: 05-s1.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Circular pitch and y; assumptions listed"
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
  note: "Bhandari's module and Y; assumptions first"
  open_design: false
  subtle: false
- file: 05-x.txt
  question: examples/lewis-equation
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 6
  slip_value: null
  note: "12/2 taken as 3; the form factor is doubled, the last line looks right"
  open_design: false
  subtle: false
- file: 05-w.txt
  question: examples/lewis-equation
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "Handbook formulas and two assumptions; no derivation"
  open_design: false
  subtle: false
- file: 06-s1.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Inclined plane, resolved along and across; friction angle"
  open_design: false
  subtle: false
- file: 06-s2.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Horizontal and vertical balance; result in terms of the lead"
  open_design: false
  subtle: false
- file: 06-s3.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Resultant reaction and mean radius; brief"
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/screw-torque
  kind: slip
  marks: 6
  deserved: 4.5
  slip_line: 5
  slip_value: null
  note: "Sign kept on moving a term across; carried to the end"
  open_design: false
  subtle: false
- file: 06-w.txt
  question: examples/screw-torque
  kind: weak
  marks: 6
  deserved: 0.5
  slip_line: null
  slip_value: null
  note: "Torsion formulas from shaft design; no thread friction"
  open_design: false
  subtle: false
- file: 07-s1.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Work done, then stress and volume"
  open_design: false
  subtle: false
- file: 07-s2.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Strain energy of torsion and direct shear"
  open_design: false
  subtle: false
- file: 07-s3.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Coil radius; integrates the force over the deflection"
  open_design: false
  subtle: false
- file: 07-x.txt
  question: vtu-18me62-2023/1b
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 8
  slip_value: null
  note: "Squares FD/2 as a half; energy doubled"
  open_design: false
  subtle: false
- file: 07-w.txt
  question: vtu-18me62-2023/1b
  kind: weak
  marks: 5
  deserved: 1
  slip_line: null
  slip_value: null
  note: "Full load times deflection, with a quoted deflection"
  open_design: false
  subtle: false
- file: 08-s1.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Bhandari's route, radius and rev/s; assumptions given"
  open_design: false
  subtle: false
- file: 08-s2.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Diameter, diametral clearance and rpm; ratio of forces"
  open_design: false
  subtle: false
- file: 08-s3.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Power dissipated in the film, angular speed"
  open_design: false
  subtle: false
- file: 08-x.txt
  question: vtu-18me62-2023/9a
  kind: slip
  marks: 12
  deserved: 10
  slip_line: 9
  slip_value: null
  note: "Loses a 2 in the viscous torque; constant halved"
  open_design: false
  subtle: false
- file: 08-w.txt
  question: vtu-18me62-2023/9a
  kind: weak
  marks: 12
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "McKee's formula and handbook relations; one assumption"
  open_design: false
  subtle: false
