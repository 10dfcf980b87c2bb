# Questions in the manner of the textbooks, written and worked in plain Python before they were stated as YAML.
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
- name: trapezoidal-hook-fibre-stresses
  question:
    topic: curved-beam
    marks: 10
    given: {inner_width: 90 mm, outer_width: 30 mm, depth: 120 mm, inner_radius: 50 mm, load: 100 kN}
    find: [neutral_radius, inner_stress, outer_stress]
  expect: {neutral_radius: 89.182 mm, inner_stress: 114.49 MPa, outer_stress: -47.144 MPa}
- name: round-link-bent-to-four-diameters
  question:
    topic: curved-beam
    marks: 10
    given: {section: circle, mean_radius: 4*diameter, load: 1 kN, yield_strength: 380 MPa, factor_of_safety: 3.5}
    find: [diameter]
  expect: {diameter: 20.628 mm}
- name: cast-iron-cylinder-wall
  question:
    topic: thick-cylinder
    marks: 10
    given: {bore: 200 mm, pressure: 10 MPa, allowable_stress: 18 MPa}
    find: [thickness]
  expect: {thickness: 87.083 mm}
- name: closed-ductile-cylinder-wall
  question:
    topic: thick-cylinder
    marks: 10
    given: {bore: 200 mm, pressure: 10 MPa, allowable_stress: 18 MPa, poissons_ratio: 0.27, formula: clavarino}
    find: [thickness]
  expect: {thickness: 106.5 mm}
- name: hub-shrunk-on-a-solid-shaft
  question:
    topic: shrink-fit
    marks: 10
    given:
      shaft_diameter: 75 mm
      hub_diameter: 150 mm
      interference: 0.06 mm
      elastic_modulus: 207 GPa
      length: 100 mm
      friction: 0.12
    find: [contact_pressure, hub_bore_stress, torque]
  expect: {contact_pressure: 62.1 MPa, hub_bore_stress: 103.5 MPa, torque: 6584.4 N*m}
- name: jacketed-tube-under-pressure
  question:
    topic: compound-cylinder
    marks: 10
    given:
      bore: 100 mm
      junction_diameter: 150 mm
      outer_diameter: 200 mm
      junction_pressure: 12 MPa
      pressure: 80 MPa
    find: [stresses]
  expect: {tube_bore_resultant: 90.133 MPa, jacket_bore_resultant: 116.93 MPa}
- name: thin-shell-for-a-hoop-stress
  question:
    topic: thin-cylinder
    marks: 10
    given: {diameter: 1.2 m, pressure: 1.75 MPa, hoop_stress: 42 MPa}
    find: [thickness]
  expect: {thickness: 25 mm}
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
- name: t-section-frame-capacity
  question:
    topic: curved-beam
    marks: 10
    given:
      section: t
      flange_width: 100 mm
      flange_thickness: 20 mm
      web_thickness: 20 mm
      depth: 100 mm
      inner_radius: 50 mm
      reach: 200 mm
      inner_stress: 120 MPa
    find: [load]
  expect: {load: 31344 N}
- name: thick-pipe-stress-at-mid-wall
  question:
    topic: thick-cylinder
    marks: 10
    given: {inner_diameter: 200 mm, thickness: 50 mm, pressure: 5 MPa, at_radius: 125 mm}
    find: [hoop_stress, outer_hoop_stress, hoop_stress_there, radial_stress_there]
  expect:
    inner_hoop_stress: 13 MPa
    outer_hoop_stress: 8 MPa
    hoop_stress_there: 9.76 MPa
    radial_stress_there: -1.76 MPa
- name: ram-cylinder-from-its-force
  question:
    topic: thick-cylinder
    marks: 10
    given: {force: 40 kN, pressure: 10 MPa, ultimate_strength: 200 MPa, factor_of_safety: 5}
    find: [bore, thickness]
  expect: {inner_diameter: 71.365 mm, thickness: 10.383 mm}
- name: interference-to-carry-a-torque
  question:
    topic: shrink-fit
    marks: 10
    given:
      diameter: 50 mm
      outer_diameter: 100 mm
      length: 75 mm
      torque: 1 kN-m
      friction: 0.15
      elastic_modulus: 200 GPa
    find: [contact_pressure, interference]
  expect: {contact_pressure: 22.635 MPa, interference: 0.01509 mm}
- name: spherical-tank-with-joints
  question:
    topic: thin-cylinder
    marks: 10
    given: {shape: sphere, diameter: 3 m, pressure: 1.5 MPa, stress: 90 MPa, efficiency: 75 %}
    find: [thickness]
  expect: {thickness: 16.667 mm}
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
