# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
# Those of leaf-spring-01 are Bhandari's Ex. 10.24, recomputed from public companion code.
- name: valve-spring-for-a-load-range
  question:
    topic: helical-spring
    marks: 10
    given:
      {min_load: 2250 N, load: 2750 N, travel: 6 mm, index: 5, shear_stress: 420 MPa, shear_modulus: 84 GPa}
    find: design
  expect: {least_wire_diameter: 10.452 mm, least_active_coils: 11.061}
- name: spring-round-a-given-bore
  question:
    topic: helical-spring
    marks: 10
    given:
      {min_load: 200 N, load: 400 N, travel: 8 mm, inner_diameter: 25 mm, shear_stress: 400 MPa}
    find: design
  expect: {least_wire_diameter: 4.5218 mm}
- name: buffer-springs-stop-a-wagon
  question:
    topic: helical-spring
    marks: 10
    given:
      {moving_mass: 20000 kg, velocity: 2 m/s, springs: 2, mean_diameter: 300 mm, deflection: 250 mm,
       shear_stress: 600 MPa, shear_modulus: 84 GPa}
    find: design
  expect: {load: 160000 N, least_wire_diameter: 64.868 mm, least_active_coils: 10.847}
- name: weight-falls-on-a-spring
  question:
    topic: helical-spring
    marks: 10
    given:
      {weight: 500 N, drop: 100 mm, wire_diameter: 20 mm, mean_diameter: 120 mm, active_coils: 10,
       shear_modulus: 80 GPa}
    find: [deflection, shear_stress]
  expect: {deflection: 38.704 mm, shear_stress: 171.45 MPa}
- name: spring-for-a-fluctuating-load
  question:
    topic: helical-spring
    marks: 10
    given:
      {load: 1000 N, min_load: 400 N, index: 6, factor_of_safety: 1.25, shear_strength: 770 MPa,
       endurance_limit: 350 MPa, deflection: 30 mm, shear_modulus: 80 GPa}
    find: design
  expect: {least_wire_diameter: 7.1061 mm, actual_factor_of_safety: 1.4373}
- name: safety-valve-spring-with-lift
  question:
    topic: helical-spring
    marks: 10
    given:
      valve_diameter: 60 mm
      blow_off_pressure: 1.2 MPa
      lift: 10 mm
      index: 5
      initial_compression: 35 mm
      shear_stress: 500 MPa
      shear_modulus: 80 GPa
    find: [max_load, wire_diameter, active_coils]
  expect: {load: 4362.3 N, wire_diameter: 12.066 mm, active_coils: 9.9571}
- name: spring-load-from-its-outside-size
  question:
    topic: helical-spring
    marks: 10
    given:
      outside_diameter: 75 mm
      wire_diameter: 6 mm
      shear_stress: 350 MPa
      shear_modulus: 84 kN/mm2
      stress_formula: direct-shear
    find: [load, deflection_per_turn]
  expect: {load: 412.33 N, deflection_per_coil: 9.9541 mm}
- name: wagon-stopped-by-two-buffers
  question:
    topic: helical-spring
    marks: 10
    given:
      moving_mass: 20 tonnes
      velocity: 2 m/s
      springs: 2
      mean_diameter: 300 mm
      deflection: 250 mm
      shear_stress: 600 MPa
      shear_modulus: 84 GPa
      stress_formula: none
    choose: {wire_diameter: 60 mm}
    find: [load, unrounded_wire_diameter, active_coils]
  expect: {load: 160 kN, least_wire_diameter: 58.841 mm, active_coils: 7.875}
- name: spring-wire-for-a-load-range
  question:
    topic: helical-spring
    marks: 10
    given:
      min_load: 250 N
      max_load: 600 N
      index: 6
      factor_of_safety: 1.25
      shear_strength: 770 MPa
      endurance_limit: 350 MPa
    find: [wire_diameter]
  expect: {wire_diameter: 5.4685 mm}
- name: spring-safety-under-a-load-range
  question:
    topic: helical-spring
    marks: 10
    given: {min_load: 50 N, max_load: 150 N, index: 6, wire_diameter: 3 mm, ultimate_strength: 1440 MPa}
    find: [mean_stress, stress_amplitude, factor_of_safety]
  expect: {mean_stress: 183.91 MPa, stress_amplitude: 106.32 MPa, factor_of_safety: 1.2027}
- name: weight-dropped-on-a-known-spring
  question:
    topic: helical-spring
    marks: 10
    given:
      weight: 800 N
      height: 150 mm
      wire_diameter: 20 mm
      mean_diameter: 160 mm
      active_coils: 12
      shear_modulus: 80 GPa
    find: [deflection, shear_stress]
  expect: {deflection: 113.89 mm, shear_stress: 223.56 MPa}
- name: spring-between-two-loads
  question:
    topic: helical-spring
    marks: 10
    given:
      min_load: 500 N
      max_load: 1000 N
      travel: 25 mm
      index: 8
      ultimate_strength: 1200 MPa
      shear_modulus: 81370 MPa
    choose: {wire_diameter: up to 1 mm, active_coils: up to a whole number}
    find: [unrounded_wire_diameter, unrounded_active_coils, total_coils, solid_length, actual_stiffness]
  expect: {least_wire_diameter: 6.3404 mm, total_coils: 9, solid_length: 63 mm, actual_stiffness: 19.866 N/mm}
- name: spring-from-rate-and-solid-length
  question:
    topic: helical-spring
    marks: 10
    given:
      stiffness: 1.5 N/mm
      load: 60 N
      shear_stress: 125 MPa
      solid_length: 50 mm
      shear_modulus: 45 GPa
      stress_formula: none
      ends: ignored
    find: [wire_diameter, mean_diameter]
  expect: {wire_diameter: 3.421 mm, mean_diameter: 32.755 mm}
- name: safety-valve-spring
  question:
    topic: helical-spring
    marks: 10
    given:
      {valve_diameter: 40 mm, opening_pressure: 1.1 MPa, initial_compression: 24 mm, lift: 6 mm, index: 6,
       ultimate_strength: 1200 MPa, wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 7.4236 mm, least_active_coils: 6.4305}
- name: valve-between-two-pressures
  question:
    topic: helical-spring
    marks: 10
    given:
      {valve_diameter: 60 mm, opening_pressure: 1.1 MPa, max_pressure: 1.25 MPa, lift: 4 mm, index: 5,
       shear_stress: 500 MPa}
    find: [wire_diameter, initial_compression]
  expect: {wire_diameter: 10.86 mm, initial_deflection: 29.333 mm}
- name: load-and-deflection-per-turn
  question:
    topic: helical-spring
    marks: 10
    given:
      {wire_diameter: 6 mm, outer_diameter: 72 mm, shear_stress: 320 MPa, shear_modulus: 84 GPa,
       stress_formula: direct-shear}
    find: [load, deflection_per_turn]
  expect: {load: 393.38 N, deflection_per_coil: 8.311 mm}
- name: clash-allowance-as-a-share
  question:
    topic: helical-spring
    marks: 10
    given:
      {load: 900 N, deflection: 28 mm, index: 5, ultimate_strength: 1200 MPa, stress_ratio: 0.3, clash_ratio: 15 %,
       wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 6.4587 mm, free_length: 173.27 mm}
- name: energy-between-two-compressions
  question:
    topic: helical-spring
    marks: 10
    given: {travel_energy: 12 J, initial_compression: 20 mm, deflection: 50 mm, index: 7, shear_stress: 550 MPa}
    find: [stiffness, wire_diameter]
  expect: {stiffness: 11.429 N/mm, wire_diameter: 4.7394 mm}
- name: spring-pressed-solid
  question:
    topic: helical-spring
    marks: 10
    given: {wire_diameter: 4 mm, mean_diameter: 32 mm, total_coils: 11, free_length: 90 mm, density: 7800 kg/m^3}
    find: [solid_load, solid_stress, surge_frequency]
  expect: {solid_load: 399.31 N, solid_stress: 601.97 MPa, surge_frequency: 156.43 Hz}
- name: fatigue-by-gerber-and-goodman
  question:
    topic: helical-spring
    marks: 10
    given:
      {criterion: [gerber, goodman], stress_formula: bergstrasser, mean_correction: full, wire_diameter: 2.3 mm,
       mean_diameter: 12 mm, load: 150 N, min_load: 20 N, strength_constant: 2211 MPa, strength_exponent: 0.145,
       tested_amplitude: 241 MPa, tested_mean: 379 MPa}
    find: factor_of_safety
  expect: {factor_of_safety_gerber: 1.1822, factor_of_safety_goodman: 1.2125}
- name: fatigue-of-oil-tempered-wire
  question:
    topic: helical-spring
    marks: 10
    given:
      {fatigue_wire: oil-tempered, wire_diameter: 5 mm, index: 6, load: 500 N, min_load: 250 N,
       ultimate_strength: 1400 MPa}
    find: factor_of_safety
  expect: {factor_of_safety: 1.158}
- name: fatigue-by-plain-soderberg
  question:
    topic: helical-spring
    marks: 10
    given:
      {criterion: soderberg, mean_load: 600 N, load_amplitude: 200 N, index: 6, shear_strength: 700 MPa,
       endurance_limit: 300 MPa, factor_of_safety: 1.5}
    find: design
  expect: {least_wire_diameter: 6.3575 mm}
- name: wire-strength-falls-with-size
  question:
    topic: helical-spring
    marks: 10
    given: {load: 400 N, index: 8, strength_constant: 1783 MPa, strength_exponent: 0.19, stress_ratio: 0.45}
    find: wire_diameter
  expect: {wire_diameter: 3.9512 mm}
- name: lift-falls-on-four-springs
  question:
    topic: helical-spring
    marks: 10
    given: {weight: 3 kN, drop: 0.9 m, springs: 4, deflection: 150 mm, index: 6, shear_stress: 500 MPa}
    find: design
  expect: {load: 10500 N, least_wire_diameter: 20.047 mm}
- name: height-of-fall-for-a-stress
  question:
    topic: helical-spring
    marks: 10
    given: {falling_mass: 40 kg, wire_diameter: 22 mm, mean_diameter: 150 mm, active_coils: 14, shear_stress: 400 MPa}
    find: drop
  expect: {drop: 1965.6 mm}
- name: springs-to-stop-a-wagon
  question:
    topic: helical-spring
    marks: 10
    given:
      {weight: 30 kN, velocity: 3.6 km/h, wire_diameter: 25 mm, mean_diameter: 200 mm, active_coils: 15,
       deflection: 180 mm}
    find: springs
  expect: {springs: 2.8995}
- name: spring-between-two-lengths
  question:
    topic: helical-spring
    marks: 10
    given: {min_load: 200 N, load: 500 N, fitted_length: 60 mm, loaded_length: 48 mm}
    find: [stiffness, free_length]
  expect: {stiffness: 25 N/mm, free_length: 68 mm}
- name: spring-inside-a-bore
  question:
    topic: helical-spring
    marks: 10
    given: {load: 600 N, outside_diameter: 40 mm, shear_stress: 480 MPa, stiffness: 20 N/mm}
    find: design
  expect: {least_wire_diameter: 5.1351 mm}
- name: spring-for-a-coil-and-rate-in-fatigue
  question:
    topic: helical-spring
    marks: 10
    given:
      {load: 160 N, min_load: 60 N, stiffness: 9 N/mm, mean_diameter: 24 mm, ultimate_strength: 1500 MPa,
       factor_of_safety: 1.5, loading: fluctuating}
    find: design
  expect: {least_wire_diameter: 3.525 mm}
- name: buffer-for-a-factor-of-safety
  question:
    topic: helical-spring
    marks: 10
    given:
      {moving_mass: 1500 kg, velocity: 1.2 m/s, springs: 2, deflection: 150 mm, index: 6, shear_strength: 800 MPa,
       factor_of_safety: 2, wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 18.56 mm, least_active_coils: 18.326}
- name: fatigue-from-the-ultimate-strength-alone
  question:
    topic: helical-spring
    marks: 10
    given: {max_load: 150 N, min_load: 50 N, index: 6, ultimate_tensile_strength: 1440 MPa, factor_of_safety: 1.5}
    find: wire_diameter
  expect: {wire_diameter: 3.3503 mm}
- name: spring-for-a-rate-and-two-loads
  question:
    topic: helical-spring
    marks: 10
    given:
      {min_load: 400 N, max_load: 900 N, stiffness: 25 N/mm, index: 6, permissible_shear_stress: 500 MPa,
       wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 5.8691 mm, least_active_coils: 11.111}
- name: spring-from-a-solid-length
  question:
    topic: helical-spring
    marks: 10
    given:
      {stiffness: 1.5 N/mm, load: 60 N, shear_stress: 125 MPa, solid_length: 50 mm, shear_modulus: 45 GPa,
       stress_formula: none, ends: plain-ground}
    find: wire_diameter
  expect: {wire_diameter: 3.4833 mm}
- name: spring-with-a-stated-factor
  question:
    topic: helical-spring
    marks: 10
    given: {load: 800 N, mean_diameter: 50 mm, wire_diameter: 8 mm, wahl_factor: 1.24, number_of_active_turns: 10}
    find: [shear_stress, energy]
  expect: {shear_stress: 246.69 MPa, energy: 9.7656 J}
- name: spring-for-an-energy
  question:
    topic: helical-spring
    marks: 10
    given: {energy: 250 J, deflection: 100 mm, mean_diameter: 8*wire_diameter, shear_stress: 420 MPa}
    find: [wire_diameter, active_coils]
  expect: {wire_diameter: 16.946 mm, active_coils: 6.6193}
- name: spring-balance
  question:
    topic: extension-spring
    marks: 10
    given:
      {load: 1200 N, extension: 90 mm, index: 6, ultimate_strength: 1300 MPa, shear_modulus: 81370 MPa,
       wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 5.9439 mm, least_active_coils: 21.19}
- name: extension-hooks
  question:
    topic: extension-spring
    marks: 10
    given:
      {hooks: flexible, wire_diameter: 1 mm, outer_diameter: 7 mm, body_coils: 12, initial_tension: 6 N, load: 25 N,
       hook_radius: 2.7 mm, bend_radius: 2.3 mm, shear_modulus: 79 GPa, elastic_modulus: 197 GPa}
    find: [loaded_length, hook_stress, bend_stress]
  expect: {loaded_length: 28.154 mm, hook_stress: 917.95 MPa, bend_stress: 461.55 MPa}
- name: extension-for-a-rate
  question:
    topic: extension-spring
    marks: 10
    given:
      {stiffness: 8 N/mm, deflection: 50 mm, initial_tension: 40 N, index: 8, shear_stress: 450 MPa,
       wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 4.8564 mm, least_active_coils: 12.207}
- name: torsion-spring-stress-and-wind
  question:
    topic: torsion-spring
    marks: 10
    given: {mean_diameter: 60 mm, wire_diameter: 6 mm, torque: 6 N-m, active_turns: 5.5, elastic_modulus: 200 GPa}
    find: [bending_stress, angular_deflection]
  expect: {stress: 305.73 MPa, angle: 28.011 deg}
- name: torsion-stress-and-angle
  question:
    topic: torsion-spring
    marks: 10
    given: {mean_diameter: 50 mm, wire_diameter: 5 mm, torque: 5 N*m, active_coils: 6.5, elastic_modulus: 200 GPa}
    find: [stress, angle]
  expect: {stress: 440.26 MPa, angle: 47.67 deg}
- name: torsion-wire-for-a-coil
  question:
    topic: torsion-spring
    marks: 10
    given:
      {moment: 300 N*mm, mean_diameter: 20 mm, stiffness: 40 N*mm/rad, ultimate_strength: 1700 MPa, yield_ratio: 0.6,
       factor_of_safety: 2, elastic_modulus: 207 GPa}
    choose: {wire_diameter: 2 mm}
    find: design
  expect: {least_wire_diameter: 1.8603 mm, least_active_coils: 64.688}
- name: torsion-with-legs
  question:
    topic: torsion-spring
    marks: 10
    given:
      {outer_diameter: 0.593 in, wire_diameter: 0.072 in, body_coils: 4.25, leg_length: 2 in, stress: 150 kpsi,
       elastic_modulus: 28.5e6 psi, rate_formula: with-friction}
    find: [moment, turns]
  expect: {moment: 4.9308 lbf*in, turns: 0.16871}
- name: torsion-square-wire
  question:
    topic: torsion-spring
    marks: 10
    given: {wire: square, wire_diameter: 4 mm, index: 8, load: 60 N, arm: 70 mm, active_coils: 7}
    find: [stress, deflection]
  expect: {stress: 429.38 MPa, deflection: 47.078 mm}
- name: torsion-for-a-rate-and-an-angle
  question:
    topic: torsion-spring
    marks: 10
    given: {stiffness: 30 N*mm/deg, angle: 90 deg, index: 7, stress: 700 MPa, wire_sizes: millimetres}
    find: design
  expect: {least_wire_diameter: 3.5294 mm, least_active_coils: 17.121}
- name: square-wire-against-the-exact-solution
  question:
    topic: rectangular-wire-spring
    marks: 10
    given: {side: 6 mm, width_ratio: 1, index: 8, load: 700 N, active_coils: 9}
    find: [shear_stress, deflection]
  expect: {shear_stress: 442.39 MPa, deflection: 37.544 mm}
  tolerance: 0.005  # The formulas are fits to the series.
- name: flat-wire-against-the-exact-solution
  question:
    topic: rectangular-wire-spring
    marks: 10
    given:
      {long_side: radial, thickness: 6 mm, width: 12 mm, mean_diameter: 72 mm, shear_stress: 400 MPa, active_coils: 8}
    find: [load, stiffness]
  expect: {load: 942.29 N, stiffness: 20.22 N/mm}
  tolerance: 0.045  # At this proportion the fit for stress is 4 % out.
- name: rectangular-wire-design
  question:
    topic: rectangular-wire-spring
    marks: 10
    given: {deflection_formula: polar, load: 5 kN, deflection: 80 mm, index: 8, width_ratio: 2, shear_stress: 500 MPa}
    find: design
  expect: {least_thickness: 9.6101 mm, least_active_coils: 14.134}
- name: concentric-valve-springs-share-a-load
  question:
    topic: concentric-springs
    marks: 10
    given: {load: 5000 N, deflection: 40 mm, shear_stress: 850 MPa, index: 6, shear_modulus: 80 GPa}
    find: [outer_load, inner_load, outer_wire_diameter, inner_wire_diameter]
  expect:
    outer_load: 3461.5 N
    inner_load: 1538.5 N
    outer_wire_diameter: 8.8279 mm
    inner_wire_diameter: 5.8853 mm
- name: concentric-equal-lengths
  question:
    topic: concentric-springs
    marks: 10
    given:
      {outer_wire_diameter: 10 mm, outer_mean_diameter: 80 mm, outer_active_coils: 8, inner_wire_diameter: 7 mm,
       inner_mean_diameter: 50 mm, inner_active_coils: 11, load: 2 kN}
    find: [outer_load, inner_load, outer_shear_stress, inner_shear_stress]
  expect: {outer_load: 1166 N, inner_load: 833.98 N, outer_shear_stress: 281.25 MPa, inner_shear_stress: 374.03 MPa}
- name: concentric-outer-longer
  question:
    topic: concentric-springs
    marks: 10
    given:
      {outer_wire_diameter: 10 mm, outer_mean_diameter: 80 mm, outer_active_coils: 8, inner_wire_diameter: 7 mm,
       inner_mean_diameter: 50 mm, inner_active_coils: 11, load: 2 kN, length_difference: 15 mm}
    find: [outer_deflection, inner_deflection, inner_shear_stress]
  expect: {outer_deflection: 54.015 mm, inner_deflection: 39.015 mm, inner_shear_stress: 305.54 MPa}
- name: concentric-safe-load
  question:
    topic: concentric-springs
    marks: 10
    given:
      {outer_wire_diameter: 10 mm, outer_mean_diameter: 80 mm, outer_active_coils: 8, inner_wire_diameter: 7 mm,
       inner_mean_diameter: 50 mm, inner_active_coils: 11, inner_shear_stress: 450 MPa}
    find: load
  expect: {load: 2406.2 N}
- name: concentric-design-in-millimetres
  question:
    topic: concentric-springs
    marks: 10
    given: {load: 5500 N, deflection: 40 mm, shear_stress: 800 MPa, index: 6, wire_sizes: millimetres}
    find: design
  expect:
    {outer_load: 3807.7 N, least_outer_wire_diameter: 9.5438 mm, least_inner_wire_diameter: 6.3625 mm,
     least_outer_active_coils: 4.8634}
- name: concentric-wires-unrounded
  question:
    topic: concentric-springs
    marks: 10
    given: {load: 5500 N, shear_stress: 800 MPa, index: 6}
    find: [outer_wire_diameter, inner_wire_diameter]
  expect: {outer_wire_diameter: 9.5438 mm, inner_wire_diameter: 6.3625 mm}
- name: concentric-rounding-closes-the-gap
  question:
    topic: concentric-springs
    marks: 10
    given: {load: 2200 N, deflection: 30 mm, shear_stress: 600 MPa, index: 6, wire_sizes: millimetres}
    find: design
  expect: {inner_wire_diameter: 5 mm, outer_wire_diameter: 8 mm}
- name: concentric-same-index
  question:
    topic: concentric-springs
    marks: 10
    given:
      {load: 3 kN, index: 6, outer_wire_diameter: 9 mm, inner_wire_diameter: 6 mm, outer_active_coils: 8,
       inner_active_coils: 12}
    find: deflection
  expect: {deflection: 39.877 mm}
- name: pair-of-springs-on-a-third
  question:
    topic: spring-combination
    marks: 10
    given: {stiffness_1: 20 N/mm, stiffness_2: 30 N/mm, stiffness_3: 75 N/mm, load: 600 N}
    layout: [(1 parallel 2) series 3]
    find: [stiffness, deflection]
  expect: {stiffness: 30 N/mm, deflection: 20 mm}
- name: two-coiled-springs-end-to-end
  question:
    topic: spring-combination
    marks: 10
    given:
      wire_diameter_1: 20 mm
      mean_diameter_1: 150 mm
      active_coils_1: 20
      wire_diameter_2: 10 mm
      mean_diameter_2: 130 mm
      active_coils_2: 15
      shear_modulus: 83 GPa
      deflection: 80 mm
    layout: [2 in series]
    find: [load, shear_stress_2]
  expect: {load: 223.28 N, shear_stress_2: 82.03 MPa}
- name: weight-dropped-on-springs-in-series
  question:
    topic: spring-combination
    marks: 10
    given: {stiffness_1: 30 N/mm, stiffness_2: 60 N/mm, weight: 200 N, drop: 100 mm}
    layout: [2 in series]
    find: [deflection]
  expect: {deflection: 55.826 mm}
- name: trolley-stopped-by-unlike-springs
  question:
    topic: spring-combination
    marks: 10
    given: {stiffness_1: 30 N/mm, stiffness_2: 50 N/mm, mass: 200 kg, velocity: 1.5 m/s}
    layout: [2 in parallel]
    find: [deflection, load_1]
  expect: {deflection: 75 mm, load_1: 2250 N}
- name: two-springs-in-series
  question:
    topic: spring-combination
    marks: 10
    layout: [2 in series]
    given: {stiffness_1: 20 N/mm, stiffness_2: 30 N/mm, load: 600 N}
    find: [stiffness, deflection_1, energy]
  expect: {stiffness: 12 N/mm, deflection_1: 30 mm, energy: 15 J}
- name: springs-in-parallel-missing-one
  question:
    topic: spring-combination
    marks: 10
    layout: [3 in parallel]
    given: {stiffness_1: 20 N/mm, stiffness_2: 30 N/mm, load: 1600 N, deflection: 20 mm}
    find: [stiffness_3, load_3]
  expect: {stiffness_3: 30 N/mm, load_3: 600 N}
- name: coils-in-series-for-a-stress
  question:
    topic: spring-combination
    marks: 10
    layout: [1 series 2]
    given:
      {wire_diameter_1: 6 mm, mean_diameter_1: 48 mm, active_coils_1: 10, wire_diameter_2: 5 mm,
       mean_diameter_2: 35 mm, active_coils_2: 12, shear_stress_2: 400 MPa}
    find: [load, deflection, shear_stress_1]
  expect: {load: 462.54 N, deflection: 77.547 mm, shear_stress_1: 309.91 MPa}
- name: series-pair-beside-a-third
  question:
    topic: spring-combination
    marks: 10
    layout: [(1 series 2) parallel 3]
    given: {stiffness_1: 10 N/mm, stiffness_2: 15 N/mm, stiffness_3: 14 N/mm, load: 500 N, mass: 8 kg}
    find: [deflection_2, natural_frequency]
  expect: {deflection_2: 10 mm, natural_frequency: 7.9577 Hz}
- name: identical-springs-in-series
  question:
    topic: spring-combination
    marks: 10
    layout: [2 in series]
    given: {stiffness_2: stiffness_1, stiffness: 12 N/mm}
    find: stiffness_1
  expect: {stiffness_1: 24 N/mm}
- name: clock-spring-fully-wound
  question:
    topic: spiral-spring
    marks: 10
    given: {width: 6 mm, thickness: 0.25 mm, length: 2.5 m, stress: 800 MPa, elastic_modulus: 200 GPa}
    find: [moment, turns, energy]
  expect: {moment: 25 N*mm, turns: 6.3662, energy: 0.5 J}
- name: spiral-strip
  question:
    topic: spiral-spring
    marks: 10
    given: {moment: 1100 N*mm, turns: 2.5, thickness: 1.2 mm, stress: 700 MPa, elastic_modulus: 207 GPa}
    find: design
  expect: {least_width: 13.095 mm, length: 5959.2 mm}
- name: spiral-clamped
  question:
    topic: spiral-spring
    marks: 10
    given: {outer_end: clamped, width: 8 mm, thickness: 0.3 mm, length: 2 m, turns: 4}
    find: [stress, energy]
  expect: {stress: 388.3 MPa, energy: 0.58554 J}
- name: leaf-spring-01
  question:
    topic: leaf-spring
    marks: 10
    given:
      {span: 1000 mm, full_length_leaves: 3, graduated_leaves: 15, central_load: 75 kN, bending_stress: 450 MPa,
       width_to_thickness_ratio: 9, elastic_modulus: 207000 MPa, stack: nipped}
    find: design
  expect: {least_thickness: 11.556 mm, nip: 13.482 mm, nip_load: 4807.7 N}
- name: leaves-for-stress-and-deflection
  question:
    topic: leaf-spring
    marks: 10
    given:
      {total_load: 140 kN, springs: 4, span: 1000 mm, leaves: 10, deflection: 80 mm, stress: 600 MPa,
       elastic_modulus: 200 GPa}
    find: design
  expect: {least_thickness: 9.375 mm, least_width: 87.5 mm}
- name: leaves-without-nip
  question:
    topic: leaf-spring
    marks: 10
    given:
      {load: 70 kN, span: 1 m, band_width: 100 mm, full_length_leaves: 3, graduated_leaves: 15, stress: 400 MPa,
       depth_ratio: 2}
    find: design
  expect: {least_thickness: 12.639 mm, deflection: 18.533 mm}
- name: plates-of-a-carriage-spring
  question:
    topic: leaf-spring
    marks: 10
    given:
      {load: 5 kN, span: 800 mm, width: 60 mm, thickness: 8 mm, stress: 250 MPa}
    find: design
  expect: {least_leaves: 6.25, leaves: 7}
- name: cantilever-leaf-spring
  question:
    topic: leaf-spring
    marks: 10
    given:
      {form: cantilever, load: 2 kN, span: 500 mm, width: 50 mm, thickness: 8 mm, full_length_leaves: 2,
       graduated_leaves: 8}
    find: [stress, graduated_stress, deflection]
  expect: {stress: 255.68 MPa, graduated_stress: 170.45 MPa, deflection: 25.858 mm}
- name: truck-spring-by-depth-ratio
  question:
    topic: leaf-spring
    marks: 10
    given:
      leaves: 12
      full_length_leaves: 2
      span: 1.05 m
      band_width: 85 mm
      load: 5.4 kN
      stress: 280 MPa
      depth_ratio: 3
      stack: nipped
      elastic_modulus: 210 GPa
    choose: {thickness: 10 mm}
    find: [unrounded_thickness, width, deflection]
  expect: {least_thickness: 8.3471 mm, width: 40 mm, deflection: 16.664 mm}
- name: leaf-stresses-without-nipping
  question:
    topic: leaf-spring
    marks: 10
    given:
      full_length_leaves: 2
      graduated_leaves: 8
      span: 1.1 m
      load: 30 kN
      width: 60 mm
      thickness: 12 mm
      elastic_modulus: 207 GPa
    find: [full_length_stress, graduated_stress, deflection]
  expect: {stress: 781.25 MPa, graduated_stress: 520.83 MPa, deflection: 63.427 mm}
- name: plates-for-a-carriage-spring
  question:
    topic: leaf-spring
    marks: 10
    given: {span: 1 m, load: 5 kN, width: 50 mm, thickness: 10 mm, stress: 150 MPa, elastic_modulus: 200 GPa}
    find: [leaves, deflection]
  expect: {leaves: 10, deflection: 18.75 mm}
- name: leaf-width-for-a-given-plate
  question:
    topic: leaf-spring
    marks: 10
    given:
      {load: 10 kN, span: 1 m, band_width: 80 mm, full_length_leaves: 2, graduated_leaves: 7, thickness: 10 mm,
       allowable_stress: 450 MPa}
    find: design
  expect: {least_width: 46 mm}
- name: leaf-safe-load
  question:
    topic: leaf-spring
    marks: 10
    given: {span: 900 mm, number_of_leaves: 9, width: 65 mm, thickness: 7 mm, bending_stress: 380 MPa, camber: 60 mm}
    find: [load, radius]
  expect: {load: 8068.7 N, radius: 1717.5 mm}
- name: leaf-lengths-and-radius
  question:
    topic: leaf-spring
    marks: 10
    given:
      {load: 5.6 kN, span: 1100 mm, band_width: 90 mm, clamp: u-bolts, leaves: 10, full_length_leaves: 2,
       master_leaf: full-length, width: 50 mm, thickness: 9 mm, eye_diameter: 20 mm, elastic_modulus: 210 GPa}
    find: [lengths, radius]
  expect: {shortest_leaf: 175.56 mm, master_length: 1282.2 mm, radius: 5405.2 mm}
- name: weight-falls-on-a-leaf-spring
  question:
    topic: leaf-spring
    marks: 10
    given: {falling_weight: 300 N, drop: 120 mm, span: 800 mm, leaves: 8, width: 60 mm, thickness: 8 mm}
    find: [deflection, stress]
  expect: {deflection: 17.701 mm, stress: 182.32 MPa}
- name: nipped-leaves-for-stress-and-deflection
  question:
    topic: leaf-spring
    marks: 10
    given:
      {stack: nipped, load: 12 kN, span: 1 m, full_length_leaves: 2, graduated_leaves: 8, stress: 500 MPa,
       deflection: 60 mm, elastic_modulus: 200 GPa}
    find: [thickness, width, nip]
  expect: {thickness: 9.4697 mm, width: 40.145 mm, nip: 22 mm}
- name: leaves-for-a-factor-of-safety
  question:
    topic: leaf-spring
    marks: 10
    given:
      {load: 30 kN, span: 1.1 m, full_length_leaves: 2, graduated_leaves: 10, stack: nipped, width: 60 mm,
       yield_strength: 1500 MPa, factor_of_safety: 2.5, elastic_modulus: 207 GPa}
    find: design
  expect: {least_thickness: 10.704 mm, deflection: 69.677 mm}
- name: carriage-spring-radius
  question:
    topic: leaf-spring
    marks: 10
    given: {span: 750 mm, thickness: 8 mm, stress: 220 MPa, elastic_modulus: 200 GPa, radius_formula: approximate}
    find: radius
  expect: {radius: 3636.4 mm}
- name: leaf-spring-eye
  question:
    topic: leaf-spring
    marks: 10
    given: {load: 8 kN, width: 50 mm, bearing_pressure: 8 MPa}
    find: eye_diameter
  expect: {eye_diameter: 10 mm}
- name: torsion-spring-by-its-number-of-turns
  question:
    topic: torsion-spring
    marks: 6
    given: {mean_diameter: 50 mm, wire_diameter: 5 mm, torque: 5 N m, number_of_turns: 6, elastic_modulus: 200 GPa}
    find: [bending_stress, angular_deflection]
  expect: {stress: 440.27 MPa, angle: 44.003 deg}
