# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
# Diagrams were integrated numerically. The values of flywheel-01 are Khurmi's Theory of Machines, Ex. 16.3, recomputed
# from public companion code.
- name: flywheel-from-seven-areas
  question:
    topic: flywheel
    marks: 10
    given:
      area_1: 52 mm2
      area_2: -124 mm2
      area_3: 92 mm2
      area_4: -140 mm2
      area_5: 85 mm2
      area_6: -72 mm2
      area_7: 107 mm2
      torque_scale: 600 N-m/mm
      angle_scale: 3 deg/mm
      speed: 600 rpm
      speed_deviation: 1.5 %
      radius: 0.5 m
    find: [energy_fluctuation, mass]
  expect: {energy_fluctuation: 5403.5 J, mass: 182.5 kg}
- name: machine-torque-over-three-turns
  question:
    topic: flywheel
    marks: 10
    given:
      cycle_angle: 1080 deg
      min_torque: 750 N-m
      max_torque: 3000 N-m
      ramp_angle: 360 deg
      dwell_angle: 360 deg
      speed: 250 rpm
      mass: 500 kg
      radius_of_gyration: 600 mm
    find: [power, energy_fluctuation, speed_fluctuation]
  expect: {power: 49.087 kW, energy_fluctuation: 8835.7 J, speed_fluctuation: 0.07162}
- name: rim-limited-by-hoop-stress
  question:
    topic: flywheel
    marks: 10
    given:
      energy_fluctuation: 2500 J
      speed: 300 rpm
      speed_fluctuation: 0.02
      hoop_stress: 6 MPa
      density: 7250 kg/m3
      width: 2*thickness
    find: [diameter, mass, thickness]
  expect: {diameter: 1831.4 mm, mass: 151.04 kg, thickness: 42.55 mm}
- name: engine-with-a-second-harmonic
  question:
    topic: flywheel
    marks: 10
    given:
      mean_torque: 20000 N-m
      sine_torque: 9500 N-m
      cosine_torque: -5700 N-m
      order: 2
      speed: 180 rpm
      speed_deviation: 0.5 %
    find: [inertia, power]
  expect: {power: 376.99 kW, inertia: 3118.1 kg*m^2}
- name: four-stroke-engine-by-energy-coefficient
  question:
    topic: flywheel
    marks: 10
    given:
      power: 20 kW
      speed: 300 rpm
      cycle: four-stroke
      energy_coefficient: 1.93
      speed_fluctuation: 0.04
      radius_of_gyration: 0.7 m
    find: [work_per_cycle, mass]
  expect: {work_per_cycle: 8000 J, mass: 798.16 kg}
- name: solid-disc-flywheel-thickness
  question:
    topic: flywheel
    marks: 10
    given:
      wheel: disc
      energy_fluctuation: 3000 J
      speed: 240 rpm
      speed_fluctuation: 0.2
      diameter: 800 mm
      density: 7800 kg/m3
    find: [inertia, thickness]
  expect: {inertia: 23.747 kg*m^2, thickness: 75.711 mm}
- name: steam-engine-with-two-triangles
  question:
    topic: flywheel
    marks: 10
    given:
      angle_1: 0 deg
      torque_1: 0 N*m
      angle_2: 80 deg
      torque_2: 2000 N*m
      angle_3: 180 deg
      torque_3: 0 N*m
      angle_4: 260 deg
      torque_4: 1500 N*m
      angle_5: 360 deg
      torque_5: 0 N*m
      speed: 100 rpm
      speed_deviation: 0.75 %
      radius_of_gyration: 1.75 m
    find: [power, mass]
  expect: {mean_torque: 875 N*m, energy_fluctuation: 994.02 J, mass: 197.32 kg}
- name: machine-torque-in-three-steps
  question:
    topic: flywheel
    marks: 10
    given:
      angle_1: 0 deg
      torque_1: 200 N*m
      angle_2: 90 deg
      torque_2: 200 N*m
      angle_3: 90 deg
      torque_3: 1600 N*m
      angle_4: 135 deg
      torque_4: 1600 N*m
      angle_5: 135 deg
      torque_5: 400 N*m
      angle_6: 360 deg
      torque_6: 400 N*m
      speed: 600 rpm
      inertia: 8 kg*m^2
    find: [speed_fluctuation]
  expect: {mean_torque: 500 N*m, speed_fluctuation: 0.027355}
- name: four-stroke-torque-that-reverses
  question:
    topic: flywheel
    marks: 10
    given:
      angle_1: 0 deg
      torque_1: 0 N*m
      angle_2: 180 deg
      torque_2: 0 N*m
      angle_3: 300 deg
      torque_3: -900 N*m
      angle_4: 360 deg
      torque_4: 0 N*m
      angle_5: 420 deg
      torque_5: 4000 N*m
      angle_6: 540 deg
      torque_6: 0 N*m
      angle_7: 720 deg
      torque_7: 0 N*m
      speed: 300 rpm
      speed_fluctuation: 0.03
      diameter: 1.4 m
    find: [design]
  expect: {energy_fluctuation: 5124.8 J}
- name: flywheel-01
  question:
    topic: flywheel
    marks: 10
    given:
      {power: 300 kW, mean_speed: 90 rpm, energy_fluctuation_coefficient: 0.1, speed_fluctuation_coefficient: 0.01,
       radius_of_gyration: 2 m}
    find: [energy_fluctuation, flywheel_mass]
  expect: {energy_fluctuation: 20000 J, mass: 5629 kg}
- name: flywheel-extreme-speeds
  question:
    topic: flywheel
    marks: 10
    given: {mass: 5 t, gyration: 1.5 m, energy_fluctuation: 40 kN*m, speed: 150 rpm}
    find: [max_speed, min_speed]
  expect: {max_speed: 151.08 rpm, min_speed: 148.92 rpm}
- name: flywheel-started-from-rest
  question:
    topic: flywheel
    marks: 10
    given: {mass: 2000 kg, gyration: 0.9 m, starting_torque: 1200 N*m, time: 12 s}
    find: [acceleration, kinetic_energy]
  expect: {acceleration: 0.74074 rad/s^2, kinetic_energy: 64000 J}
- name: flywheel-speed-from-areas
  question:
    topic: flywheel
    marks: 10
    given:
      {area_1: 280 mm^2, area_2: -650 mm^2, area_3: 50 mm^2, area_4: -320 mm^2, area_5: 900 mm^2, area_6: -260 mm^2,
       torque_scale: 6 N*m/mm, angle_scale: 1 deg/mm, mass: 40 kg, gyration: 140 mm, speed: 1500 rpm}
    find: speed_fluctuation
  expect: {energy_fluctuation: 96.342 J, speed_fluctuation: 0.0049804}
- name: flywheel-rim-for-a-hoop-stress
  question:
    topic: flywheel
    marks: 10
    given:
      {area_1: -30 mm^2, area_2: 380 mm^2, area_3: -260 mm^2, area_4: 310 mm^2, area_5: -300 mm^2, area_6: 240 mm^2,
       area_7: -380 mm^2, area_8: 265 mm^2, area_9: -225 mm^2, torque_scale: 650 N*m/mm, angle_scale: 4.5 deg/mm,
       speed: 800 rpm, speed_deviation: 2 %, stress: 6 MPa, density: 7250 kg/m^3, width_ratio: 4}
    find: design
  expect: {diameter: 686.78 mm, rim_mass: 678.55 kg, least_thickness: 104.14 mm}
- name: flywheel-harmonic-torque
  question:
    topic: flywheel
    marks: 10
    given:
      {mean_torque: 18 kN*m, sine_torque: 9000 N*m, cosine_torque: -5000 N*m, order: 2, speed: 200 rpm,
       speed_fluctuation: 1 %, crank_angle: 45 deg}
    find: [power, inertia, acceleration]
  expect: {power: 376.99 kW, inertia: 2347.1 kg*m^2, acceleration: 3.8345 rad/s^2}
- name: flywheel-third-harmonic
  question:
    topic: flywheel
    marks: 10
    given: {sine_torque: 1400 N*m, order: 3, speed: 280 rpm, inertia: 900 kg*m^2}
    find: [speed_fluctuation, angle_of_lead]
  expect: {speed_fluctuation: 0.0012062, angle_of_lead: 0.011518 deg}
- name: flywheel-order-2-against-a-harmonic-load
  question:
    topic: flywheel
    marks: 10
    given: {sine_torque: 1400 N*m, order: 2, load_sine_torque: 700 N*m, speed: 280 rpm, inertia: 900 kg*m^2}
    find: speed_fluctuation
  expect: {energy_fluctuation: 2187.5 J, speed_fluctuation: 0.002827}
- name: flywheel-order-3-against-a-harmonic-load
  question:
    topic: flywheel
    marks: 10
    given: {sine_torque: 1400 N*m, order: 3, load_sine_torque: 700 N*m, speed: 280 rpm, inertia: 900 kg*m^2}
    find: speed_fluctuation
  expect: {energy_fluctuation: 1714.6 J, speed_fluctuation: 0.0022159}
- name: flywheel-for-a-machine-cycle
  question:
    topic: flywheel
    marks: 10
    given:
      {base_torque: 800 N*m, peak_torque: 3200 N*m, ramp_angle: 1 turn, dwell_angle: 1 turn, cycle_angle: 3 turn,
       speed: 240 rpm, mass: 600 kg, gyration: 0.6 m}
    find: [power, speed_fluctuation]
  expect: {power: 50.265 kW, speed_fluctuation: 0.069078}
- name: flywheel-four-stroke-triangle
  question:
    topic: flywheel
    marks: 10
    given: {power: 25 kW, speed: 320 rpm, expansion_ratio: 3, speed_deviation: 2 %}
    find: inertia
  expect: {work_per_cycle: 9375 J, peak_torque: 8952.5 N*m, inertia: 263.07 kg*m^2}
- name: flywheel-double-acting-engine
  question:
    topic: flywheel
    marks: 10
    given: {peak_torque: 2400 N*m, other_work: 2513.3 J, speed: 110 rpm, speed_deviation: 0.75 %, gyration: 1.6 m}
    find: [energy_coefficient, mass]
  expect: {energy_coefficient: 0.20417, mass: 251.76 kg}
- name: flywheel-solid-disc
  question:
    topic: flywheel
    marks: 10
    given:
      {wheel: disc, peak_torque: 2000 N*m, base_torque: 500 N*m, dwell_angle: 120 deg, speed: 300 rpm,
       speed_fluctuation: 0.05, thickness: 60 mm, density: 7800 kg/m^3}
    find: [diameter, stress]
  expect: {diameter: 980.36 mm, stress: 0.76301 MPa}
- name: flywheel-four-stroke-rim
  question:
    topic: flywheel
    marks: 10
    given:
      {cycle: four-stroke, power: 60 kW, speed: 400 rpm, energy_coefficient: 0.9, speed_fluctuation: 3 %,
       mean_diameter: 1.2 m, rim_share: 0.92}
    find: design
  expect: {rim_mass: 786.51 kg, least_thickness: 120.37 mm, stress: 4.5479 MPa}
- name: flywheel-rim-held-by-arms
  question:
    topic: flywheel
    marks: 10
    given: {diameter: 1.6 m, speed: 300 rpm, thickness: 150 mm, arms: 6}
    find: total_stress
  expect: {total_stress: 6.736 MPa}
- name: flywheel-from-stroke-areas
  question:
    topic: flywheel
    marks: 10
    given:
      {suction_area: 500 mm^2, compression_area: 1600 mm^2, expansion_area: 6000 mm^2, exhaust_area: 600 mm^2,
       energy_scale: 3 MJ/m^2, max_speed: 203 rpm, min_speed: 197 rpm, mean_radius: 1.1 m}
    find: rim_mass
  expect: {rim_mass: 980.35 kg}
- name: flywheel-angles-of-extreme-speed
  question:
    topic: flywheel
    marks: 10
    given: {peak_torque: 2400 N*m, rise_angle: 80 deg, mean_torque: 1000 N*m, other_work: 2513.3 J}
    find: [min_speed_angle, max_speed_angle]
  expect: {min_speed_angle: 33.333 deg, max_speed_angle: 138.33 deg}
- name: flywheel-order-2-greatest-acceleration
  question:
    topic: flywheel
    marks: 10
    given: {sine_torque: 700 N*m, order: 2, load_sine_torque: 500 N*m, mass: 450 kg, gyration: 0.4 m}
    find: [max_acceleration, acceleration_angle]
  expect: {max_acceleration: 14.908 rad/s^2, acceleration_angle: 231.43 deg}
- name: flywheel-order-3-greatest-acceleration
  question:
    topic: flywheel
    marks: 10
    given: {sine_torque: 700 N*m, order: 3, load_sine_torque: 500 N*m, mass: 450 kg, gyration: 0.4 m}
    find: [max_acceleration, acceleration_angle]
  expect: {max_acceleration: 16.667 rad/s^2, acceleration_angle: 270 deg}
- name: flywheel-three-cylinders
  question:
    topic: flywheel
    marks: 10
    given:
      {base_torque: 50 N*m, peak_torque: 100 N*m, ramp_angle: 120 deg, cycle_angle: 120 deg, speed: 600 rpm,
       mass: 14 kg, gyration: 80 mm}
    find: [power, speed_fluctuation]
  expect: {power: 4.7124 kW, speed_fluctuation: 0.037006}
- name: flywheel-with-a-known-rim
  question:
    topic: flywheel
    marks: 10
    given:
      {outside_diameter: 1.3 m, inside_diameter: 1.1 m, rim_width: 150 mm, density: 7200 kg/m^3, speed: 300 rpm,
       speed_fluctuation: 2 %}
    find: [rim_mass, energy_fluctuation]
  expect: {rim_mass: 407.15 kg, energy_fluctuation: 2893.3 J}
- name: flywheel-design-within-a-rim-speed
  question:
    topic: flywheel
    marks: 10
    given:
      {energy_fluctuation: 6 kJ, speed: 360 rpm, speed_fluctuation: 0.02, max_rim_speed: 24 m/s, density: 7100 kg/m^3,
       width: 2*thickness}
    find: design
  expect: {rim_mass: 520.83 kg, least_thickness: 95.758 mm}
- name: flywheel-design-with-a-stress-to-check
  question:
    topic: flywheel
    marks: 10
    given:
      {energy_fluctuation: 6 kJ, speed: 360 rpm, steadiness: 50, diameter: 1.2 m, allowable_stress: 6 MPa,
       rim_width: 180 mm}
    find: design
  expect: {least_thickness: 120.01 mm, actual_stress: 3.6838 MPa}
- name: flywheel-disc-design
  question:
    topic: flywheel
    marks: 10
    given: {wheel: disc, energy_fluctuation: 900 J, speed: 480 rpm, speed_fluctuation: 0.04, outer_diameter: 600 mm}
    find: design
  expect: {least_thickness: 89.16 mm}
- bank: examples/ship-gyroscope
  expect: {couple: 22266 N*m}
- name: overhung-disc-precession
  question:
    topic: gyroscope
    marks: 10
    given: {mass: 5 kg, diameter: 300 mm, spin: 300 rpm, overhang: 600 mm}
    find: precession
  expect: {precession: 16.654 rad/s}
- name: pitching-ship
  question:
    topic: gyroscope
    marks: 10
    given: {mass: 2000 kg, gyration: 0.4 m, spin: 2400 rpm, pitch_amplitude: 6 deg, pitch_period: 30 s, turn: down}
    find: effect
  expect: {couple: 1763.91 N*m}
- name: gyroscopic-bearing-reactions
  question:
    topic: gyroscope
    marks: 10
    given: {mass: 4 kg, gyration: 60 mm, spin: 800 rpm, precession: 50 rpm, bearing_span: 80 mm}
    find: [greater_reaction, lesser_reaction]
  expect: {greater_reaction: 98.5768 N, lesser_reaction: -59.3368 N}
- name: press-punching-six-holes-a-minute
  question:
    topic: punching-press
    marks: 10
    given:
      hole_diameter: 38 mm
      plate_thickness: 32 mm
      energy_per_area: 7 N-m/mm2
      cycle_time: 10 s
      stroke: 100 mm
      rim_speed: 25 m/s
      speed_fluctuation: 3 %
    find: [power, energy_fluctuation, mass]
  expect: {power: 2.6741 kW, energy_fluctuation: 22463 J, mass: 1198 kg}
- name: riveter-speed-after-a-rivet
  question:
    topic: punching-press
    marks: 10
    given:
      power: 3 kW
      energy: 10 kJ
      operation_time: 1 s
      mass: 150 kg
      radius_of_gyration: 0.6 m
      speed_before: 300 rpm
    find: [speed_after, rate]
  expect: {min_speed: 257.6 rpm, rate: 18 /min}
- name: press-holes-in-an-hour
  question:
    topic: punching-press
    marks: 10
    given:
      {energy_per_hole: 12 kN*m, holes: 600 /h, punching_time: 1.5 s, max_speed: 230 rpm, speed_drop: 25 rpm,
       radius_of_gyration: 0.55 m}
    find: [motor_power, mass]
  expect: {power: 2 kW, mass: 498.95 kg}
- name: press-speed-falls-by-a-tenth
  question:
    topic: punching-press
    marks: 10
    given: {energy: 8 kJ, working_share: 0.2, max_speed: 250 rpm, min_speed: 0.9*max_speed}
    find: inertia
  expect: {inertia: 98.292 kg*m^2}
- name: press-energy-per-area
  question:
    topic: punching-press
    marks: 10
    given:
      {hole_diameter: 35 mm, plate_thickness: 28 mm, energy_per_area: 6 N*m/mm^2, rate: 6 /min, stroke: 100 mm,
       velocity: 25 m/s, speed_fluctuation: 3 %}
    find: [power, mass]
  expect: {power: 1.8473 kW, mass: 847.27 kg}
- name: riveter-speed-after
  question:
    topic: punching-press
    marks: 10
    given: {power: 3.5 kW, energy: 11 kJ, punching_time: 1 s, mass: 160 kg, gyration: 0.6 m, speed_before: 300 rpm}
    find: [min_speed, rate]
  expect: {min_speed: 257.4 rpm, rate: 19.091 1/min}
- name: press-rim-design
  question:
    topic: punching-press
    marks: 10
    given:
      {hole_diameter: 24 mm, plate_thickness: 16 mm, shear_strength: 340 MPa, rate: 32 /min, punching_angle: 36 deg,
       efficiency: 0.95, gear_ratio: 9, diameter: 1.3 m, speed_fluctuation: 0.1, rim_share: 0.95, width_ratio: 2,
       density: 7250 kg/m^3}
    find: design
  expect: {power: 1.8422 kW, rim_mass: 73.004 kg, least_thickness: 35.111 mm}
- name: press-punching-time
  question:
    topic: punching-press
    marks: 10
    given:
      {energy: 14 kJ, cycle_time: 5 s, punching_time: 2 s, max_speed: 225 rpm, min_speed: 200 rpm, gyration: 0.5 m}
    find: [power, mass]
  expect: {power: 2.8 kW, mass: 576.74 kg}
