# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
- name: four-bolts-in-shear
  question:
    topic: bolt-group
    marks: 10
    layout: [2 rows of 2]
    given:
      {load: 10 kN, eccentricity: 600 mm, column_spacing: 200 mm, row_spacing: 150 mm, yield_strength: 400 MPa,
       factor_of_safety: 3}
    find: [design]
  expect: {primary_force: 2500 N, secondary_force: 12000 N, least_core_diameter: 16.398 mm, diameter: 20 mm}
- name: bolt-group-stresses
  question:
    topic: bolt-group
    marks: 10
    layout: [2 rows of 2]
    given:
      {load: 16 kN, eccentricity: 425 mm, column_spacing: 150 mm, row_spacing: 120 mm, diameter: 16 mm,
       thickness: 10 mm}
    find: [force_1, max_force, shear_stress, bearing_stress]
  expect: {force_1: 14789 N, shear_stress: 145.52 MPa, bearing_stress: 131.08 MPa}
- name: bolts-on-a-circle
  question:
    topic: bolt-group
    marks: 10
    layout: [circle of 4]
    given:
      {eccentricity: 300 mm, circle_diameter: 200 mm, stress_area: 245 mm^2, shear_strength: 265 MPa,
       factor_of_safety: 2}
    find: [load]
  expect: {load: 32462 N}
- name: three-bolts-by-core-ratio
  question:
    topic: bolt-group
    marks: 10
    layout: [row of 3]
    given: {load: 5 kN, eccentricity: 305 mm, spacing: 75 mm, shear_stress: 76 MPa, core_ratio: 0.8}
    find: [core_diameter, diameter]
  expect: {core_diameter: 14.08 mm, diameter: 17.6 mm}
- name: bolts-astride-the-load
  question:
    topic: bolt-group
    marks: 10
    layout: [circle of 4 turned]
    given: {load: 8 kN, eccentricity: 400 mm, circle_diameter: 200 mm}
    find: [forces]
  expect: {max_force: 9519.8 N}
- bank: examples/bolted-plate
  expect: {max_force: 12374 N, diameter: 18 mm}
- name: bolt-group-on-the-shank
  question:
    topic: bolt-group
    marks: 10
    layout: [2 rows of 2]
    given:
      {load: 3 kN, eccentricity: 250 mm, spacing: 100 mm, yield_strength: 380 MPa, factor_of_safety: 2,
       section: shank}
    find: [design]
  expect: {least_shank_area: 33.957 mm^2, diameter: 8 mm}
- name: four-bolts-in-an-oblong
  question:
    topic: bolt-group
    marks: 10
    given:
      load: 10 kN
      eccentricity: 300 mm
      horizontal_spacing: 150 mm
      vertical_spacing: 100 mm
      yield_strength: 380 MPa
      factor_of_safety: 2
    layout: [2 rows of 2]
    find: [max_force, core_diameter]
  expect: {max_force: 10493 N, core_diameter: 11.859 mm}
- name: six-rivets
  question:
    topic: rivet-group
    marks: 10
    layout: [3 rows of 2]
    given: {load: 54 kN, eccentricity: 200 mm, spacing: 100 mm, shear_stress: 120 MPa}
    find: [diameter]
  expect: {secondary_force: 21954 N, max_force: 27198 N, hole_diameter: 16.988 mm}
- name: seven-rivets
  question:
    topic: rivet-group
    marks: 10
    layout: [x x x / x . x / x . x]
    given:
      {load: 50 kN, eccentricity: 400 mm, spacing: 100 mm, thickness: 25 mm, shear_stress: 65 MPa,
       crushing_stress: 120 MPa}
    find: [design, force_5]
  expect: {max_force: 33117 N, force_5: 25699 N, least_hole_diameter: 25.47 mm}
- name: rivets-in-a-column
  question:
    topic: rivet-group
    marks: 10
    layout: [column of 4]
    given: {load: 25 kN, eccentricity: 100 mm, spacing: 100 mm, shear_stress: 60 MPa}
    find: [design]
  expect: {max_force: 9762.8 N, least_hole_diameter: 14.394 mm}
- name: rivets-in-a-row-safe-load
  question:
    topic: rivet-group
    marks: 10
    layout: [row of 4]
    given: {eccentricity: 250 mm, spacing: 60 mm, rivet_diameter: 20 mm, shear_stress: 80 MPa}
    find: [load]
  expect: {load: 16755 N}
- name: nine-rivets-greatest-arm
  question:
    topic: rivet-group
    marks: 10
    layout: [3 rows of 3]
    given: {load: 36 kN, column_spacing: 50 mm, row_spacing: 75 mm, diameter: 24 mm, shear_stress: 60 MPa}
    find: [eccentricity]
  expect: {eccentricity: 371.37 mm}
- name: five-rivets-inclined-load
  question:
    topic: rivet-group
    marks: 10
    layout: [5 points]
    given:
      {x_1: 0 mm, y_1: 50 mm, x_2: 0 mm, y_2: 150 mm, x_3: 200 mm, y_3: 0 mm, x_4: 200 mm, y_4: 100 mm, x_5: 200 mm,
       y_5: 200 mm, load: 45 kN, load_angle: 30 deg, load_x: 500 mm, load_y: 200 mm, shear_stress: 120 MPa}
    find: [diameter]
  expect: {max_force: 38449 N, hole_diameter: 20.198 mm}
- name: rivets-under-a-level-load
  question:
    topic: rivet-group
    marks: 10
    layout: [2 rows of 3]
    given:
      {load: 20 kN, load_angle: 90 deg, eccentricity: 300 mm, column_spacing: 80 mm, row_spacing: 60 mm,
       diameter: 20 mm, thickness: 10 mm}
    find: [shear_stress, bearing_stress]
  expect: {shear_stress: 57.233 MPa, bearing_stress: 89.901 MPa}
- name: rivets-under-a-couple
  question:
    topic: rivet-group
    marks: 10
    layout: [circle of 6]
    given: {moment: 2 kN*m, circle_diameter: 160 mm, diameter: 12 mm}
    find: [shear_stress]
  expect: {shear_stress: 36.841 MPa}
- name: rivet-group-plate
  question:
    topic: rivet-group
    marks: 10
    layout: [2 rows of 2]
    given: {load: 30 kN, eccentricity: 150 mm, spacing: 80 mm, diameter: 20 mm, crushing_stress: 120 MPa}
    find: [thickness]
  expect: {plate_thickness: 10.726 mm}
- bank: examples/riveted-bracket
  expect: {max_force: 24639 N, least_hole_diameter: 20.452 mm}
- name: rivet-group-from-its-edge
  question:
    topic: rivet-group
    marks: 10
    layout: [2 rows of 2]
    given: {load: 24 kN, overhang: 150 mm, column_spacing: 100 mm, row_spacing: 80 mm, diameter: 20 mm}
    find: [shear_stress]
  expect: {shear_stress: 75.516 MPa}
- name: column-of-four-rivets
  question:
    topic: rivet-group
    marks: 10
    given: {load: 25 kN, eccentricity: 100 mm, spacing: 100 mm, shear_stress: 60 MPa}
    layout: [column of 4]
    find: [max_force, rivet_diameter]
  expect: {max_force: 9762.8 N, rivet_diameter: 14.394 mm}
- name: rivet-group-safe-load
  question:
    topic: rivet-group
    marks: 10
    given: {spacing: 100 mm, eccentricity: 250 mm, rivet_diameter: 20 mm, shear_stress: 60 MPa}
    layout: [2 rows of 2]
    find: [load]
  expect: {load: 17530 N}
- name: four-rivets-under-a-slanting-load
  question:
    topic: rivet-group
    marks: 10
    given: {spacing: 100 mm, load: 10 kN, load_angle: 30 deg, overhang: 150 mm}
    layout: [2 rows of 2]
    find: [max_force]
  expect: {max_force: 8563 N}
