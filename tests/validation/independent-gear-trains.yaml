# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- name: train-epicyclic
  question:
    topic: gear-train
    marks: 10
    text: >
      An arm at 150 rpm carries A (36 teeth) meshing with B (45). A is fixed. Find the speed of B.
    given: {teeth_a: 36, teeth_b: 45, speed_arm: 150 rpm}
    find: [speed_b]
    layout: [A meshes B, arm carries B, A is fixed]
  expect: {speed_b: 270 rpm}
- name: train-planetary
  question:
    topic: gear-train
    marks: 10
    text: >
      A ring of 72 teeth is held, the sun has 32 and the arm turns at 18 rpm. Find the speeds of sun and planet.
    given: {teeth_ring: 72, teeth_sun: 32, speed_arm: 18 rpm}
    find: [speed_sun, speed_planet]
    layout: [sun meshes planet, planet meshes inside ring, arm carries planet, ring is fixed]
  expect: {speed_sun: 58.5 rpm, speed_planet: -46.8 rpm}
- name: train-reverted
  question:
    topic: gear-train
    marks: 10
    text: >
      A reverted train reduces 12:1 at 200 mm centres; A 28, B 100, C 36, D 124 teeth. A turns at 1200 rpm; find the
      speed of D.
    given: {teeth_a: 28, teeth_b: 100, teeth_c: 36, teeth_d: 124, speed_a: 1200 rpm}
    find: [speed_d]
    layout: [A meshes B, B and C are compound, C meshes D, A and D are coaxial]
  expect: {speed_d: 97.5484 rpm}
- name: gear-train-arm-about-a-fixed-gear
  question:
    topic: gear-train
    marks: 10
    given: {teeth_a: 36, teeth_b: 45, speed_arm: 150 rpm}
    find: [speed_b]
    layout:
      - A meshes B
      - arm carries B
      - A is fixed
  expect: {speed_b: 270 rpm}
- name: gear-train-fixed-ring-torques
  question:
    topic: gear-train
    marks: 10
    given: {teeth_sun: 16, teeth_ring: 64, speed_sun: 500 rpm, input_torque: 100 N*m}
    find: [speed_arm, holding_torque]
    layout:
      - sun meshes planet
      - planet meshes inside ring
      - arm carries planet
      - ring is fixed
      - sun is the input
      - arm is the output
  expect: {speed_arm: 100 rpm, holding_torque: 400 N*m}
- name: gear-train-compound-planet
  question:
    topic: gear-train
    marks: 10
    given: {teeth_b: 75, teeth_c: 30, teeth_d: 90, speed_arm: 100 rpm}
    find: [speed_c]
    layout:
      - B meshes E
      - C meshes D
      - D and E are compound
      - arm carries D
      - B is fixed
  expect: {speed_c: -400 rpm}
- name: gear-train-forces-on-two-stages
  question:
    topic: gear-train
    marks: 10
    given: {teeth_a: 20, teeth_b: 50, teeth_c: 30, teeth_d: 60, module: 5 mm, power: 10 kW, speed_a: 700 rpm}
    find: [tangential_force_a_b, radial_force_c_d, torque_b]
    layout:
      - A meshes B
      - B and C are compound
      - C meshes D
  expect: {tangential_force_a_b: 2728.37 N, radial_force_c_d: 1655.08 N, torque_b: 341.046 N*m}
- name: gear-train-by-circular-pitch
  question:
    topic: gear-train
    marks: 10
    given: {speed_a: 360 rpm, speed_b: -120 rpm, centre_distance: 600 mm, circular_pitch: 25 mm}
    find: [teeth]
    layout:
      - A meshes B
  expect: {teeth_a: 38, teeth_b: 114}
- name: gear-train-ring-driven-too
  question:
    topic: gear-train
    marks: 10
    given: {teeth_a: 40, teeth_c: 80, speed_a: 100 rpm, speed_c: -50 rpm}
    find: [speed_arm]
    layout:
      - A meshes B
      - B meshes inside C
      - arm carries B
  expect: {speed_arm: 0 rpm}
- name: gear-train-with-losses
  question:
    topic: gear-train
    marks: 10
    given: {teeth_a: 18, teeth_b: 54, teeth_c: 20, teeth_d: 80, power: 5 kW, speed_a: 1440 rpm, efficiency: 92 %}
    find: [output_torque, holding_torque]
    layout:
      - A meshes B
      - B and C are compound
      - C meshes D
  expect: {output_torque: -366.056 N*m, holding_torque: 332.899 N*m}
- name: gear-train-fergusons-paradox
  question:
    topic: gear-train
    marks: 10
    given: {teeth_a: 100, teeth_c: 101, teeth_d: 99, teeth_p: 20, speed_arm: 1 rpm}
    find: [speeds]
    layout:
      - A meshes P
      - C meshes P
      - D meshes P
      - arm carries P
      - A is fixed
  expect: {speed_c: 0.00990099 rpm, speed_d: -0.010101 rpm}
- name: gear-train-idler-reaction
  question:
    topic: gear-train
    marks: 10
    given: {teeth_a: 20, teeth_b: 50, teeth_c: 30, module: 2.5 mm, power: 2.5 kW, speed_a: 1750 rpm}
    find: [tangential_force_b_c, radial_force_a_b]
    layout:
      - A meshes B
      - B meshes C
  expect: {tangential_force_b_c: 545.674 N, radial_force_a_b: 198.609 N}
