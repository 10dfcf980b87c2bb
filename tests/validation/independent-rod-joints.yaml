# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
- name: cotter-a-quarter-of-the-spigot
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 30 kN, tensile_stress: 50 MPa, shear_stress: 35 MPa, crushing_stress: 90 MPa}
    find: design
  expect:
    {least_spigot_diameter_for_spigot_tensile_stress: 33.476 mm, spigot_diameter: 38 mm,
     least_socket_diameter: 48.296 mm, least_socket_collar_diameter: 73.088 mm, least_spigot_end: 11.278 mm}
- name: cotter-by-proportion
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 40 kN, tensile_stress: 60 MPa, shear_stress: 45 MPa, crushing_stress: 90 MPa}
    choose: {method: proportions}
    find: design
  expect: {rod_diameter: 30 mm, cotter_thickness: 10 mm, spigot_crushing_stress_1: 105.26 MPa, spigot_diameter: 46 mm}
- name: cotter-safe-load
  question:
    topic: cotter-joint
    marks: 10
    given:
      {rod_diameter: 30 mm, spigot_diameter: 40 mm, cotter_thickness: 10 mm, cotter_width: 45 mm,
       tensile_stress: 60 MPa, shear_stress: 40 MPa, crushing_stress: 100 MPa}
    find: [load]
  expect: {rod_tensile_capacity: 42412 N, load: 36000 N}
- name: cotter-ratios
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 60 kN, spigot_tensile_stress: 70 MPa, thickness_ratio: 0.3}
    find: [spigot_diameter]
  expect: {spigot_diameter: 42.022 mm}
- name: cotter-width-by-ratio
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 60 kN, shear_stress: 50 MPa, width_ratio: 5}
    find: [cotter_thickness, cotter_width]
  expect: {cotter_thickness: 10.954 mm, cotter_width: 54.772 mm}
- name: cotter-bending-stress
  question:
    topic: cotter-joint
    marks: 10
    given:
      {load: 50 kN, spigot_diameter: 40 mm, socket_collar_diameter: 80 mm, cotter_thickness: 10 mm,
       cotter_width: 50 mm}
    find: [cotter_bending_stress, cotter_moment]
  expect: {cotter_bending_stress: 100 MPa, cotter_moment: 4.1667e5 N*mm}
- name: cotter-width-from-bending
  question:
    topic: cotter-joint
    marks: 10
    given:
      {load: 50 kN, spigot_diameter: 40 mm, socket_collar_diameter: 80 mm, cotter_thickness: 10 mm,
       cotter_bending_stress: 100 MPa}
    find: [cotter_width]
  expect: {cotter_width: 50 mm}
- name: cotter-for-a-piston-rod
  question:
    topic: cotter-joint
    marks: 10
    given: {cylinder_diameter: 300 mm, pressure: 1 MPa, tensile_stress: 50 MPa, shear_stress: 40 MPa}
    choose: {thickness_ratio: 0.3}
    find: [spigot_diameter, cotter_width]
  expect: {spigot_diameter: 53.967 mm, cotter_width: 54.574 mm}
- name: cotter-spigot-from-crushing
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 30 kN, spigot_crushing_stress: 90 MPa}
    find: [spigot_diameter, cotter_thickness]
  expect: {spigot_diameter: 36.515 mm}
- name: cotter-with-distortion-energy
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 50 kN, yield_strength: 400 MPa, factor_of_safety: 4, cotter_thickness: 10 mm}
    choose: {shear_theory: distortion-energy}
    find: [cotter_width]
  expect: {cotter_width: 43.328 mm}
- name: cotter-thickness-for-its-width
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 50 kN, shear_stress: 50 MPa, cotter_width: 50 mm}
    find: [cotter_thickness]
  expect: {cotter_thickness: 10 mm}
- name: stresses-in-a-drawn-cotter-joint
  question:
    topic: cotter-joint
    marks: 10
    given:
      load: 50 kN
      rod_diameter: 32 mm
      spigot_diameter: 40 mm
      socket_diameter: 55 mm
      socket_collar_diameter: 80 mm
      cotter_thickness: 10 mm
      cotter_width: 50 mm
      spigot_end: 25 mm
    find: [rod_tensile_stress, spigot_tensile_stress, socket_tensile_stress, spigot_crushing_stress, cotter_shear_stress, socket_crushing_stress, spigot_shear_stress]
  expect:
    rod_tensile_stress: 62.17 MPa
    spigot_tensile_stress: 58.368 MPa
    socket_tensile_stress: 51.589 MPa
    spigot_crushing_stress: 125 MPa
    cotter_shear_stress: 50 MPa
    socket_crushing_stress: 125 MPa
    spigot_shear_stress: 25 MPa
- name: cotter-rods-from-a-yield-strength
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 50 kN, yield_strength: 400 MPa, factor_of_safety: 6, cotter_factor_of_safety: 4}
    find: [design]
  expect: {least_rod_diameter: 30.902 mm}
- name: spigot-for-tension-across-the-slot
  question:
    topic: cotter-joint
    marks: 10
    given:
      load: 30 kN
      tensile_stress: 50 MPa
      shear_stress: 35 MPa
      crushing_stress: 90 MPa
      cotter_thickness: spigot_diameter/4
    choose: {method: strength}
    find: [spigot_diameter]
  expect: {spigot_diameter: 33.476 mm}
- name: cotter-thickness-for-crushing
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 50 kN, crushing_stress: 100 MPa, spigot_diameter: 40 mm}
    find: [cotter_thickness]
  expect: {cotter_thickness: 12.5 mm}
- name: cotter-five-times-as-wide-as-thick
  question:
    topic: cotter-joint
    marks: 10
    given: {load: 50 kN, shear_stress: 50 MPa, cotter_width: 5*cotter_thickness}
    find: [cotter_thickness, cotter_width]
  expect: {cotter_thickness: 10 mm, cotter_width: 50 mm}
- name: cotter-of-given-width-in-a-given-rod
  question:
    topic: cotter-joint
    marks: 10
    given: {rod_diameter: 50 mm, load: 90 kN, tensile_stress: 100 MPa, shear_stress: 60 MPa, cotter_width: 50 mm}
    find: [cotter_thickness]
  expect: {cotter_thickness: 15 mm}
- name: sleeve-and-cotter
  question:
    topic: sleeve-cotter-joint
    marks: 10
    given: {load: 60 kN, tensile_stress: 60 MPa, shear_stress: 70 MPa, crushing_stress: 125 MPa}
    choose: {rod_diameter: 36 mm, end_diameter: 44 mm}
    find: [design]
  expect:
    {least_rod_diameter: 35.682 mm, least_end_diameter_for_end_tensile_stress: 43.218 mm,
     least_sleeve_diameter_for_sleeve_tensile_stress: 58.404 mm, least_cotter_width: 38.961 mm,
     least_rod_end: 9.7403 mm}
- bank: examples/sleeve-and-cotter
  expect:
    {least_rod_diameter: 29.69 mm, least_end_diameter_for_end_crushing_stress: 37.21 mm,
     least_cotter_width: 47.368 mm}
- name: sleeve-cotter-of-given-width
  question:
    topic: sleeve-cotter-joint
    marks: 10
    given: {load: 60 kN, tensile_stress: 60 MPa, shear_stress: 50 MPa, cotter_width: 50 mm}
    find: [cotter_thickness]
  expect: {cotter_thickness: 12 mm}
- name: sleeve-joint-round-a-given-cotter
  question:
    topic: sleeve-cotter-joint
    marks: 10
    given: {load: 60 kN, tensile_stress: 60 MPa, shear_stress: 50 MPa, crushing_stress: 125 MPa, cotter_width: 50 mm}
    find: [design]
  expect: {cotter_thickness: 12 mm}
- name: gib-and-cotter
  question:
    topic: gib-cotter-joint
    marks: 10
    given: {load: 35 kN, tensile_stress: 20 MPa, shear_stress: 15 MPa, crushing_stress: 50 MPa, cotter_thickness: 14 mm}
    choose: {rod_side: 56 mm}
    find: [design]
  expect:
    {least_rod_side_for_rod_tensile_stress: 41.833 mm, least_total_width: 83.333 mm,
     least_strap_thickness_for_strap_tensile_stress: 20.833 mm, least_rod_end: 20.833 mm}
- bank: examples/gib-and-cotter
  expect: {least_rod_side_for_slot_tensile_stress: 39.441 mm, least_total_width: 75 mm}
- name: knuckle-by-strength
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 50 kN, yield_strength: 400 MPa, factor_of_safety: 5}
    choose: {method: strength}
    find: design
  expect:
    {least_rod_diameter: 28.209 mm, least_pin_diameter_for_pin_shear_stress: 28.209 mm,
     least_pin_diameter_for_pin_bending_stress: 37.947 mm, eye_diameter: 73 mm}
- name: knuckle-check
  question:
    topic: knuckle-joint
    marks: 10
    given:
      {load: 25 kN, rod_diameter: 25 mm, pin_diameter: 25 mm, eye_diameter: 50 mm, eye_thickness: 30 mm,
       fork_thickness: 18 mm, tensile_stress: 65 MPa, shear_stress: 50 MPa, crushing_stress: 83 MPa}
    find: check
  expect: {pin_bending_stress: 110.01 MPa, fork_shear_stress: 27.778 MPa}
  passes: no
- name: knuckle-safe-load
  question:
    topic: knuckle-joint
    marks: 10
    given:
      {method: proportions, rod_diameter: 40 mm, tensile_stress: 80 MPa, shear_stress: 50 MPa,
       crushing_stress: 120 MPa}
    find: [load]
  expect: {load: 44680 N}
- name: knuckle-factor-of-safety
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 50 kN, rod_diameter: 30 mm, pin_diameter: 25 mm, yield_strength: 400 MPa}
    find: [factor_of_safety]
  expect: {rod_tensile_factor: 5.6549, factor_of_safety: 3.927}
- name: knuckle-pin-in-shear
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 80 kN, pin_shear_stress: 60 MPa}
    find: [pin_diameter]
  expect: {pin_diameter: 29.135 mm}
- name: knuckle-pin-from-bending
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 50 kN, eye_thickness: 40 mm, fork_thickness: 25 mm, pin_bending_stress: 80 MPa}
    find: [pin_diameter]
  expect: {pin_diameter: 38.788 mm}
- name: knuckle-with-a-tight-pin
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 150 kN, tensile_stress: 75 MPa, shear_stress: 60 MPa, crushing_stress: 150 MPa, pin_fit: tight}
    choose: {rod_diameter: 52 mm}
    find: [design]
  expect: {pin_diameter: 52 mm, pin_shear_stress: 35.315 MPa, eye_diameter: 104 mm}
- name: knuckle-from-ultimate-stresses
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 70 kN, ultimate_tensile_strength: 420 MPa, ultimate_shear_strength: 396 MPa, factor_of_safety: 6}
    choose: {method: strength}
    find: [rod_diameter, pin_diameter]
  expect: {rod_diameter: 35.682 mm, pin_diameter: 25.985 mm}
- name: knuckle-eye-from-bearing
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 25 kN, pin_diameter: 25 mm, eye_crushing_stress: 40 MPa}
    find: [eye_thickness]
  expect: {eye_thickness: 25 mm}
- name: knuckle-stresses-at-usual-proportions
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 150 kN, tensile_stress: 75 MPa, shear_stress: 60 MPa, crushing_stress: 150 MPa}
    choose: {rod_diameter: 52 mm}
    find: [unrounded_rod_diameter, pin_shear_stress, eye_tensile_stress, fork_tensile_stress]
  expect:
    least_rod_diameter: 50.463 mm
    pin_shear_stress: 35.315 MPa
    eye_tensile_stress: 44.379 MPa
    fork_tensile_stress: 36.982 MPa
- name: knuckle-pin-in-bending
  question:
    topic: knuckle-joint
    marks: 10
    given: {load: 50 kN, eye_thickness: 50 mm, fork_thickness: 30 mm, tensile_stress: 80 MPa}
    find: [pin_diameter]
  expect: {pin_diameter: 41.528 mm}
