# Model-written and model-labelled, without sight of the solutions or the marker.
- file: 01-s1.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi; radii, n pairs of surfaces"
  open_design: false
  subtle: false
- file: 01-s2.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari; diameters, greatest pressure at the inner edge"
  open_design: false
  subtle: false
- file: 01-s3.txt
  question: examples/clutch-torque-uniform-wear
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; force per unit radial width is constant"
  open_design: false
  subtle: false
- file: 01-x.txt
  question: examples/clutch-torque-uniform-wear
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 8
  slip_value: null
  note: "radii; the 1/2 lost on integrating r dr, carried to twice the torque"
  open_design: false
  subtle: false
- file: 01-w.txt
  question: examples/clutch-torque-uniform-wear
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "result quoted, nothing derived"
  open_design: false
  subtle: false
- file: 02-s1.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Khurmi; in terms of stress and volume, with Wahl's factor"
  open_design: false
  subtle: false
- file: 02-s2.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Shigley; torsion and direct shear, then the small term dropped"
  open_design: false
  subtle: false
- file: 02-s3.txt
  question: vtu-18me62-2023/1b
  kind: sound
  marks: 5
  deserved: 5
  slip_line: null
  slip_value: null
  note: "Mahadevan; angle of twist, deflection, area under the load line"
  open_design: false
  subtle: false
- file: 02-x.txt
  question: vtu-18me62-2023/1b
  kind: slip
  marks: 5
  deserved: 3.5
  slip_line: 4
  slip_value: null
  note: "Bhandari; polar moment taken with 64, carried on"
  open_design: false
  subtle: false
- file: 02-w.txt
  question: vtu-18me62-2023/1b
  kind: weak
  marks: 5
  deserved: 0.5
  slip_line: null
  slip_value: null
  note: "other spring formulas listed, no energy"
  open_design: false
  subtle: false
- file: 03-s1.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Khurmi; small element, centrifugal tension neglected"
  open_design: false
  subtle: false
- file: 03-s2.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "Bhandari; with centrifugal force"
  open_design: false
  subtle: false
- file: 03-s3.txt
  question: examples/belt-tension-ratio
  kind: sound
  marks: 8
  deserved: 8
  slip_line: null
  slip_value: null
  note: "first principles; pressure on the rim, differential equation with a constant"
  open_design: false
  subtle: false
- file: 03-x.txt
  question: examples/belt-tension-ratio
  kind: slip
  marks: 8
  deserved: 5.5
  slip_line: 4
  slip_value: null
  note: "half angle lost in the normal reaction, carried to exp(2 mu theta)"
  open_design: false
  subtle: false
- file: 03-w.txt
  question: examples/belt-tension-ratio
  kind: weak
  marks: 8
  deserved: 2
  slip_line: null
  slip_value: null
  note: "result quoted among other belt formulas"
  open_design: false
  subtle: false
- file: 04-s1.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi; inclined plane, friction angle"
  open_design: false
  subtle: false
- file: 04-s2.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley; in terms of lead and mean diameter"
  open_design: false
  subtle: false
- file: 04-s3.txt
  question: examples/screw-torque
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; resultant reaction and triangle of forces, mean radius"
  open_design: false
  subtle: false
- file: 04-x.txt
  question: examples/screw-torque
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 6
  slip_value: null
  note: "sign wrong on collecting terms, then the book result forced"
  open_design: false
  subtle: false
- file: 04-w.txt
  question: examples/screw-torque
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "friction left out"
  open_design: false
  subtle: false
- file: 05-s1.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Bhandari; radius, radial clearance, speed in rev/s"
  open_design: false
  subtle: false
- file: 05-s2.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "Mahadevan; diameter, diametral clearance ratio, rpm"
  open_design: false
  subtle: false
- file: 05-s3.txt
  question: vtu-18me62-2023/9a
  kind: sound
  marks: 12
  deserved: 12
  slip_line: null
  slip_value: null
  note: "first principles; angular speed, torque integrated round the journal"
  open_design: false
  subtle: false
- file: 05-x.txt
  question: vtu-18me62-2023/9a
  kind: slip
  marks: 12
  deserved: 9
  slip_line: 8
  slip_value: null
  note: "Shigley; projected area taken as r l, carried to 4 pi squared"
  open_design: false
  subtle: false
- file: 05-w.txt
  question: vtu-18me62-2023/9a
  kind: weak
  marks: 12
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "McKee's empirical formula quoted instead"
  open_design: false
  subtle: false
- file: 06-s1.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi; differentiates with respect to speed"
  open_design: false
  subtle: false
- file: 06-s2.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley's symbols; weight per length, second derivative checked"
  open_design: false
  subtle: false
- file: 06-s3.txt
  question: examples/belt-maximum-power
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; centrifugal tension as the variable"
  open_design: false
  subtle: false
- file: 06-x.txt
  question: examples/belt-maximum-power
  kind: slip
  marks: 6
  deserved: 3.5
  slip_line: 5
  slip_value: null
  note: "v cubed differentiated to 2 v squared, then the third asserted"
  open_design: false
  subtle: false
- file: 06-w.txt
  question: examples/belt-maximum-power
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: "assumes what was to be shown, finds only the speed"
  open_design: false
  subtle: false
- file: 07-s1.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Bhandari; module and form factor Y"
  open_design: false
  subtle: false
- file: 07-s2.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley; similar triangles, circular and diametral pitch"
  open_design: false
  subtle: false
- file: 07-s3.txt
  question: examples/lewis-equation
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi; thickness and height as multiples of the circular pitch"
  open_design: false
  subtle: false
- file: 07-x.txt
  question: examples/lewis-equation
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 4
  slip_value: null
  note: "section modulus with 12 for 6, hidden in the form factor"
  open_design: false
  subtle: false
- file: 07-w.txt
  question: examples/lewis-equation
  kind: weak
  marks: 6
  deserved: 1.5
  slip_line: null
  slip_value: null
  note: "handbook formulas quoted, no derivation or assumptions"
  open_design: false
  subtle: false
- file: 08-s1.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Khurmi; radii"
  open_design: false
  subtle: false
- file: 08-s2.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "Shigley; diameters"
  open_design: false
  subtle: false
- file: 08-s3.txt
  question: examples/clutch-torque-uniform-pressure
  kind: sound
  marks: 6
  deserved: 6
  slip_line: null
  slip_value: null
  note: "first principles; double integral, common factor cancelled, z faces"
  open_design: false
  subtle: false
- file: 08-x.txt
  question: examples/clutch-torque-uniform-pressure
  kind: slip
  marks: 6
  deserved: 4
  slip_line: 6
  slip_value: null
  note: "diameters; the limits cubed with 4 for 8, carried on"
  open_design: false
  subtle: false
- file: 08-w.txt
  question: examples/clutch-torque-uniform-pressure
  kind: weak
  marks: 6
  deserved: 2
  slip_line: null
  slip_value: null
  note: "stops at the force on a ring"
  open_design: false
  subtle: false
