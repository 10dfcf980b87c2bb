# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- bank: examples/band-and-block-brake
  expect: {effort: 343.04 N}
- name: band-and-block-brake-on-a-simple-lever
  question:
    topic: band-and-block-brake
    marks: 8
    given:
      {blocks: 14, block_angle: 15 deg, friction: 0.25, drum_diameter: 750 mm, effort: 300 N, lever_length: 800 mm,
       band_arm: 100 mm, rotation: [clockwise, anticlockwise]}
    find: [torque]
  expect: {torque_clockwise: 1362.7 N*m, torque_anticlockwise: 542.01 N*m}
- name: band-and-block-brake-friction-needed
  question:
    topic: band-and-block-brake
    marks: 8
    given: {blocks: 10, block_angle: 20 deg, tight_tension: 6 kN, slack_tension: 2 kN}
    find: [friction]
  expect: {friction: 0.31121}
- name: band-blocks
  question:
    topic: band-and-block-brake
    marks: 10
    text: >
      Twelve blocks of 15 degrees, 75 mm thick, ride an 850 mm drum absorbing 225 kW at 240 rpm, friction 0.4. The
      slack arm is 150 mm, the assisting tight arm 30 mm, the lever 500 mm. Taking the torque at the band, find the
      effort.
    given:
      {blocks: 12, block_angle: 15 deg, block_thickness: 75 mm, drum_diameter: 850 mm, power: 225 kW, speed: 240
          rpm, friction: 0.4, slack_arm: 150 mm, tight_arm: 30 mm, lever_length: 500 mm}
    find: [tension_ratio, effort]
  expect: {tension_ratio: 3.54321, effort: 615.371 N}
- name: band-blocks-simple
  question:
    topic: band-and-block-brake
    marks: 10
    text: >
      Fourteen blocks of 20 degrees (friction 0.25) ride a 1 m drum. One end is on the fulcrum, the slack end 100 mm
      from it; 200 N acts at 800 mm. Find the torque.
    given:
      {blocks: 14, block_angle: 20 deg, friction: 0.25, drum_diameter: 1 m, slack_arm: 100 mm, effort: 200
          N, lever_length: 800 mm}
    find: [torque]
  expect: {torque: 1950.95 N*m}
- name: band-and-block-brake-least-force
  question:
    topic: band-and-block-brake
    marks: 10
    given:
      {blocks: 12, block_angle: 15 deg, block_thickness: 75 mm, drum_diameter: 850 mm, power: 225 kW, speed: 240 rpm,
       friction: 0.4, slack_arm: 150 mm, tight_arm: 30 mm, lever_length: 500 mm}
    find: [effort]
  expect: {effort: 615.371 N}
- name: band-and-block-brake-stop-a-flywheel
  question:
    topic: band-and-block-brake
    marks: 10
    given:
      {blocks: 14, block_angle: 15 deg, drum_diameter: 1 m, friction: 0.25, slack_arm: 150 mm, tight_arm: 30 mm,
       lever_length: 400 mm, effort: 200 N, rotor_mass: 2000 kg, radius_of_gyration: 500 mm, speed: 360 rpm}
    find: [retardation, time]
  expect: {retardation: 1.62414 rad/s^2, time: 23.2118 s}
- name: band-brake-either-rotation
  question:
    topic: band-brake
    marks: 8
    given:
      {power: 35 kW, speed: 200 rpm, drum_diameter: 600 mm, wrap: 3/4 turn, friction: 0.25, band_arm: 88 mm,
       lever_length: 750 mm, rotation: [clockwise, anticlockwise]}
    find: [effort]
  expect: {effort_clockwise: 290.72 N, effort_anticlockwise: 944.32 N}
- name: band-brake-capacity-of-the-lining
  question:
    topic: band-brake
    marks: 8
    given: {drum_radius: 175 mm, width: 80 mm, pressure: 0.6 MPa, wrap: 270 deg, friction: 0.3}
    find: [torque, min_pressure]
  expect: {torque: 1112.4 N*m, min_pressure: 0.14594 MPa}
- name: band-brake-wrap-needed
  question:
    topic: band-brake
    marks: 8
    given:
      {torque: 400 N*m, drum_diameter: 400 mm, effort: 150 N, lever_length: 600 mm, band_arm: 100 mm, friction: 0.28,
       rotation: slack-end}
    find: [wrap]
  expect: {wrap: 239.43 deg}
- name: band-brake-design-with-factor-of-safety
  question:
    topic: band-brake
    marks: 8
    given: {torque: 2 kN*m, drum_diameter: 800 mm, wrap: 240 deg, friction: 0.3, strength: 240 MPa, factor_of_safety: 4}
    find: design
  expect: {thickness: 4 mm, least_width: 29.122 mm}
- name: band-brake-width-governed-by-stress
  question:
    topic: band-brake
    marks: 8
    given:
      {torque: 1000 N*m, friction: 0.3, drum_diameter: 500 mm, wrap: 240 deg, pressure: 0.5 MPa, stress: 40 MPa,
       thickness: 2 mm}
    find: design
  expect: {width: 70 mm}
- name: band-brake-design-both-ways
  question:
    topic: band-brake
    marks: 10
    given:
      {power: 10 kW, speed: 300 rpm, drum_diameter: 400 mm, friction: 0.3, wrap: 240 deg, band_arm: 100 mm,
       lever_length: 600 mm, stress: 55 MPa}
    choose: {rotation: [clockwise, anticlockwise]}
    find: design
  expect: {effort_clockwise: 105.53 N, effort_anticlockwise: 370.79 N}
- name: band-brake-lever-section
  question:
    topic: band-brake
    marks: 10
    given:
      {torque: 900 N*m, drum_diameter: 500 mm, friction: 0.3, wrap: 240 deg, band_arm: 100 mm, lever_length: 700 mm,
       lever_stress: 70 MPa, lever_depth_ratio: 2}
    find: [effort, lever_thickness, lever_depth]
  expect: {lever_thickness: 13.804 mm}
- name: band-brake-design-with-its-lever
  question:
    topic: band-brake
    marks: 10
    given:
      {torque: 900 N*m, drum_diameter: 500 mm, friction: 0.3, wrap: 240 deg, band_arm: 100 mm, lever_length: 700 mm,
       stress: 55 MPa, lever_stress: 70 MPa}
    find: design
  expect: {least_lever_thickness: 13.804 mm, lever_depth: 28 mm}
- name: band-brake-shaft-and-proportioned-band
  question:
    topic: band-brake
    marks: 10
    given:
      {torque: 1000 N*m, drum_diameter: 500 mm, friction: 0.3, wrap: 240 deg, stress: 60 MPa, width_to_thickness: 10,
       shaft_shear_stress: 50 MPa}
    find: design
  expect: {least_shaft_diameter: 46.702 mm, least_thickness: 3.0527 mm, width: 40 mm}
- name: band-power
  question:
    topic: band-brake
    marks: 10
    text: >
      A band laps three quarters of a 600 mm drum absorbing 35 kW at 200 rpm, friction 0.25. The slack end is 125 mm
      from the fulcrum and the effort 750 mm. Find tensions, effort and the width of a 2.5 mm band at 50 MPa.
    given:
      {wrap: 3/4 turn, drum_diameter: 600 mm, power: 35 kW, speed: 200 rpm, friction: 0.25, slack_arm: 125
          mm, lever_length: 750 mm, thickness: 2.5 mm, stress: 50 MPa}
    find: [tight_tension, slack_tension, effort, width]
  expect: {tight_tension: 8048.16 N, slack_tension: 2477.74 N, effort: 412.957 N, width: 64.3853 mm}
- name: band-round
  question:
    topic: band-brake
    marks: 10
    text: >
      A band 3 mm thick at 55 MPa laps 240 degrees of a 500 mm drum for 2 kN m, friction 0.25. Round its width up to 5
      mm and find the pressure.
    given: {thickness: 3 mm, stress: 55 MPa, wrap: 240 deg, drum_diameter: 500 mm, torque: 2 kN m, friction: 0.25}
    find: [unrounded_width, width, pressure]
    choose: {width: up to 5 mm}
  expect: {least_width: 74.6978 mm, width: 75 mm, pressure: 0.65734 MPa}
- name: band-mid
  question:
    topic: band-brake
    marks: 10
    text: >
      A band 5 mm thick laps 270 degrees of a 400 mm drum, friction 0.25, with 4 kN in its tight end. Find the torque,
      the tensions acting at mid-thickness.
    given:
      {thickness: 5 mm, wrap: 270 deg, drum_diameter: 400 mm, friction: 0.25, tight_tension: 4 kN, tension_radius: mid-thickness}
    find: [effective_radius, torque]
  expect: {effective_radius: 202.5 mm, torque: 560.63 N*m}
- name: band-shaft
  question:
    topic: band-brake
    marks: 10
    text: >
      A band 1 mm thick at 50 MPa laps 240 degrees of a 250 mm drum, friction 0.25, and matches a 30 mm shaft at 40
      MPa. Round its width up to 10 mm and find the tight tension.
    given:
      {thickness: 1 mm, stress: 50 MPa, wrap: 240 deg, drum_diameter: 250 mm, friction: 0.25, shaft_diameter: 30
          mm, shaft_shear_stress: 40 MPa}
    find: [unrounded_width, width, tight_tension]
    choose: {width: up to 10 mm}
  expect: {least_width: 52.2727 mm, width: 60 mm, tight_tension: 2613.64 N}
- name: band-brake-absorbs-a-power
  question:
    topic: band-brake
    marks: 10
    given:
      {power: 35 kW, speed: 200 rpm, drum_diameter: 600 mm, wrap: 270 deg, friction: 0.25, band_arm: 88.4 mm,
       lever_length: 750 mm, rotation: slack-end, stress: 50 MPa, thickness: 3 mm}
    find: [effort, width]
  expect: {effort: 292.043 N, width: 53.6544 mm}
- name: band-brake-stops-a-flywheel
  question:
    topic: band-brake
    marks: 10
    given:
      {effort: 100 N, lever_length: 300 mm, band_arm: 120 mm, rotation: slack-end, wrap: 210 deg, friction: 0.2,
       drum_diameter: 240 mm, rotor_mass: 400 kg, radius_of_gyration: 450 mm, speed: 300 rpm}
    find: [torque, revolutions, time]
  expect: {torque: 32.4418 N*m, revolutions: 196.096, time: 78.4385 s}
- name: band-brake-from-lining-pressure
  question:
    topic: band-brake
    marks: 10
    given: {pressure: 0.3 MPa, width: 100 mm, drum_radius: 250 mm, wrap: 240 deg, friction: 0.3}
    find: [tight_tension, torque]
  expect: {tight_tension: 7500 N, torque: 1341.36 N*m}
- name: band-brake-wrap-needed-2
  question:
    topic: band-brake
    marks: 10
    given: {torque: 500 N*m, drum_diameter: 500 mm, tight_tension: 3000 N, friction: 0.3}
    find: [wrap]
  expect: {wrap: 209.819 deg}
- name: band-brake-design-a-band
  question:
    topic: band-brake
    marks: 10
    given:
      {torque: 1000 N*m, drum_diameter: 600 mm, wrap: 0.75 turn, friction: 0.25, stress: 50 MPa, band_arm: 100 mm,
       lever_length: 800 mm}
    find: [design]
  expect: {tight_tension: 4816.01 N, thickness: 3 mm, width: 33 mm}
- name: band-brake-power-both-ways
  question:
    topic: band-brake
    marks: 10
    given:
      {effort: 300 N, lever_length: 600 mm, band_arm: 100 mm, wrap: 270 deg, friction: 0.25, drum_diameter: 500 mm,
       speed: 200 rpm, rotation: [slack-end, tight-end]}
    find: [power]
  expect: {power_slack_end: 21188.7 W, power_tight_end: 6523.23 W}
- name: band-brake-drum-for-a-pressure
  question:
    topic: band-brake
    marks: 10
    given: {torque: 800 N*m, wrap: 270 deg, friction: 0.25, width: 80 mm, pressure: 0.4 MPa}
    find: [drum_diameter]
  expect: {drum_diameter: 380.106 mm}
- name: block-brake-long-shoe-torque
  question:
    topic: block-brake
    marks: 8
    given:
      {drum_diameter: 250 mm, shoe_angle: 90 deg, friction: 0.35, effort: 700 N, pivot_to_shoe: 200 mm,
       lever_length: 450 mm, offset: 50 mm, pivot: below, rotation: clockwise}
    find: [torque]
  expect: {equivalent_friction: 0.38508, torque: 83.887 N*m}
- name: block-brake-pivot-in-line
  question:
    topic: block-brake
    marks: 8
    given:
      {drum_diameter: 300 mm, friction: 0.25, effort: 400 N, pivot_to_shoe: 200 mm, shoe_to_effort: 400 mm,
       pivot: in-line, speed: 100 rpm}
    find: [torque, heat]
  expect: {torque: 45 N*m, heat: 0.47124 kW}
- name: block-brake-design-of-the-block
  question:
    topic: block-brake
    marks: 8
    given:
      {torque: 360 N*m, drum_diameter: 300 mm, friction: 0.3, shoe_angle: 40 deg, pivot_to_shoe: 200 mm,
       lever_length: 600 mm, pivot_height: 175 mm, pressure: 0.8 MPa, rotation: clockwise}
    find: design
  expect: {effort: 2766.7 N, least_width: 97.46 mm}
- name: block-brake-heat-and-block
  question:
    topic: block-brake
    marks: 10
    given:
      {torque: 250 N*m, speed: 100 rpm, drum_radius: 200 mm, friction: 0.35, pivot_to_shoe: 200 mm,
       lever_length: 500 mm, offset: 50 mm, pressure: 1 MPa, length_to_width: 2, rotation: self-energising}
    find: [effort, hinge_reaction, width, heat]
  expect: {effort: 1303.6 N, width: 42.258 mm, heat: 2.618 kW}
- name: block-brake-width-from-pv
  question:
    topic: block-brake
    marks: 10
    given: {power: 5 kW, speed: 300 rpm, drum_diameter: 400 mm, friction: 0.3, shoe_angle: 45 deg, pv: 2 MPa*m/s}
    find: design
  expect: {least_width: 54.44 mm}
- name: block-brake-design-with-its-lever
  question:
    topic: block-brake
    marks: 10
    given:
      {torque: 250 N*m, drum_radius: 200 mm, friction: 0.35, pivot_to_shoe: 200 mm, lever_length: 500 mm,
       offset: 50 mm, pressure: 1 MPa, lever_stress: 80 MPa, lever_thickness: 15 mm}
    find: design
  expect: {least_lever_depth: 48.274 mm}
- name: block-long
  question:
    topic: block-brake
    marks: 10
    text: >
      A block spans 90 degrees of a 250 mm drum with friction 0.35. It is 200 mm from the pivot and 700 N acts at 450
      mm; friction, 50 mm from the pivot, helps. Find the equivalent friction and torque.
    given:
      {shoe_angle: 90 deg, drum_diameter: 250 mm, friction: 0.35, pivot_to_shoe: 200 mm, effort: 700 N,
        lever_length: 450 mm, offset: 50 mm, rotation: self-energising}
    find: [equivalent_friction, torque]
  expect: {equivalent_friction: 0.385075, torque: 83.8874 N*m}
- name: block-width
  question:
    topic: block-brake
    marks: 10
    text: >
      A block must hold 360 N m on a 300 mm drum with friction 0.3, at 1 MPa, its length 1.5 widths. Round the width
      up to 5 mm and find the length and pressure.
    given: {torque: 360 N m, drum_diameter: 300 mm, friction: 0.3, pressure: 1 MPa, length: 1.5*width}
    find: [unrounded_width, width, length, actual_pressure]
    choose: {width: up to 5 mm}
  expect: {least_width: 73.0297 mm, width: 75 mm, length: 112.5 mm, actual_pressure: 0.948148 MPa}
- name: block-brake-long-shoe-torque-2
  question:
    topic: block-brake
    marks: 10
    given:
      {drum_diameter: 250 mm, shoe_angle: 90 deg, effort: 700 N, friction: 0.35, lever_length: 450 mm,
       pivot_to_shoe: 200 mm, offset: 50 mm, rotation: self-energising}
    find: [torque]
  expect: {torque: 83.8874 N*m}
- name: block-brake-both-ways
  question:
    topic: block-brake
    marks: 10
    given:
      {torque: 360 N*m, drum_radius: 300 mm, friction: 0.3, lever_length: 800 mm, pivot_to_shoe: 200 mm,
       offset: 40 mm, rotation: [self-energising, de-energising]}
    find: [effort, self_locking_offset]
  expect: {effort_self_energising: 940 N, effort_de_energising: 1060 N}
- name: block-brake-heat-while-stopping
  question:
    topic: block-brake
    marks: 10
    given: {torque: 250 N*m, drum_radius: 200 mm, speed: 100 rpm, friction: 0.35}
    find: [mean_heat]
  expect: {mean_heat: 1309 W}
- name: block-brake-stops-a-flywheel
  question:
    topic: block-brake
    marks: 10
    given:
      {effort: 400 N, lever_length: 600 mm, pivot_to_shoe: 200 mm, pivot: in-line, friction: 0.3,
       drum_diameter: 400 mm, speed: 300 rpm, rotor_mass: 200 kg, radius_of_gyration: 300 mm}
    find: [time, revolutions]
  expect: {time: 7.85398 s, revolutions: 19.635}
- name: block-brake-lever-for-a-force
  question:
    topic: block-brake
    marks: 10
    given:
      {torque: 200 N*m, drum_diameter: 400 mm, friction: 0.3, effort: 500 N, pivot_to_shoe: 150 mm, offset: 30 mm,
       pivot: below, rotation: clockwise}
    find: [lever_length]
  expect: {lever_length: 940 mm}
- name: block-brake-friction-for-a-torque
  question:
    topic: block-brake
    marks: 10
    given:
      {torque: 60 N*m, drum_diameter: 300 mm, effort: 600 N, lever_length: 500 mm, pivot_to_shoe: 200 mm,
       offset: 40 mm, rotation: de-energising}
    find: [friction]
  expect: {friction: 0.28169}
- name: block-brake-block-by-pv
  question:
    topic: block-brake
    marks: 10
    given: {power: 5 kW, speed: 300 rpm, drum_diameter: 400 mm, friction: 0.3, pv: 1 MPa*m/s, length_to_width: 1.5}
    find: [width]
  expect: {width: 105.409 mm}
- name: block-brake-on-a-geared-hoist
  question:
    topic: block-brake
    marks: 10
    given:
      {load: 500 kg, hoist_radius: 150 mm, gear_ratio: 4, drum_radius: 200 mm, friction: 0.2, pressure: 1 MPa,
       pv: 2 MPa*m/s}
    find: [normal_force, hoist_speed]
  expect: {normal_force: 4598.44 N, hoist_speed: 0.375 m/s}
- bank: examples/brake-energy
  expect: {energy: 53296 J, torque: 452.39 N*m, temperature_rise: 8.8826 K}
- name: brake-energy-of-a-car-downhill
  question:
    topic: brake-energy
    marks: 8
    given: {mass: 1200 kg, velocity: 72 km/h, distance: 50 m, slope: 5 deg, wheel_diameter: 600 mm, brakes: 4}
    find: [energy, torque_per_brake, time]
  expect: {energy: 2.913e+05 J, torque_per_brake: 436.95 N*m, time: 5 s}
- name: brake-energy-time-and-turns-to-stop
  question:
    topic: brake-energy
    marks: 8
    given: {rotor_mass: 400 kg, radius_of_gyration: 450 mm, speed: 200 rpm, torque: 320 N*m}
    find: [time, revolutions]
  expect: {time: 5.3014 s, revolutions: 8.8357}
- name: brake-energy-of-a-hoist
  question:
    topic: brake-energy
    marks: 8
    given:
      {mass: 2500 kg, velocity: 1.5 m/s, distance: 0.5 m, slope: 90 deg, hoist_diameter: 1.5 m, rotor_mass: 50 kg,
       radius_of_gyration: 0.7 m}
    find: [energy, torque]
  expect: {energy: 15124 J, torque: 22686 N*m}
- name: brake-car
  question:
    topic: brake-energy
    marks: 10
    text: >
      A 1200 kg car stops from 90 km/h in 60 m. Four 8 kg drums (460 J/kg K) share the heat; wheels are 700 mm. Find
      the energy, the torque at each wheel and the temperature rise.
    given:
      {mass: 1200 kg, velocity: 90 km/h, distance: 60 m, brakes: 4, heated_mass: 4*8 kg, specific_heat: 460
          J/kg K, wheel_diameter: 700 mm}
    find: [energy, torque_per_brake, temperature_rise]
  expect: {energy: 375000 J, torque_per_brake: 546.875 N*m, temperature_rise: 25.4755 K}
- name: brake-energy-car-on-a-slope
  question:
    topic: brake-energy
    marks: 10
    given:
      {mass: 1200 kg, velocity: 72 km/h, distance: 50 m, gradient: 1/5, wheel_diameter: 600 mm, heated_mass: 20 kg,
       specific_heat: 520 J/kg/K}
    find: [torque, temperature_rise, tyre_friction]
  expect: {torque: 2146.32 N*m, temperature_rise: 34.3962 K, tyre_friction: 0.620279}
- name: brake-energy-solid-disc
  question:
    topic: brake-energy
    marks: 10
    given: {disc_diameter: 1 m, disc_thickness: 200 mm, density: 7200 kg/m^3, speed: 350 rpm, time: 1.5 s}
    find: [energy, torque]
  expect: {energy: 94956.7 J, torque: 3454.36 N*m}
- name: brake-energy-weight-given
  question:
    topic: brake-energy
    marks: 10
    given: {weight: 13.5 kN, velocity: 95 km/h, deceleration: 4.905 m/s^2, wheel_diameter: 750 mm, brakes: 4}
    find: [energy_per_brake, torque_per_brake]
  expect: {energy_per_brake: 119789 J, torque_per_brake: 632.812 N*m}
- name: brake-energy-hoist-lowering
  question:
    topic: brake-energy
    marks: 10
    given:
      {mass: 2500 kg, velocity: 1.5 m/s, distance: 0.5 m, slope: 90 deg, wheel_diameter: 1.5 m, rotor_mass: 50 kg,
       radius_of_gyration: 0.7 m}
    find: [torque]
  expect: {torque: 22686 N*m}
- name: brake-energy-stop-in-turns
  question:
    topic: brake-energy
    marks: 10
    given: {rotor_mass: 100 kg, radius_of_gyration: 350 mm, speed: 720 rpm, revolutions: 40}
    find: [torque, time]
  expect: {torque: 138.544 N*m, time: 6.66667 s}
- name: brake-energy-slowed-not-stopped
  question:
    topic: brake-energy
    marks: 10
    given: {inertia: 20 kg*m^2, speed: 600 rpm, final_speed: 200 rpm, time: 4 s}
    find: [torque, energy]
  expect: {torque: 209.44 N*m, energy: 35091.9 J}
- name: brake-energy-distance-from-friction
  question:
    topic: brake-energy
    marks: 10
    given: {velocity: 20 m/s, tyre_friction: 0.6}
    find: [distance]
  expect: {distance: 33.9789 m}
- name: brake-energy-rotating-share
  question:
    topic: brake-energy
    marks: 10
    given: {mass: 1100 kg, velocity: 65 km/h, time: 4 s, wheel_radius: 220 mm, rotation_share: 10 %, brakes: 4}
    find: [energy_per_brake, torque_per_brake]
  expect: {energy_per_brake: 49308 J, torque_per_brake: 300.399 N*m}
- bank: examples/differential-band-brake
  expect: {effort_clockwise: 100.88 N, effort_anticlockwise: 933.38 N, self_locking_arm_clockwise: 49.953 mm}
- name: differential-band-brake-torque-from-the-force
  question:
    topic: differential-band-brake
    marks: 8
    given:
      {effort: 220 N, lever_length: 200 mm, band_arm: 100 mm, other_arm: 50 mm, wrap: 180 deg, friction: 0.2,
       drum_diameter: 150 mm, rotation: clockwise}
    find: [torque, self_locking_friction]
  expect: {torque: 459.71 N*m, self_locking_friction: 0.22064}
- name: additive-band-brake-design
  question:
    topic: differential-band-brake
    marks: 8
    given:
      {torque: 1 kN*m, drum_diameter: 500 mm, wrap: 270 deg, friction: 0.3, band_arm: 60 mm, other_arm: 60 mm,
       lever_length: 800 mm, stress: 60 MPa, lever_kind: additive}
    find: design
  expect: {effort: 492.85 N, least_width: 29.365 mm}
- name: differential-band-brake-for-a-winch
  question:
    topic: differential-band-brake
    marks: 10
    given:
      {load: 20 kN, hoist_diameter: 400 mm, drum_diameter: 800 mm, friction: 0.3, wrap: 240 deg, band_arm: 200 mm,
       other_arm: 40 mm, lever_length: 1000 mm}
    find: [effort, self_locking_friction]
  expect: {effort: 236.54 N, self_locking_friction: 0.38422}
- name: band-differential
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band laps 210 degrees of a 150 mm drum, friction 0.3. The slack arm is 100 mm, the tight arm 25
      mm and assists; 220 N acts at 200 mm. Find the torque and the tight arm for self-locking.
    given:
      {wrap: 210 deg, drum_diameter: 150 mm, friction: 0.3, slack_arm: 100 mm, tight_arm: 25 mm, effort: 220
          N, lever_length: 200 mm}
    find: [torque, self_locking_arm]
  expect: {torque: 265.127 N*m, self_locking_arm: 33.3018 mm}
- name: band-lock
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band laps 240 degrees with arms of 150 and 50 mm. What friction needs no effort?
    given: {wrap: 240 deg, slack_arm: 150 mm, tight_arm: 50 mm, effort: 0 N}
    find: [friction]
  expect: {friction: 0.262274}
- name: band-lock-arm
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band laps 200 degrees, friction 0.3, with a slack arm of 120 mm. Find the tight arm at which no
      effort is needed.
    given: {wrap: 200 deg, friction: 0.3, slack_arm: 120 mm, effort: 0 N}
    find: [tight_arm]
  expect: {tight_arm: 42.1104 mm}
- name: band-lock-wrap
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band has arms of 120 and 40 mm and friction 0.3. Find the lap at which no effort is needed.
    given: {friction: 0.3, slack_arm: 120 mm, tight_arm: 40 mm, effort: 0 N}
    find: [wrap]
  expect: {wrap: 209.819 deg}
- name: differential-band-brake-both-ways
  question:
    topic: differential-band-brake
    marks: 10
    given:
      {torque: 350 N*m, drum_diameter: 500 mm, wrap: 225 deg, friction: 0.3, band_arm: 150 mm, other_arm: 35 mm,
       lever_length: 500 mm, rotation: [clockwise, anticlockwise]}
    find: [effort]
  expect: {effort_clockwise: 45.2265 N, effort_anticlockwise: 563.226 N}
- name: differential-band-brake-torque-from-force
  question:
    topic: differential-band-brake
    marks: 10
    given:
      {effort: 220 N, lever_length: 200 mm, band_arm: 100 mm, other_arm: 50 mm, rotation: tight-end, wrap: 180 deg,
       friction: 0.4, drum_diameter: 150 mm}
    find: [torque, self_locking_arm]
  expect: {torque: 27.5248 N*m, self_locking_arm: 351.359 mm}
- name: differential-band-brake-holds-a-hoist
  question:
    topic: differential-band-brake
    marks: 10
    given:
      {load: 20 kN, hoist_diameter: 300 mm, drum_diameter: 800 mm, wrap: 250 deg, friction: 0.25, slack_arm: 160 mm,
       tight_arm: 40 mm, lever_length: 900 mm}
    find: [effort]
  expect: {effort: 172.549 N}
- name: differential-band-brake-two-way-lever
  question:
    topic: differential-band-brake
    marks: 10
    given:
      {lever_kind: additive, band_arm: 80 mm, other_arm: 80 mm, lever_length: 700 mm, wrap: 270 deg, friction: 0.25,
       power: 15 kW, speed: 250 rpm, drum_radius: 250 mm}
    find: [effort]
  expect: {effort: 494.932 N}
- bank: examples/disc-brake
  expect: {axial_force: 10942 N, max_pressure: 1.9554 MPa, fluid_pressure: 6.8801 MPa}
- name: disc-brake-angle-of-a-new-pad
  question:
    topic: disc-brake
    marks: 8
    given:
      {torque: 1500 N*m, outer_radius: 150 mm, inner_radius: 100 mm, friction: 0.35, mean_pressure: 2 MPa,
       theory: uniform-pressure}
    find: [pad_angle]
  expect: {pad_angle: 77.543 deg}
- name: disc-brake-with-circular-pads
  question:
    topic: disc-brake
    marks: 8
    given: {pads: 6, pad_radius: 25 mm, pad_distance: 125 mm, mean_pressure: 2 MPa, friction: 0.35}
    find: [torque]
  expect: {torque: 998.88 N*m}
- name: disc-brake-inner-radius
  question:
    topic: disc-brake
    marks: 8
    given: {torque: 550 N*m, outer_radius: 125 mm, pad_angle: 90 deg, friction: 0.25, pressure: 2 MPa}
    find: [inner_radius]
  expect: {inner_radius: 87.083 mm}
- name: disc-pads
  question:
    topic: disc-brake
    marks: 10
    text: >
      Two annular pads of radii 100 and 150 mm give 1500 N m at a uniform 2 MPa with friction 0.35. Find the force on
      each and the pad angle.
    given:
      {pads: 2, inner_radius: 100 mm, outer_radius: 150 mm, torque: 1500 N m, pressure: 2 MPa, theory: uniform-pressure,
        friction: 0.35}
    find: [axial_force, pad_angle]
  expect: {axial_force: 16917.3 N, pad_angle: 77.5432 deg}
- name: disc-brake-pad-angle
  question:
    topic: disc-brake
    marks: 10
    given:
      {torque: 1500 N*m, outer_radius: 150 mm, inner_radius: 100 mm, friction: 0.35, mean_pressure: 2 MPa,
       theory: uniform-pressure}
    find: [pad_angle]
  expect: {pad_angle: 77.5432 deg}
- name: double-shoe-brake-spring-and-width
  question:
    topic: double-shoe-brake
    marks: 8
    given:
      {torque: 1400 N*m, drum_diameter: 350 mm, shoe_angle: 100 deg, friction: 0.4, pivot_to_shoe: 200 mm,
       lever_length: 450 mm, pivot_height: 40 mm, pressure: 0.3 MPa}
    find: [spring_force, width]
  expect: {effort: 3596.3 N, width: 144.34 mm}
- name: double-shoe-brake-design
  question:
    topic: double-shoe-brake
    marks: 8
    given:
      {torque: 1400 N*m, drum_diameter: 350 mm, shoe_angle: 100 deg, friction: 0.4, pivot_to_shoe: 200 mm,
       lever_length: 450 mm, offset: 135 mm, pressure: 0.3 MPa}
    find: design
  expect: {least_width: 144.34 mm}
- name: double-shoe-brake-pivots-outside
  question:
    topic: double-shoe-brake
    marks: 8
    given:
      {effort: 800 N, drum_radius: 150 mm, friction: 0.3, pivot_to_shoe: 200 mm, shoe_to_effort: 250 mm,
       pivot_height: 190 mm, pivots: outside}
    find: [torque]
  expect: {torque: 162.59 N*m}
- name: double-shoe-brake-shoe-spring-and-width
  question:
    topic: double-shoe-brake
    marks: 10
    given:
      {torque: 1400 N*m, drum_diameter: 350 mm, shoe_angle: 100 deg, friction: 0.4, lever_length: 450 mm,
       pivot_to_shoe: 200 mm, offset: 135 mm, pressure: 0.3 MPa}
    find: [effort, width]
  expect: {effort: 3596.29 N, width: 144.339 mm}
- bank: examples/internal-shoe-brake
  expect: {effort: 2814.8 N, torque: 636.4 N*m}
- name: internal-shoe-brake-at-equal-pressures
  question:
    topic: internal-shoe-brake
    marks: 8
    given:
      {drum_radius: 150 mm, hinge_distance: 110 mm, lever_length: 200 mm, width: 35 mm, start_angle: 25 deg,
       end_angle: 125 deg, pressure: 0.4 MPa, friction: 0.4, shoes: equal-pressure}
    find: [effort, trailing_effort, torque]
  expect: {effort: 681.88 N, trailing_effort: 2319 N, torque: 372.93 N*m}
- name: internal-shoe-brake-width-for-a-torque
  question:
    topic: internal-shoe-brake
    marks: 8
    given:
      {drum_radius: 125 mm, hinge_distance: 100 mm, lever_length: 190 mm, torque: 500 N*m, start_angle: 10 deg,
       end_angle: 120 deg, pressure: 1 MPa, friction: 0.3}
    find: [width, effort]
  expect: {width: 48.695 mm, effort: 2604.9 N}
- name: internal-shoe-brake-two-short-leading-shoes
  question:
    topic: internal-shoe-brake
    marks: 8
    given:
      {drum_diameter: 280 mm, hinge_distance: 110 mm, lever_length: 200 mm, width: 40 mm, start_angle: 10 deg,
       end_angle: 80 deg, effort: 1500 N, friction: 0.35, shoes: two-leading}
    find: [max_pressure, torque, self_locking_friction]
  expect: {max_pressure: 1.1586 MPa, torque: 523.7 N*m, self_locking_friction: 1.0859}
- name: shoe-inverse
  question:
    topic: internal-shoe-brake
    marks: 10
    text: >
      Leading and trailing shoes in a 300 mm drum are hinged 120 mm from the axis, lined from 10 to 130 degrees, 45 mm
      wide, friction 0.3, force arm 220 mm. For 572 N m find the greatest pressure, force and both moments.
    given:
      {drum_diameter: 300 mm, hinge_distance: 120 mm, start_angle: 10 deg, end_angle: 130 deg, width: 45
          mm, friction: 0.3, lever_length: 220 mm, torque: 572 N m}
    find: [max_pressure, effort, friction_moment, normal_moment]
  expect: {max_pressure: 0.8 MPa, effort: 2509.69 N, friction_moment: 341.397 N*m, normal_moment: 893.53 N*m}
- name: internal-shoe-brake-hinge-reactions
  question:
    topic: internal-shoe-brake
    marks: 10
    given:
      {drum_diameter: 300 mm, hinge_distance: 122.7 mm, end_angle: 126 deg, width: 32 mm, max_pressure: 1 MPa,
       friction: 0.32, lever_length: 212 mm, force_angle: 24 deg}
    find: [effort, hinge_reaction, trailing_reaction]
  expect: {effort: 2280.57 N, hinge_reaction: 5039.92 N, trailing_reaction: 864.418 N}
- name: internal-shoe-brake-forces-at-equal-pressure
  question:
    topic: internal-shoe-brake
    marks: 10
    given:
      {shoes: equal-pressure, drum_radius: 150 mm, hinge_distance: 110.34 mm, start_angle: 25 deg, end_angle: 125 deg,
       width: 35 mm, max_pressure: 0.4 MPa, friction: 0.4, lever_length: 200 mm}
    find: [torque, effort, trailing_effort]
  expect: {torque: 372.931 N*m, effort: 686.834 N, trailing_effort: 2323.3 N}
- name: internal-shoe-brake-torque-from-force
  question:
    topic: internal-shoe-brake
    marks: 10
    given:
      {drum_radius: 150 mm, hinge_distance: 110.34 mm, start_angle: 25 deg, end_angle: 125 deg, width: 35 mm,
       effort: 1000 N, friction: 0.4, lever_length: 200 mm}
    find: [torque]
  expect: {torque: 351.744 N*m}
- name: internal-shoe-brake-width-for-a-torque-2
  question:
    topic: internal-shoe-brake
    marks: 10
    given:
      {drum_radius: 150 mm, hinge_distance: 110.34 mm, start_angle: 25 deg, end_angle: 125 deg, max_pressure: 1 MPa,
       torque: 400 N*m, friction: 0.4, lever_length: 200 mm}
    find: [width, effort]
  expect: {width: 23.1798 mm, effort: 1137.19 N}
- bank: examples/long-shoe-brake
  expect: {effort: 2300.8 N, torque: 322.72 N*m}
- name: long-shoe-brake-either-way-round
  question:
    topic: long-shoe-brake
    marks: 8
    given:
      {drum_radius: 150 mm, hinge_distance: 200 mm, lever_length: 450 mm, width: 50 mm, start_angle: 30 deg,
       lining_angle: 90 deg, friction: 0.3, torque: 250 N*m, shoes: [leading, trailing]}
    find: [effort]
  expect: {effort_leading: 1782.3 N, effort_trailing: 2622.3 N}
- name: long-shoe-brake-pair
  question:
    topic: long-shoe-brake
    marks: 8
    given:
      {drum_radius: 150 mm, hinge_distance: 200 mm, lever_length: 450 mm, width: 50 mm, start_angle: 30 deg,
       end_angle: 120 deg, friction: 0.3, effort: 2 kN, shoes: leading-trailing}
    find: [torque]
  expect: {torque: 471.2 N*m}
- bank: examples/pivoted-shoe-brake
  expect: {torque: 827.33 N*m, normal_force: 9828.5 N, pivot_distance: 168.35 mm}
- name: pivoted-shoe-brake-width
  question:
    topic: pivoted-shoe-brake
    marks: 8
    given: {drum_radius: 150 mm, shoes: 2, torque: 600 N*m, shoe_angle: 100 deg, friction: 0.25, pressure: 0.6 MPa}
    find: [width]
  expect: {width: 58.018 mm}
- name: pivoted-shoe-brake-from-its-force
  question:
    topic: pivoted-shoe-brake
    marks: 8
    given: {drum_radius: 150 mm, normal_force: 5 kN, shoe_angle: 100 deg, friction: 0.25}
    find: [torque]
  expect: {torque: 210.44 N*m}
- name: pivoted-shoe-brake-two-shoes
  question:
    topic: pivoted-shoe-brake
    marks: 10
    given: {drum_radius: 300 mm, shoe_angle: 100 deg, friction: 0.2, max_pressure: 0.5 MPa, width: 100 mm, shoes: 2}
    find: [pivot_distance, torque]
  expect: {pivot_distance: 336.706 mm, torque: 2757.76 N*m}
- name: prony-brake-with-a-tare
  question:
    topic: prony-brake
    marks: 8
    given: {force: 260 N, tare: 20 N, arm_length: 750 mm, speed: 1200 rpm, input_power: 28 kW}
    find: [power, efficiency]
  expect: {power: 22.619 kW, efficiency: 80.784 percent}
- name: prony-brake-mass-to-balance
  question:
    topic: prony-brake
    marks: 8
    given: {power: 5 kW, arm_length: 1 m, speed: 400 rpm}
    find: [mass]
  expect: {mass: 12.168 kg}
- name: rope-brake-power
  question:
    topic: prony-brake
    marks: 8
    given: {load: 600 N, spring_balance: 150 N, drum_diameter: 1.2 m, rope_diameter: 12.5 mm, speed: 200 rpm}
    find: [power]
  expect: {power: 5.7138 kW}
- name: self-locking-friction-beside-both-rotations
  question:
    topic: differential-band-brake
    marks: 10
    given:
      {drum_diameter: 400 mm, wrap: 230 deg, friction: 0.3, torque: 450 N*m, other_arm: 30 mm, band_arm: 140 mm,
       lever_length: 550 mm, rotation: [clockwise, anticlockwise]}
    find: [effort, self_locking_friction]
  expect: {effort_clockwise: 70.046 N, effort_anticlockwise: 765.5 N, self_locking_friction: 0.38374}
- name: caliper-actuating-force
  question:
    topic: disc-brake
    marks: 6
    given: {inner_radius: 100 mm, outer_radius: 150 mm, pad_angle: 70 deg, friction: 0.35, max_pressure: 1.5 MPa}
    find: [actuating_force, torque]
  expect: {axial_force: 9163 N, torque: 801.76 N*m}
