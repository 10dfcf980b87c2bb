# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
- bank: examples/cover-bolts
  expect: {least_stress_area: 138.16 mm^2, diameter: 16 mm}
- name: bolt-safe-load
  question:
    topic: bolt
    marks: 10
    given: {diameter: 30 mm, stress: 42 MPa}
    find: [load]
  expect: {stress_area: 560.6 mm^2, load: 23545 N}
- name: bolt-fine-thread
  question:
    topic: bolt
    marks: 10
    given: {diameter: 16 mm, pitch: 1.5 mm, load: 20 kN}
    find: [stress]
  expect: {stress: 119.58 MPa}
- name: eye-bolt-on-its-core
  question:
    topic: bolt
    marks: 10
    given: {load: 60 kN, stress: 100 MPa, section: core}
    find: design
  expect: {least_core_diameter: 27.64 mm, diameter: 33 mm}
- name: bolt-by-core-ratio
  question:
    topic: bolt
    marks: 10
    given: {load: 10 kN, strength: 400 MPa, factor_of_safety: 6, core_ratio: 0.8}
    find: [diameter]
  expect: {diameter: 17.275 mm}
- name: preloaded-bolt
  question:
    topic: bolt
    marks: 10
    given: {load: 7.5 kN, preload: 8 kN, stiffness_ratio: 2.5, strength: 400 MPa, factor_of_safety: 2.5}
    find: design
  expect: {least_stress_area: 63.393 mm^2, diameter: 12 mm}
- name: cover-bolts-with-a-gasket
  question:
    topic: bolt
    marks: 10
    given: {cover_diameter: 300 mm, pressure: 1.5 MPa, bolts: 8, joint_constant: 0.5, stress: 240 MPa}
    find: design
  expect: {diameter: 22 mm}
- name: bolts-in-shear
  question:
    topic: bolt
    marks: 10
    given: {load: 5 kN, bolts: 2, loading: shear, yield_strength: 380 MPa, factor_of_safety: 5, section: shank}
    find: [diameter]
  expect: {diameter: 9.1524 mm}
- name: bolt-in-tension-and-shear
  question:
    topic: bolt
    marks: 10
    given: {load: 10 kN, shear_load: 5 kN, yield_strength: 300 MPa, factor_of_safety: 3}
    choose: {section: core}
    find: [core_diameter]
  expect: {core_diameter: 13.419 mm}
- name: bolt-of-uniform-strength
  question:
    topic: bolt
    marks: 10
    given: {diameter: 48 mm}
    find: [bore]
  expect: {bore: 23.479 mm}
- name: stress-from-tightening
  question:
    topic: bolt
    marks: 10
    given: {diameter: 24 mm, section: core}
    find: [preload, preload_stress]
  expect: {preload: 68160 N, preload_stress: 210.19 MPa}
- name: eye-bolt-core
  question:
    topic: bolt
    marks: 10
    given: {load: 60 kN, tensile_stress: 100 MPa}
    find: [core_diameter]
  expect: {core_diameter: 27.64 mm}
- name: number-of-bolts
  question:
    topic: bolt
    marks: 10
    given: {load: 200 kN, diameter: 20 mm, stress: 90 MPa}
    find: [bolts]
  expect: {bolts: 9.0779}
- name: nut-height
  question:
    topic: bolt
    marks: 10
    given: {load: 20 kN, diameter: 20 mm, thread_shear_stress: 30 MPa}
    find: [nut_height]
  expect: {nut_height: 12.532 mm}
- name: bolt-with-a-shear-stress-to-spare
  question:
    topic: bolt
    marks: 10
    given: {load: 50 kN, tensile_stress: 80 MPa, shear_stress: 40 MPa}
    find: [design]
  expect: {diameter: 33 mm}
- name: bolt-with-a-factor-already-in-its-stress
  question:
    topic: bolt
    marks: 10
    given: {load: 30 kN, stress: 80 MPa, factor_of_safety: 4}
    find: [design]
  expect: {diameter: 27 mm}
- name: core-of-a-lifting-eye
  question:
    topic: bolt
    marks: 10
    given: {load: 60 kN, allowable_stress: 100 MPa}
    find: [core_diameter]
  expect: {core_diameter: 27.64 mm}
- name: stress-from-tightening-a-bolt
  question:
    topic: bolt
    marks: 10
    given: {size: 24 mm, core_diameter: 20.32 mm}
    find: [initial_tension, stress]
  expect: {stress: 210.18 MPa}
- name: preloaded-bolt-size
  question:
    topic: bolted-joint
    marks: 10
    given: {load: 5 kN, preload: 2.5 kN, stiffness_ratio: 2.5, yield_strength: 400 MPa, factor_of_safety: 2.5}
    choose: {joint: taken-closed}
    find: [design]
  expect: {bolt_load: 3928.6 N, least_stress_area: 24.554 mm^2, diameter: 8 mm}
- name: bolt-stiffness-by-45-degree-cones
  question:
    topic: bolted-joint
    marks: 10
    given:
      {diameter: 20 mm, grip: 80 mm, bolt_length: 84 mm, bolt_modulus: 205 GPa, member_modulus: 105 GPa,
       members: cones-45, initial_stress: 105 MPa, load: 20 kN}
    find: [stress]
  expect: {member_stiffness: 2.6565e6 N/mm, stress: 123.3 MPa}
- name: bolts-for-a-load-factor
  question:
    topic: bolted-joint
    marks: 10
    given:
      {diameter: 16 mm, pitch: 2 mm, grip: 40 mm, threaded_length: 20 mm, member_modulus: 100 GPa,
       proof_strength: 600 MPa, load: 160 kN, load_factor: 2}
    find: [joint_constant, bolts]
  expect: {joint_constant: 0.36159, bolts: 4.9237}
- name: factors-of-a-preloaded-joint
  question:
    topic: bolted-joint
    marks: 10
    given:
      {diameter: 12 mm, pitch: 1.75 mm, bolts: 6, load: 80 kN, bolt_stiffness: 500 kN/mm,
       member_stiffness: 2000 kN/mm, proof_strength: 650 MPa, preload_fraction: 0.75}
    find: [proof_factor, load_factor, separation_factor, torque]
  expect: {proof_factor: 1.2521, load_factor: 5.135, separation_factor: 3.8512, torque: 98.592 N*m}
- name: preload-that-just-holds
  question:
    topic: bolted-joint
    marks: 10
    given: {load: 20 kN, stiffness_ratio: 4, separation_factor: 1}
    find: [preload, bolt_load]
  expect: {preload: 16000 N, bolt_load: 20000 N}
- name: compression-left-in-the-members
  question:
    topic: bolted-joint
    marks: 10
    given: {load: 12 kN, preload: 15 kN, joint_constant: 0.25}
    find: [member_load, separating_load]
  expect: {member_load: 6000 N, separating_load: 20000 N}
- name: cover-bolts-by-soderberg
  question:
    topic: bolted-joint
    marks: 10
    given:
      {cylinder_diameter: 300 mm, pressure: 1.5 MPa, min_pressure: 0 MPa, bolts: 8, preload_ratio: 1.5,
       gasket_factor: 0.5, yield_strength: 330 MPa, endurance_limit: 240 MPa, factor_of_safety: 2,
       criterion: soderberg}
    find: [core_diameter]
  expect: {core_diameter: 14.633 mm}
- name: bolt-by-goodman
  question:
    topic: bolted-joint
    marks: 10
    given:
      {load: 5 kN, min_load: 0 kN, preload: 4.5 kN, stiffness_ratio: 3, ultimate_strength: 630 MPa,
       yield_strength: 380 MPa, notch_factor: 2.2, endurance_factor: 0.85, factor_of_safety: 2}
    find: [design]
  expect: {least_stress_area: 19.398 mm^2, diameter: 6 mm}
- name: bolt-fatigue-factor
  question:
    topic: bolted-joint
    marks: 10
    given:
      {diameter: 12 mm, pitch: 1.75 mm, max_load: 12 kN, min_load: 4 kN, preload: 40 kN, joint_constant: 0.25,
       ultimate_strength: 830 MPa, endurance_limit: 129 MPa}
    find: [alternating_stress, mean_stress, factor_of_safety]
  expect: {alternating_stress: 11.867 MPa, mean_stress: 498.42 MPa, factor_of_safety: 3.55}
- name: joint-with-a-copper-gasket
  question:
    topic: bolted-joint
    marks: 10
    given:
      {diameter: 12 mm, grip: 50 mm, member_diameter: 24 mm, member_modulus: 100 GPa, gasket_thickness: 2 mm,
       gasket_modulus: 120 GPa, preload: 10 kN, load: 8 kN}
    find: [bolt_load]
  expect: {bolt_load: 13254 N}
- name: torque-coefficient-from-friction
  question:
    topic: bolted-joint
    marks: 10
    given: {diameter: 18 mm, thread_friction: 0.15, collar_friction: 0.13}
    find: [torque_coefficient]
  expect: {torque_coefficient: 0.18343}
- name: preload-from-torque
  question:
    topic: bolted-joint
    marks: 10
    given: {diameter: 20 mm, torque: 432 N*m, nut_factor: 0.18, load: 30 kN, joint_constant: 0.35}
    find: [preload_stress, stress]
  expect: {preload_stress: 490.21 MPa, stress: 533.1 MPa}
- name: fluid-tight-studs
  question:
    topic: bolted-joint
    marks: 10
    given:
      {cylinder_diameter: 300 mm, pressure: 0.7 MPa, bolts: 12, gasket_factor: 0.5, stress: 100 MPa,
       core_ratio: 0.84}
    find: [diameter]
  expect: {diameter: 51.963 mm}
- bank: examples/preloaded-bolt
  expect: {joint_constant: 0.33409, bolt_load: 83865 N, separation_factor: 2.6468}
- name: bolt-fatigue-along-45-degrees
  question:
    topic: bolted-joint
    marks: 10
    given:
      {load: 10 kN, min_load: 2 kN, preload: 12 kN, stiffness_ratio: 3, ultimate_strength: 630 MPa,
       corrected_endurance_limit: 100 MPa, factor_of_safety: 2, criterion: goodman-45}
    find: [core_area]
  expect: {core_area: 42.222 mm^2}
- name: bolt-from-its-proof-strength
  question:
    topic: bolted-joint
    marks: 10
    given: {load: 30 kN, joint_constant: 0.3, proof_strength: 600 MPa, load_factor: 2}
    find: [design]
  expect: {diameter: 16 mm}
- name: cover-bolts-with-a-pressure-range
  question:
    topic: bolted-joint
    marks: 10
    given:
      {cylinder_diameter: 250 mm, max_pressure: 3 MPa, min_pressure: 1 MPa, bolts: 10, preload_ratio: 1.3,
       stiffness_ratio: 4}
    find: [mean_load, alternating_load]
  expect: {mean_load: 21108 N, alternating_load: 981.75 N}
- name: fluid-tight-studs-designed
  question:
    topic: bolted-joint
    marks: 10
    given: {cylinder_diameter: 300 mm, pressure: 0.7 MPa, bolts: 12, gasket_factor: 0.5, stress: 100 MPa, section: core}
    find: [design]
  expect: {diameter: 52 mm}
- name: load-that-a-preloaded-bolt-bears
  question:
    topic: bolted-joint
    marks: 10
    given:
      {diameter: 14 mm, pitch: 2 mm, proof_strength: 650 MPa, preload_fraction: 0.75, joint_constant: 0.3,
       load_factor: 1}
    find: [load]
  expect: {load: 62530 N}
- name: bolt-at-the-top-of-its-load-range
  question:
    topic: bolted-joint
    marks: 10
    given:
      {max_load: 10 kN, min_load: 2 kN, preload: 12 kN, stiffness_ratio: 3, yield_strength: 400 MPa,
       factor_of_safety: 2}
    find: [design]
  expect: {diameter: 12 mm}
- name: bolt-area-with-stiff-members
  question:
    topic: bolted-joint
    marks: 10
    given:
      preload: 8 kN
      load: 7.5 kN
      member_stiffness: 2.5*bolt_stiffness
      yield_strength: 400 MPa
      factor_of_safety: 2.5
    find: [bolt_load, stress_area]
  expect: {bolt_load: 10143 N, stress_area: 63.393 mm^2}
- name: bolt-in-a-joint-that-opens
  question:
    topic: bolted-joint
    marks: 10
    given: {preload: 5 kN, load: 10 kN, stiffness_ratio: 3, joint: open}
    find: [separating_load, bolt_load]
  expect: {separating_load: 6666.7 N, bolt_load: 10 kN}
- name: inch-bolt-with-known-stiffnesses
  question:
    topic: bolted-joint
    marks: 10
    given:
      diameter: 0.75 in
      stress_area: 0.373 in^2
      preload: 25 kip
      load: 6 kip
      bolt_stiffness: 6.5e6 lbf/in
      member_stiffness: 13.8e6 lbf/in
    find: [preload_stress, stress, torque]
  expect: {preload_stress: 67.024 kpsi, stress: 72.175 kpsi, torque: 3750 lbf*in}
- name: bolt-preload-against-a-load-range
  question:
    topic: bolted-joint
    marks: 10
    given:
      min_load: 0 kN
      max_load: 10 kN
      preload: 10 kN
      stiffness_ratio: 3
      stress_area: 84.3 mm2
      ultimate_strength: 630 MPa
      corrected_endurance_limit: 100 MPa
    find: [factor_of_safety]
  expect: {factor_of_safety: 4.7243}
- name: open-joint-worked-as-closed
  question:
    topic: bolted-joint
    marks: 10
    given: {preload: 2 kN, load: 6 kN, stiffness_ratio: 3, joint: taken-closed}
    find: [bolt_load]
  expect: {bolt_load: 3500 N}
- name: six-bolts-in-a-joint-that-opens
  question:
    topic: bolted-joint
    marks: 10
    given: {bolts: 6, preload: 4 kN, load: 48 kN, joint_constant: 0.3, stress: 100 MPa, joint: open}
    find: [design]
  expect: {bolt_load: 8 kN, least_stress_area: 80 mm^2}
- name: bracket-pulled-along-its-bolts
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {loading: parallel, load: 30 kN, eccentricity: 500 mm, distance_1: 80 mm, distance_2: 250 mm, bolts: 4,
       tensile_stress: 60 MPa}
    find: [design]
  expect: {tilting_tension: 27213 N, least_core_diameter: 27.141 mm, diameter: 33 mm}
- name: wall-bracket-equivalent-tension
  question:
    topic: bolted-bracket
    marks: 10
    given: {load: 12 kN, eccentricity: 400 mm, distance_1: 375 mm, distance_2: 50 mm, tensile_stress: 84 MPa}
    find: [design]
  expect: {equivalent_tension: 7489.8 N, least_core_diameter: 10.655 mm, diameter: 14 mm}
- name: wall-bracket-two-limits
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 12 kN, eccentricity: 400 mm, distance_1: 375 mm, distance_2: 50 mm, tensile_stress: 84 MPa,
       shear_stress: 35 MPa}
    find: [design]
  expect: {diameter: 16 mm}
- name: bracket-with-three-rows
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 20 kN, eccentricity: 300 mm, distance_1: 400 mm, distance_2: 250 mm, distance_3: 100 mm,
       diameter: 16 mm, pitch: 2 mm}
    find: [max_shear_stress, tensile_stress]
  expect: {shear_stress: 29.25 MPa, stress: 47.156 MPa}
- name: bracket-with-three-bolts
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 7 kN, eccentricity: 250 mm, distance_1: 200 mm, distance_2: 40 mm, bolts_1: 2, bolts_2: 1,
       shear_stress: 60 MPa}
    find: [core_diameter]
  expect: {core_diameter: 8.2008 mm}
- name: bracket-with-an-inclined-tie
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 5 kN, load_angle: 30 deg, eccentricity: 100 mm, distance_1: 175 mm, distance_2: 25 mm,
       yield_strength: 400 MPa, factor_of_safety: 5}
    find: [core_area]
  expect: {core_area: 35.496 mm^2}
- name: round-flange-between-bolts
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 400 kN, eccentricity: 250 mm, flange_diameter: 650 mm, bolt_circle_diameter: 500 mm, bolts: 4,
       position: between-bolts, tensile_stress: 60 MPa}
    find: [core_diameter]
  expect: {bolt_load: 91649 N, core_diameter: 44.1 mm}
- name: pillar-crane
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 100 kN, load_radius: 5 m, flange_diameter: 2 m, bolt_circle_diameter: 1.6 m, bolts: 8, stress: 100 MPa}
    find: [design]
  expect: {bolt_load: 68182 N, diameter: 36 mm}
- name: pillar-crane-reach
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {load: 60 kN, flange_diameter: 600 mm, bolt_circle_diameter: 500 mm, bolts: 4, stress_area: 561 mm^2,
       stress: 60 MPa}
    find: [load_radius]
  expect: {load_radius: 794.7 mm}
- name: bracket-safe-load
  question:
    topic: bolted-bracket
    marks: 10
    given: {eccentricity: 200 mm, distance_1: 300 mm, distance_2: 50 mm, diameter: 20 mm, shear_stress: 70 MPa}
    find: [load]
  expect: {load: 52899 N}
- bank: examples/wall-bracket
  expect: {bolt_load: 9834.1 N, diameter: 16 mm}
- name: bracket-safe-load-for-two-limits
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {eccentricity: 200 mm, distance_1: 300 mm, distance_2: 50 mm, diameter: 20 mm, pitch: 2.5 mm,
       shear_stress: 70 MPa, tensile_stress: 80 MPa}
    choose: {section: core}
    find: [load]
  expect: {load: 39151 N}
- name: bracket-with-dowels
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {loading: tilting, load: 15 kN, eccentricity: 200 mm, distance_1: 300 mm, distance_2: 50 mm,
       tensile_stress: 60 MPa}
    find: [core_area]
  expect: {core_area: 81.081 mm^2}
- name: bracket-by-distortion-energy
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {theory: distortion-energy, load: 15 kN, eccentricity: 200 mm, distance_1: 300 mm, distance_2: 50 mm,
       yield_strength: 360 MPa, factor_of_safety: 3}
    find: [stress_area]
  expect: {stress_area: 67.626 mm^2}
- name: bracket-by-core-ratio
  question:
    topic: bolted-bracket
    marks: 10
    given:
      {loading: parallel, load: 25 kN, eccentricity: 275 mm, distance_1: 200 mm, distance_2: 50 mm, stress: 50 MPa,
       core_ratio: 0.8}
    find: [diameter]
  expect: {diameter: 29.872 mm}
- name: bracket-hung-from-four-bolts
  question:
    topic: bolted-bracket
    marks: 10
    given:
      loading: parallel
      load: 30 kN
      eccentricity: 500 mm
      bolts: 4
      distance_1: 80 mm
      distance_2: 250 mm
      tensile_stress: 60 MPa
    find: [bolt_load, core_diameter]
  expect: {bolt_load: 34713 N, core_diameter: 27.141 mm}
- name: studs-of-a-steam-cylinder
  question:
    topic: cylinder-cover
    marks: 10
    given: {cylinder_diameter: 350 mm, pressure: 1.25 MPa, stress: 33 MPa, wall_thickness: 10 mm}
    find: [design]
  expect: {least_bolts: 11.239, bolts: 12, bolt_circle_diameter: 445 mm, spacing: 116.5 mm}
- name: size-of-cover-studs
  question:
    topic: cylinder-cover
    marks: 10
    given: {cylinder_diameter: 250 mm, pressure: 1 MPa, studs: 10, stress: 40 MPa}
    find: [design]
  expect: {least_core_diameter: 12.5 mm, diameter: 16 mm}
- name: inspection-cover
  question:
    topic: cylinder-cover
    marks: 10
    given: {bore: 120 mm, pressure: 6 MPa, stress: 40 MPa, cover_stress: 60 MPa}
    choose: {wall_thickness: 10 mm}
    find: [design]
  expect:
    {least_wall_thickness: 6.3325 mm, least_bolts: 5.2316, flange_diameter: 290 mm, least_cover_thickness: 17.95 mm}
- bank: examples/cylinder-studs
  expect: {least_bolts: 9.9206, spacing: 131.63 mm}
- name: safe-pressure-on-a-cover
  question:
    topic: cylinder-cover
    marks: 10
    given: {bore: 300 mm, studs: 12, diameter: 20 mm, pitch: 2.5 mm, stress: 40 MPa}
    find: [pressure]
  expect: {pressure: 1.5292 MPa}
- name: twelve-studs-on-a-cylinder-head
  question:
    topic: cylinder-cover
    marks: 10
    given: {bore: 350 mm, pressure: 1.25 MPa, studs: 12, allowable_stress: 33 MPa}
    find: [load, core_diameter]
  expect: {load: 120260 N, core_diameter: 19.664 mm}
