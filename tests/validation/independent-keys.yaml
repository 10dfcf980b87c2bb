# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product.
- bank: examples/kennedy-key
  expect: {least_key_length_for_induced_key_shear_stress: 33.762 mm, key_length: 34 mm}
- name: kennedy-key-by-distortion-energy
  question:
    topic: kennedy-key
    marks: 10
    given:
      {shaft_diameter: 50 mm, key_side: 12 mm, power: 40 kW, speed: 360 rpm, yield_strength: 380 MPa,
       factor_of_safety: 3, theory: distortion-energy}
    find: [length_for_shear, length_for_crushing, key_length]
  expect: {length_for_shear: 17.099 mm, key_length: 19.744 mm}
- name: kennedy-key-capacity
  question:
    topic: kennedy-key
    marks: 10
    given: {shaft_diameter: 40 mm, key_side: 10 mm, length: 30 mm, shear_stress: 60 MPa, crushing_stress: 100 MPa}
    find: [torque]
  expect: {torque: 848.53 N*m}
- name: kennedy
  question:
    topic: kennedy-key
    marks: 8
    text: >
      Kennedy keys 10 mm square on a 40 mm shaft transmit 35 kW at 300 rpm. Yield 380 MPa, factor 3, shear yield
      0.577 of it. Find the length.
    given:
      {key_side: 10 mm, shaft_diameter: 40 mm, power: 35 kW, speed: 300 rpm, yield_strength: 380 MPa,
       factor_of_safety: 3, theory: distortion-energy}
    find: [key_length]
  expect:
    {key_length: 31.0965 mm}
- name: key-as-strong-as-the-shaft
  question:
    topic: parallel-key
    marks: 10
    given: {shaft_diameter: 50 mm, shaft_shear_stress: 42 MPa, shear_stress: 42 MPa, crushing_stress: 70 MPa, width: 16
        mm, height: 10 mm}
    find: design
  expect: {least_key_length_for_induced_key_shear_stress: 61.3592 mm, least_key_length_for_induced_crushing_stress: 117.81
      mm, key_length: 125 mm}
- name: key-stresses
  question:
    topic: parallel-key
    marks: 10
    given: {power: 15 kW, speed: 960 rpm, shaft_diameter: 40 mm, length: 75 mm, key_section: square}
    find: [shear_stress, crushing_stress]
  expect: {key_shear_stress: 9.94718 MPa, crushing_stress: 19.8944 MPa}
- name: key-capacity
  question:
    topic: parallel-key
    marks: 10
    given: {shaft_diameter: 40 mm, width: 12 mm, height: 8 mm, length: 60 mm, shear_stress: 56 MPa, crushing_stress: 112
        MPa, speed: 500 rpm}
    find: [power, torque_for_crushing]
  expect: {power: 28.1487 kW}
- name: key-factor-of-safety
  question:
    topic: parallel-key
    marks: 10
    given: {shaft_diameter: 45 mm, width: 14 mm, height: 9 mm, length: 70 mm, torque: 900 N*m, yield_strength: 340 MPa,
      theory: distortion-energy}
    find: factor_of_safety
  expect: {factor_of_safety: 2.6775}
- name: key-from-the-power
  question:
    topic: parallel-key
    marks: 10
    given: {power: 30 kW, speed: 600 rpm, shaft_shear_stress: 50 MPa, yield_strength: 380 MPa, factor_of_safety: 3}
    find: design
  expect: {shaft_diameter: 40 mm, key_width: 12 mm, least_key_length_for_induced_crushing_stress: 47.1182 mm}
- name: key-section-for-a-length
  question:
    topic: parallel-key
    marks: 10
    given: {shaft_diameter: 50 mm, length: 60 mm, torque: 1 kN*m, shear_stress: 50 MPa, crushing_stress: 130 MPa}
    find: [width_for_shear, height_for_crushing]
  expect: {width_for_shear: 13.3333 mm, height_for_crushing: 10.2564 mm}
- name: key-equally-strong
  question:
    topic: parallel-key
    marks: 10
    given:
      {shaft_diameter: 80 mm, key_width: 20 mm, shear_stress: 50 MPa, crushing_stress: 80 MPa,
       key_section: equal-strength}
    find: [key_height]
  expect: {key_height: 25 mm}
- name: key-each-factor-of-safety
  question:
    topic: parallel-key
    marks: 10
    given:
      {shaft_diameter: 40 mm, width: 12 mm, height: 8 mm, length: 60 mm, torque: 500 N*m, yield_strength: 380 MPa,
       theory: distortion-energy}
    find: [shear_safety, crushing_safety]
  expect: {shear_safety: 6.3185, crushing_safety: 3.648}
- name: key-weaker-than-its-shaft
  question:
    topic: parallel-key
    marks: 10
    given:
      {shaft_diameter: 45 mm, width: 14 mm, height: 9 mm, shaft_yield_strength: 400 MPa, yield_strength: 340 MPa,
       factor_of_safety: 2}
    find: [length_for_shear, length_for_crushing]
  expect: {length_for_shear: 66.825 mm, length_for_crushing: 103.95 mm}
- name: key-power-it-carries
  question:
    topic: parallel-key
    marks: 10
    given:
      {shaft_diameter: 50 mm, width: 16 mm, height: 10 mm, length: 70 mm, shear_stress: 42 MPa,
       crushing_stress: 70 MPa, speed: 500 rpm}
    find: [power]
  expect: {power: 32.07 kW}
- name: key-against-its-weakened-shaft
  question:
    topic: parallel-key
    marks: 10
    given: {shaft_diameter: 40 mm, width: 10 mm, height: 10 mm, length: 75 mm}
    find: [shaft_strength_factor, strength_ratio, twist_factor]
  expect: {shaft_strength_factor: 0.8125, strength_ratio: 1.1937, twist_factor: 1.1875}
- name: key-feather-sliding
  question:
    topic: parallel-key
    marks: 10
    given: {shaft_diameter: 40 mm, torque: 300 N*m, friction: 0.15}
    find: [sliding_force]
  expect: {sliding_force: 4500 N}
- name: key-square-by-proportion
  question:
    topic: parallel-key
    marks: 10
    given:
      {shaft_diameter: 48 mm, key_section: square, power: 20 kW, speed: 300 rpm, yield_strength: 420 MPa,
       factor_of_safety: 3}
    find: [key_width, key_length]
  expect: {key_width: 12 mm, key_length: 31.578 mm}
- name: key-length
  question:
    topic: parallel-key
    marks: 8
    text: >
      A 14 by 9 mm key in a 45 mm shaft carries 15 kW at 720 rpm at 56 MPa in shear and 112 MPa in crushing. Find
      the length for each.
    given:
      {width: 14 mm, height: 9 mm, shaft_diameter: 45 mm, power: 15 kW, speed: 720 rpm, shear_stress: 56 MPa,
       crushing_stress: 112 MPa}
    find: [length_for_shear, length_for_crushing]
  expect:
    {length_for_shear: 11.278 mm, length_for_crushing: 17.5435 mm}
- name: key-full-strength
  question:
    topic: parallel-key
    marks: 8
    text: >
      A 16 by 10 mm key must carry the full torque of a 50 mm shaft. Shaft and key may carry 42 MPa in shear, and
      the key 70 MPa in crushing. Find the torque and the length.
    given:
      {width: 16 mm, height: 10 mm, shaft_diameter: 50 mm, shaft_shear_stress: 42 MPa, key_shear_stress: 42 MPa,
       crushing_stress: 70 MPa}
    find: [torque, key_length]
  expect:
    {torque: 1030.84 N*m, key_length: 117.81 mm}
- name: two-keys
  question:
    topic: parallel-key
    marks: 8
    text: >
      Two 12 by 8 mm keys, 50 mm long, share 900 N m on a 40 mm shaft. Find their stresses.
    given:
      {keys: 2, width: 12 mm, height: 8 mm, length: 50 mm, torque: 900 N*m, shaft_diameter: 40 mm}
    find: [key_shear_stress, crushing_stress]
  expect:
    {key_shear_stress: 37.5 MPa, crushing_stress: 112.5 MPa}
- name: two-keys-length
  question:
    topic: parallel-key
    marks: 8
    text: >
      Two 12 by 8 mm keys share 900 N m on a 40 mm shaft, within 50 MPa in shear and 100 MPa in crushing. Find their
      length.
    given:
      {keys: 2, width: 12 mm, height: 8 mm, shaft_diameter: 40 mm, torque: 900 N m, shear_stress: 50 MPa,
       crushing_stress: 100 MPa}
    find: [key_length]
  expect:
    {key_length: 56.25 mm}
- bank: examples/spline
  expect: {least_length: 78.703 mm, length: 79 mm, shifting_force: 1145.9 N}
- name: spline-capacity
  question:
    topic: spline
    marks: 10
    given:
      {splines: 12, minor_diameter: 45 mm, major_diameter: 50 mm, hub_length: 60 mm, bearing_pressure: 6.5 MPa,
       speed: 400 rpm}
    find: [torque, power, spline_shear_stress]
  expect: {torque: 277.88 N*m, power: 11.64 kW, spline_shear_stress: 2.7587 MPa}
- name: spline-by-its-height
  question:
    topic: spline
    marks: 10
    given: {splines: 10, major_diameter: 80 mm, height: 4 mm, length: 70 mm, torque: 900 N*m}
    find: [bearing_pressure, bearing_area]
  expect: {bearing_pressure: 8.4586 MPa, bearing_area: 2800 mm^2}
- name: spline-sae-diameter
  question:
    topic: spline
    marks: 10
    given: {splines: 6, fit: sliding-under-load, length_ratio: 1.5, torque: 400 N*m, bearing_pressure: 7 MPa}
    find: [major_diameter, width]
  expect: {major_diameter: 52.06 mm, width: 13.015 mm}
- name: spline-sized-from-torsion
  question:
    topic: spline
    marks: 10
    given: {power: 30 kW, speed: 600 rpm, shear_stress: 45 MPa, bearing_pressure: 10 MPa}
    find: [design]
  expect: {least_minor_diameter: 37.806 mm, minor_diameter: 42 mm, major_diameter: 48 mm, least_length: 88.419 mm}
- name: spline-partly-bearing
  question:
    topic: spline
    marks: 10
    given:
      {splines: 8, series: light, minor_diameter: 36 mm, torque: 300 N*m, contact_share: 0.75,
       bearing_pressure: 20 MPa}
    find: [length]
  expect: {length: 65.789 mm}
- name: spline
  question:
    topic: spline
    marks: 8
    text: >
      An 8 x 52 x 60 spline transmits 20 kW at 300 rpm at 6.5 MPa. Find the hub length, and the force to shift it if
      the friction is 0.06.
    given:
      {splines: 8, minor_diameter: 52 mm, major_diameter: 60 mm, power: 20 kW, speed: 300 rpm, pressure: 6.5 MPa,
       friction: 0.06}
    find: [length, shifting_force]
  expect:
    {length: 109.31 mm, shifting_force: 1364.19 N}
- bank: examples/woodruff-key
  expect: {shear_safety: 5.2864, crushing_safety: 4.576}
- name: woodruff-key-half-disc
  question:
    topic: woodruff-key
    marks: 10
    given:
      {shaft_diameter: 40 mm, key_radius: 12 mm, key_width: 8 mm, projection: 4 mm, power: 6 kW, speed: 350 rpm,
       yield_strength: 380 MPa, theory: distortion-energy}
    find: [shear_safety, crushing_safety]
  expect: {shear_safety: 4.852, crushing_safety: 4.3729}
- name: woodruff-key-capacity
  question:
    topic: woodruff-key
    marks: 10
    given:
      {shaft_diameter: 25 mm, key_diameter: 22 mm, key_width: 5 mm, key_height: 9 mm, projection: 2 mm,
       shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [torque]
  expect: {torque: 63.396 N*m}
