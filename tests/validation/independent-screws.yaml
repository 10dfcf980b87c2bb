# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
- name: screw-that-overhauls
  question:
    topic: power-screw
    marks: 10
    given: {starts: 2, major_diameter: 32 mm, pitch: 4 mm, load: 6.4 kN, friction: 0.08, collar_diameter: 40 mm}
    find: [torque, lowering_torque, efficiency, self_locking]
  expect:
    {torque: 26.177 N*m, thread_lowering_torque: -0.46557 N*m, lowering_torque: 9.7744 N*m,
     efficiency: 31.129 percent}
- name: acme-lead-screw
  question:
    topic: power-screw
    marks: 10
    given:
      {thread: acme, major_diameter: 50 mm, pitch: 8 mm, load: 2500 N, friction: 0.15, collar_friction: 0.12,
       collar_outer_diameter: 110 mm, collar_inner_diameter: 55 mm, collar_theory: uniform-pressure, speed: 30 rpm}
    find: [power]
  expect: {power: 78.633 W}
- name: load-from-the-handle
  question:
    topic: power-screw
    marks: 10
    given:
      {mean_diameter: 50 mm, pitch: 10 mm, friction: 0.12, collar_radius: 30 mm, collar_friction: 0.1,
       handle_force: 200 N, handle_length: 600 mm}
    find: [load]
  expect: {load: 15734 N}
- name: screw-power-from-its-feed
  question:
    topic: power-screw
    marks: 10
    given: {thread_angle: 30 deg, major_diameter: 40 mm, pitch: 7 mm, friction: 0.1, load: 75 kN, velocity: 300 mm/min}
    find: [power, thread_efficiency]
  expect: {power: 1017.4 W, thread_efficiency: 36.859 percent}
- name: friction-from-the-torque
  question:
    topic: power-screw
    marks: 10
    given: {mean_diameter: 40 mm, lead: 8 mm, load: 10 kN, torque: 40 N*m}
    find: [friction]
  expect: {friction: 0.13462}
- name: screw-jack-design
  question:
    topic: power-screw
    marks: 10
    given:
      {load: 50 kN, compressive_stress: 80 MPa, max_shear_stress: 45 MPa, friction: 0.14, bearing_pressure: 15 MPa,
       handle_force: 300 N}
    find: design
  expect:
    {least_core_diameter: 28.209 mm, major_diameter: 40 mm, actual_max_shear_stress: 39.269 MPa, nut_height: 63 mm}
- name: screw-for-a-factor-of-safety
  question:
    topic: power-screw
    marks: 10
    given: {load: 50 kN, yield_strength: 400 MPa, factor_of_safety: 5, friction: 0.14}
    find: design
  expect: {major_diameter: 40 mm}
- name: nut-thread-stresses
  question:
    topic: power-screw
    marks: 10
    given: {major_diameter: 50 mm, core_diameter: 42 mm, load: 40 kN, nut_height: 64 mm}
    find: [bearing_pressure, screw_thread_stress, nut_thread_stress]
  expect: {bearing_pressure: 8.6497 MPa, screw_thread_stress: 9.4735 MPa, nut_thread_stress: 7.9577 MPa}
- name: power-screw-buckling-short
  question:
    topic: power-screw
    marks: 10
    given: {load: 30 kN, major_diameter: 40 mm, pitch: 7 mm, column_length: 400 mm, yield_strength: 300 MPa}
    find: buckling
  expect: {buckling_load: 1.6802e+05 N}
- name: power-screw-buckling-long
  question:
    topic: power-screw
    marks: 10
    given:
      {load: 30 kN, major_diameter: 40 mm, pitch: 7 mm, column_length: 1500 mm, end_fixity: 1,
       elastic_modulus: 200 GPa, yield_strength: 300 MPa}
    find: [buckling_factor]
  expect: {buckling_load: 51071 N, buckling_factor: 1.7024}
- name: power-screw-buckling-in-a-design
  question:
    topic: power-screw
    marks: 10
    given: {load: 100 kN, compressive_stress: 100 MPa, friction: 0.14, column_length: 400 mm, yield_strength: 200 MPa}
    find: design
  expect: {major_diameter: 44 mm, buckling_load: 1.7568e+05 N}
- name: screw-wheel
  question:
    topic: power-screw
    marks: 10
    text: >
      A square thread of 50 mm mean diameter and 10 mm pitch lifts 20 kN on a collar of 60 mm mean diameter; friction
      is 0.15 and 0.08. Two hands each apply 100 N to a wheel. Find the torque and the wheel diameter.
    given:
      {mean_diameter: 50 mm, pitch: 10 mm, load: 20 kN, collar_diameter: 60 mm, friction: 0.15, collar_friction: 0.08,
        handle_force: 200 N}
    find: [torque, handwheel_diameter]
  expect: {torque: 155.861 N*m, handwheel_diameter: 1558.61 mm}
- name: screw-lathe
  question:
    topic: power-screw
    marks: 10
    text: >
      An Acme lead screw, 50 mm by 8 mm, pushes 2500 N at 30 rpm. Its collar is 110 mm by 55 mm (uniform wear) and
      friction is 0.12 at both. Find the power and efficiency.
    given:
      {thread: acme, major_diameter: 50 mm, pitch: 8 mm, load: 2500 N, speed: 30 rpm, collar_outer_diameter: 110
          mm, collar_inner_diameter: 55 mm, friction: 0.12, collar_friction: 0.12}
    find: [power, efficiency]
  expect: {power: 71.4912 W, efficiency: 0.139877}
- name: screw-cutter
  question:
    topic: power-screw
    marks: 10
    text: >
      A 40 mm by 6 mm square thread feeds a cutter against 400 N at 6 m/min with friction 0.1. Find the speed and
      power.
    given: {major_diameter: 40 mm, pitch: 6 mm, load: 400 N, velocity: 6 m/min, friction: 0.1}
    find: [speed, power]
  expect: {speed: 1000 rpm, power: 118.102 W}
- name: screw-trapezoidal
  question:
    topic: power-screw
    marks: 10
    text: >
      A two-start 40 by 7 trapezoidal screw carries 15 kN with friction 0.15. Find the raising and lowering torques
      and the efficiency.
    given: {thread: trapezoidal, starts: 2, major_diameter: 40 mm, pitch: 7 mm, load: 15 kN, friction: 0.15}
    find: [torque, lowering_torque, efficiency]
  expect: {torque: 77.4011 N*m, lowering_torque: 8.91938 N*m, efficiency: 0.43181}
- name: screw-vice
  question:
    topic: power-screw
    marks: 10
    text: >
      A vice screw is 22 mm by 5 mm, square, with a 55 by 45 mm collar; friction is 0.15 and 0.17. Find the clamping
      force and overall efficiency for 125 N at 250 mm.
    given:
      {major_diameter: 22 mm, pitch: 5 mm, collar_outer_diameter: 55 mm, collar_inner_diameter: 45 mm,
        friction: 0.15, collar_friction: 0.17, handle_force: 125 N, handle_length: 250 mm}
    find: [load, efficiency]
  expect: {load: 4781.02 N, efficiency: 0.121748}
- name: screw-stresses
  question:
    topic: power-screw
    marks: 10
    text: >
      A 25 by 5 mm square screw carries 10 kN with friction 0.2 in a 50 mm nut. Find the greatest shear stress in the
      core, the thread shear stresses and the bearing pressure.
    given: {major_diameter: 25 mm, pitch: 5 mm, load: 10 kN, friction: 0.2, nut_height: 50 mm}
    find: [max_shear_stress, screw_thread_stress, nut_thread_stress, bearing_pressure]
  expect:
    {max_shear_stress: 25.3011 MPa, screw_thread_stress: 6.3662 MPa, nut_thread_stress: 5.09296 MPa,
      bearing_pressure: 5.65884 MPa}
- name: screw-gate
  question:
    marks: 10
    text: >
      An 18 kN gate with 4 kN of guide friction is worked by a 60 by 10 mm square screw (friction 0.1), with a 150 by
      50 mm washer (0.12), from a 1 m lever. Find the raising and lowering efforts.
    given:
      {major_diameter: 60 mm, pitch: 10 mm, friction: 0.1, collar_outer_diameter: 150 mm, collar_inner_diameter: 50
          mm, collar_friction: 0.12, handle_length: 1 m}
    parts:
      [{name: up, title: Raising, topic: power-screw, given: {load: 18 kN + 4 kN}, find: handle_force},
        {name: down, title: Lowering, topic: power-screw, given: {load: 18 kN - 4 kN}, find: lowering_force}]
  expect: {up.handle_force: 228.07 N, down.lowering_force: 100.125 N}
- name: screw-work
  question:
    topic: power-screw
    marks: 10
    text: >
      A jack of 50 mm mean diameter and 12.5 mm pitch lifts 25 kN through 300 mm with friction 0.13. Find the turns,
      the work and the best efficiency possible.
    given: {mean_diameter: 50 mm, pitch: 12.5 mm, load: 25 kN, lift: 300 mm, friction: 0.13}
    find: [turns, work, max_efficiency]
  expect: {turns: 24.0, work: 19958.7 J, max_efficiency: 0.771612}
- name: screw-nut-by-hand
  question:
    topic: power-screw
    marks: 10
    text: >
      200 N at 500 mm turns a 36 by 6 mm square screw with friction 0.15. Find the load, the threads for 12 MPa
      rounded up, the nut height and the pressure then.
    given:
      {handle_force: 200 N, handle_length: 500 mm, major_diameter: 36 mm, pitch: 6 mm, friction: 0.15,
        bearing_pressure: 12 MPa}
    find: [load, nut_threads, nut_height, actual_bearing_pressure]
    choose: {nut_threads: up to a whole number}
  expect: {load: 28902 N, nut_threads: 8.0, nut_height: 48 mm, actual_bearing_pressure: 11.6159 MPa}
- name: screw-core
  question:
    topic: power-screw
    marks: 10
    text: >
      A screw carries 100 kN at 80 MPa in compression. Find the core, rounded up to a millimetre, and the stress then.
    given: {load: 100 kN, compressive_stress: 80 MPa}
    find: [unrounded_core_diameter, core_diameter, actual_compressive_stress]
    choose: {core_diameter: up to 1 mm}
  expect: {least_core_diameter: 39.8942 mm, core_diameter: 40 mm, actual_compressive_stress: 79.5775 MPa}
- name: screw-friction
  question:
    topic: power-screw
    marks: 10
    text: >
      A 50 by 8 mm square screw is 30 % efficient. Find the friction.
    given: {major_diameter: 50 mm, pitch: 8 mm, efficiency: 30 %}
    find: [friction]
  expect: {friction: 0.127863}
- name: screw-handle-round
  question:
    topic: power-screw
    marks: 10
    text: >
      A 40 by 7 mm square screw lifts 20 kN with friction 0.12 by a hand force of 250 N. Round the handle up to 50 mm
      and find the force then.
    given: {major_diameter: 40 mm, pitch: 7 mm, load: 20 kN, friction: 0.12, handle_force: 250 N}
    find: [unrounded_handle_length, handle_length, actual_handle_force]
    choose: {handle_length: up to 50 mm}
  expect: {least_handle_length: 266.277 mm, handle_length: 300 mm, actual_handle_force: 221.898 N}
- name: power-screw-handwheel
  question:
    topic: power-screw
    marks: 10
    given:
      {load: 15 kN, mean_diameter: 50 mm, pitch: 12.5 mm, friction: 0.13, collar_diameter: 60 mm,
       collar_friction: 0.18, handle_force: 200 N}
    find: [handwheel_diameter]
  expect: {handwheel_diameter: 1604.13 mm}
- name: power-screw-motor-for-a-nut
  question:
    topic: power-screw
    marks: 10
    given: {load: 75 kN, velocity: 300 mm/min, pitch: 6 mm, major_diameter: 40 mm, friction: 0.1}
    find: [speed, power]
  expect: {speed: 50 rpm, power: 1.10721 kW}
- name: power-screw-acme-lathe
  question:
    topic: power-screw
    marks: 10
    given:
      {thread: acme, major_diameter: 50 mm, pitch: 8 mm, load: 2500 N, collar_outer_diameter: 110 mm,
       collar_inner_diameter: 55 mm, speed: 30 rpm, friction: 0.15, collar_friction: 0.12}
    find: [power, efficiency]
  expect: {power: 77.1936 W, efficiency: 12.9544 percent}
- name: power-screw-work-of-a-lift
  question:
    topic: power-screw
    marks: 10
    given:
      {load: 20 kN, mean_diameter: 50 mm, pitch: 10 mm, friction: 0.08, travel: 170 mm, collar_outer_diameter: 60 mm,
       collar_inner_diameter: 10 mm}
    find: [work, efficiency]
  expect: {work: 10702.6 J, efficiency: 31.7679 percent}
- name: power-screw-clamp-force
  question:
    topic: power-screw
    marks: 10
    given:
      {handle_force: 100 N, handle_length: 300 mm, major_diameter: 25 mm, pitch: 5 mm, friction: 0.12,
       collar_friction: 0.15, collar_radius: 20 mm, nut_height: 25 mm}
    find: [load, bearing_pressure]
  expect: {load: 5809.29 N, bearing_pressure: 6.57477 MPa}
- name: power-screw-root-stresses
  question:
    topic: power-screw
    marks: 10
    given:
      {load: 6.4 kN, major_diameter: 32 mm, pitch: 4 mm, starts: 2, friction: 0.08, collar_friction: 0.08,
       collar_diameter: 40 mm, first_thread_share: 0.38}
    find: [torque, thread_depth, first_thread_pressure, root_bending_stress]
  expect: {torque: 26.177 N*m, thread_depth: 2 mm, first_thread_pressure: 12.9022 MPa, root_bending_stress: 41.4712 MPa}
- name: power-screw-efficiency-lowering
  question:
    topic: power-screw
    marks: 10
    given:
      {thread: acme, load: 5 kN, major_diameter: 30 mm, pitch: 5 mm, friction: 0.15, collar_diameter: 45 mm,
       collar_friction: 0.15}
    find: [lowering_torque, lowering_efficiency]
  expect: {lowering_torque: 23.4886 N*m, lowering_efficiency: 16.9396 percent}
- name: power-screw-best-helix
  question:
    topic: power-screw
    marks: 10
    given: {friction: 0.2}
    find: [best_helix_angle, max_efficiency]
  expect: {best_helix_angle: 39.345 deg, max_efficiency: 67.2078 percent}
- name: power-screw-friction-to-hold
  question:
    topic: power-screw
    marks: 10
    given: {major_diameter: 40 mm, pitch: 7 mm, starts: 2}
    find: [self_locking_friction]
  expect: {self_locking_friction: 0.122091}
- name: power-screw-friction-from-efficiency
  question:
    topic: power-screw
    marks: 10
    given: {mean_diameter: 50 mm, pitch: 10 mm, thread_efficiency: 35 %}
    find: [friction]
  expect: {friction: 0.116876}
- name: power-screw-load-as-a-mass
  question:
    topic: power-screw
    marks: 10
    given: {mass: 500 kg, mean_diameter: 40 mm, pitch: 8 mm, friction: 0.12}
    find: [torque]
  expect: {torque: 18.1559 N*m}
- name: power-screw-core-and-pitch
  question:
    topic: power-screw
    marks: 10
    given: {core_diameter: 42 mm, pitch: 8 mm, load: 30 kN, friction: 0.15, nut_height: 80 mm}
    find: [major_diameter, torque, nut_thread_stress]
  expect: {major_diameter: 50 mm, torque: 142.884 N*m, nut_thread_stress: 4.77465 MPa}
- name: power-screw-nut-for-thread-shear
  question:
    topic: power-screw
    marks: 10
    given: {load: 40 kN, major_diameter: 40 mm, pitch: 7 mm, nut_thread_stress: 15 MPa}
    find: [nut]
  expect: {least_nut_threads: 6.06305, nut_height: 49 mm}
- name: power-screw-threads-per-inch
  question:
    topic: power-screw
    marks: 10
    given: {thread: acme, major_diameter: 1.25 in, threads_per_inch: 5, load: 1000 lbf, friction: 0.15}
    find: [torque]
  expect: {torque: 121.965 lbf*in}
- name: power-screw-pitch-from-two-diameters
  question:
    topic: power-screw
    marks: 10
    given: {major_diameter: 50 mm, core_diameter: 42 mm, load: 20 kN, friction: 0.12}
    find: [torque]
  expect: {torque: 81.2042 N*m}
- name: power-screw-nut-for-two-limits
  question:
    topic: power-screw
    marks: 10
    given: {load: 40 kN, major_diameter: 40 mm, pitch: 7 mm, nut_thread_stress: 9 MPa, bearing_pressure: 15 MPa}
    find: [nut]
  expect: {nut_threads: 11}
- name: power-screw-press-by-a-handwheel
  question:
    topic: power-screw
    marks: 10
    given:
      {handwheel_diameter: 1 m, handle_force: 40 kg, major_diameter: 50 mm, pitch: 10 mm, friction: 0.15,
       collar_friction: 0.18, collar_diameter: 60 mm}
    find: [load]
  expect: {load: 18829.5 N}
- name: power-screw-pitch-as-a-share
  question:
    topic: power-screw
    marks: 10
    given: {load: 10 kN, compressive_stress: 400 MPa / 5, pitch: 0.2*major_diameter}
    find: [major_diameter]
  expect: {major_diameter: 15.7696 mm}
- name: power-screw-speed-for-a-power
  question:
    topic: power-screw
    marks: 10
    given:
      {power: 2 kW, load: 30 kN, major_diameter: 48 mm, pitch: 8 mm, starts: 3, friction: 0.12, thread: trapezoidal}
    find: [velocity]
  expect: {velocity: 38.0224 mm/s}
- name: power-screw-collar-friction-from-torque
  question:
    topic: power-screw
    marks: 10
    given:
      {torque: 67.391 N*m, load: 10 kN, major_diameter: 25 mm, pitch: 5 mm, starts: 2, friction: 0.2,
       collar_outer_radius: 25 mm, collar_inner_radius: 10 mm, theory: uniform-pressure}
    find: [collar_friction]
  expect: {collar_friction: 0.15}
- name: power-screw-vee-bolt
  question:
    topic: power-screw
    marks: 10
    given:
      {thread_angle: 55 deg, mean_diameter: 25 mm, pitch: 5 mm, load: 10 kN, friction: 0.1, collar_radius: 25 mm,
       collar_friction: 0.16, handle_length: 0.5 m}
    find: [handle_force]
  expect: {handle_force: 124.419 N}
- name: power-screw-euler-column
  question:
    topic: power-screw
    marks: 10
    given:
      {core_diameter: 30 mm, column_length: 1200 mm, column_formula: euler, end_fixity: 1, elastic_modulus: 200 GPa}
    find: [buckling_load]
  expect: {buckling_load: 54503.2 N}
- name: power-screw-ratio-of-torques
  question:
    topic: power-screw
    marks: 10
    given: {mean_diameter: 50 mm, pitch: 12 mm, friction: 0.13}
    find: [torque_ratio]
  expect: {torque_ratio: 3.92748}
- name: power-screw-efficiency-with-collar-no-load
  question:
    topic: power-screw
    marks: 10
    given: {major_diameter: 40 mm, pitch: 7 mm, friction: 0.15, collar_friction: 0.1, collar_diameter: 60 mm}
    find: [efficiency]
  expect: {efficiency: 16.1762 percent}
- name: power-screw-clamp-at-two-sections
  question:
    topic: power-screw
    marks: 10
    given:
      {load: 4 kN, major_diameter: 12 mm, pitch: 2 mm, friction: 0.12, collar_friction: 0.25, collar_radius: 6 mm,
       handle_force: 80 N, overhang: 150 mm, body_torque: collar}
    find: [handle_length, overhang_shear_stress, max_shear_stress]
  expect: {handle_length: 124.258 mm, overhang_shear_stress: 79.3612 MPa, max_shear_stress: 39.7773 MPa}
- name: power-screw-design-from-a-core
  question:
    topic: power-screw
    marks: 10
    given: {load: 30 kN, compressive_stress: 80 MPa, friction: 0.12, bearing_pressure: 15 MPa}
    find: [design]
    choose: {core_diameter: 25 mm, pitch: 5 mm}
  expect: {major_diameter: 30 mm, nut_threads: 10}
- name: screw-jack-with-chosen-sizes
  question:
    topic: screw-jack
    marks: 10
    given:
      {load: 80 kN, lift: 400 mm, yield_strength: 200 MPa, shear_yield_strength: 120 MPa,
       nut_tensile_strength: 100 MPa, nut_compressive_strength: 90 MPa, nut_shear_strength: 80 MPa,
       bearing_pressure: 18 MPa, factor_of_safety: 2, friction: 0.14, elastic_modulus: 210 GPa,
       collar_theory: uniform-pressure}
    find: [design]
    choose:
      {major_diameter: 46 mm, pitch: 8 mm, nut_threads: 10, nut_collar_diameter: 82 mm, head_diameter: 82 mm,
       pin_diameter: 20 mm}
  expect:
    {least_core_diameter: 31.9154 mm, thread_torque: 339.945 N*m, principal_stress: 82.593 MPa,
     max_shear_stress: 47.3233 MPa, least_nut_threads: 8.4209, screw_thread_stress: 16.7532 MPa,
     least_nut_outer_diameter: 64.4452 mm, least_nut_collar_diameter: 80.5515 mm,
     least_nut_collar_thickness: 9.79415 mm, torque: 660.719 N*m, least_handle_length: 2202.4 mm,
     least_handle_diameter: 40.6761 mm, buckling_load: 179871 N, body_height: 580 mm, efficiency: 15.4164 percent}
- name: screw-jack-sized-by-buckling
  question:
    topic: screw-jack
    marks: 10
    given: {load: 20 kN, lift: 700 mm, yield_strength: 300 MPa, factor_of_safety: 2, bearing_pressure: 15 MPa}
    find: [design]
  expect: {major_diameter: 32 mm}
- name: screw-jack-from-allowable-stresses
  question:
    topic: screw-jack
    marks: 10
    given:
      {load: 100 kN, compressive_stress: 100 MPa, bearing_pressure: 17 MPa, friction: 0.12,
       nut_tensile_stress: 40 MPa, nut_crushing_stress: 45 MPa, nut_shear_stress: 30 MPa, handle_force: 400 N,
       handle_stress: 120 MPa}
    find: [design]
  expect: {major_diameter: 44 mm, nut_height: 98 mm, nut_outer_diameter: 72 mm, torque: 681.259 N*m}
- name: screw-jack-from-a-chosen-core
  question:
    topic: screw-jack
    marks: 10
    given:
      {load: 100 kN, lift: 400 mm, screw_allowable_stress: 100 MPa, screw_allowable_shear: 60 MPa,
       nut_tensile_stress: 50 MPa, nut_crushing_stress: 45 MPa, nut_shear_stress: 40 MPa, bearing_pressure: 15 MPa,
       friction: 0.2, cup_friction: 0.15, yield_strength: 200 MPa, elastic_modulus: 200 GPa}
    find: [design]
    choose: {core_diameter: 40 mm, pitch: 7 mm, nut_outer_diameter: 70 mm, head_diameter: 84 mm}
  expect:
    {least_core_diameter: 35.6825 mm, major_diameter: 47 mm, nut_height: 98 mm, least_nut_collar_diameter: 87.9171 mm,
     torque: 993.064 N*m, buckling_load: 199990 N, efficiency: 11.2187 percent}
- name: screw-jack-with-materials-left-open
  question:
    topic: screw-jack
    marks: 10
    given: {load: 50 kN, lift: 250 mm}
    find: [design]
  expect: {screw_allowable_stress: 100 MPa, major_diameter: 36 mm, nut_threads: 11, nut_outer_diameter: 57 mm}
- bank: examples/screw-jack
  expect: {major_diameter: 40 mm, nut_height: 56 mm, torque: 335.368 N*m, efficiency: 16.6099 percent}
- name: differential-jack
  question:
    topic: differential-screw
    marks: 10
    text: >
      Two 50 mm square threads of one hand, of pitch 16 and 12 mm, lift 10 kN with friction 0.15. Find the torque, the
      efficiency and the greatest shear in the first core.
    given:
      {major_diameter_1: 50 mm, major_diameter_2: 50 mm, pitch_1: 16 mm, pitch_2: 12 mm, load: 10 kN, friction: 0.15}
    find: [torque, efficiency, max_shear_stress_1]
  expect: {torque: 71.7428 N*m, efficiency: 0.0887363, max_shear_stress_1: 9.31938 MPa}
- name: differential-no-load
  question:
    topic: differential-screw
    marks: 10
    text: >
      Threads of one hand have mean diameters of 42 and 44 mm and pitches of 16 and 12 mm. With friction 0.15, find
      the efficiency.
    given: {mean_diameter_1: 42 mm, mean_diameter_2: 44 mm, pitch_1: 16 mm, pitch_2: 12 mm, friction: 0.15}
    find: [efficiency]
  expect: {efficiency: 0.0887363}
- name: compound-by-hand
  question:
    topic: differential-screw
    marks: 10
    text: >
      A turnbuckle has right- and left-handed 30 by 6 mm square threads, friction 0.12. Find the load that 150 N moves
      at 300 mm, and the turns for 60 mm.
    given:
      {arrangement: compound, major_diameter_1: 30 mm, major_diameter_2: 30 mm, pitch_1: 6 mm, pitch_2: 6
          mm, friction: 0.12, handle_force: 150 N, handle_length: 300 mm, travel: 60 mm}
    find: [load, turns]
  expect: {load: 8663.93 N, turns: 5.0}
- name: number-of-threads-for-a-bearing-pressure
  question:
    topic: power-screw
    marks: 4
    given: {major_diameter: 50 mm, pitch: 8 mm, load: 10 kN, bearing_pressure: 10 MPa}
    find: number_of_threads
  expect: {nut_threads: 1.7299}
