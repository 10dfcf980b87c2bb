# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- name: flat-belt-unlike-pulleys
  question:
    topic: flat-belt
    marks: 10
    given:
      {power: 20 kW, driver_diameter: 300 mm, driven_diameter: 800 mm, speed: 1000 rpm, centre_distance: 3 m,
       friction: 0.35, larger_friction: 0.25, thickness: 8 mm, stress: 2.5 MPa, density: 1000 kg/m^3}
    find: [tension_ratio, width]
  expect: {tension_ratio: 2.2867, width: 125.53 mm}
- name: flat-belt-by-weight
  question:
    topic: flat-belt
    marks: 10
    given:
      {power: 10 kW, driver_diameter: 250 mm, speed: 1440 rpm, lap: 165 deg, friction: 0.3, thickness: 6 mm,
       stress: 2 MPa, specific_weight: 9.7 kN/m^3}
    find: [width]
  expect: {width: 92.706 mm}
- name: flat-belt-with-overload
  question:
    topic: flat-belt
    marks: 10
    given:
      {power: 10 kW, service_factor: 1.3, driver_diameter: 250 mm, speed: 1440 rpm, lap: 165 deg, friction: 0.3,
       thickness: 6 mm, stress: 2 MPa, density: 970 kg/m^3}
    find: [design]
  expect: {least_width: 120.03 mm}
- name: flat-belt-speed-at-its-middle
  question:
    topic: flat-belt
    marks: 10
    given:
      {driver_diameter: 250 mm, speed: 1440 rpm, thickness: 8 mm, velocity_formula: mid-belt, tight_tension: 900 N,
       slack_tension: 400 N}
    find: [velocity, power]
  expect: {velocity: 19.453 m/s, power: 9.7264 kW}
- name: flat-belt-friction-from-speed
  question:
    topic: flat-belt
    marks: 10
    given: {driver_diameter: 250 mm, speed: 1440 rpm, friction_formula: barth, lap: 170 deg, tight_tension: 1 kN}
    find: [friction, power]
  expect: {friction: 0.50681, power: 14.659 kW}
- name: flat-belt-best-for-its-initial-tension
  question:
    topic: flat-belt
    marks: 10
    given:
      {initial_tension: 1200 N, mass_per_length: 0.9 kg/m, lap: 160 deg, friction: 0.3,
       runs_at: best-for-initial-tension}
    find: [velocity, power]
  expect: {velocity: 21.082 m/s, power: 13.357 kW}
- name: flat-belt-torques-and-efficiency
  question:
    topic: flat-belt
    marks: 10
    given:
      {driver_diameter: 1.2 m, driven_diameter: 0.5 m, centre_distance: 4 m, mass_per_length: 0.9 kg/m,
       max_tension: 1855 N, friction: 0.3, driver_speed: 200 rpm, slip: 6.25 %}
    find: [torque, driven_torque, power, power_lost, efficiency]
  expect: {torque: 605.65 N*m, driven_torque: 252.35 N*m, power: 12.685 kW, efficiency: 93.75 percent}
- name: flat-belt-centres-for-a-length
  question:
    topic: flat-belt
    marks: 10
    given: {driver_diameter: 200 mm, driven_diameter: 500 mm, length: 4 m}
    find: [centre_distance]
  expect: {centre_distance: 1442.4 mm}
- name: flat-belt-equal-pulleys
  question:
    topic: flat-belt
    marks: 10
    given: {driver_diameter: 400 mm, driven_diameter: 400 mm, speed: 600 rpm, friction: 0.28, max_tension: 1500 N}
    find: [power]
  expect: {power: 11.028 kW}
- name: flat-belt-from-initial-tension
  question:
    topic: flat-belt
    marks: 10
    given: {pulley: 600 mm, speed: 200 rpm, initial_tension: 1.5 kN, lap: 160 deg, friction: 0.25}
    find: [power]
  expect: {power: 6.3249 kW}
- name: flat-belt-polyamide
  question:
    topic: flat-belt
    marks: 10
    given:
      {power: 15 hp, service_factor: 1.25, design_factor: 1.1, driver_diameter: 6 inch, driven_diameter: 18 inch,
       centre_distance: 8 ft, speed: 1750 rpm, width: 6 inch, thickness: 0.13 inch, density: 0.042 lb/inch^3,
       tension_per_width: 100 lbf/inch, pulley_factor: 0.7, initial_tension_formula: driving}
    find: [centrifugal_tension, max_tension, slack_total, initial_tension, friction]
  expect:
    {centrifugal_tension: 25.647 lbf, max_tension: 420 lbf, slack_total: 172.4 lbf, initial_tension: 270.55 lbf,
     friction: 0.32769}
- name: belt-at-a-given-speed
  question:
    topic: flat-belt
    marks: 10
    given:
      {power: 110 kW, driver_diameter: 0.9 m, driven_diameter: 1.2 m, centre_distance: 3.6 m, velocity: 25 m/s,
       friction: 0.3, slip: 1.2 %, stress: 2.5 MPa, thickness: 15 mm, density: 1000 kg/m^3}
    find: design
  expect: {least_width: 260.54 mm}
- name: belt-with-no-pulley-given
  question:
    topic: flat-belt
    marks: 10
    given:
      {power: 10 kW, driver_speed: 1440 rpm, driven_speed: 480 rpm, centre_distance: 2 m, stress: 2 MPa,
       density: 1000 kg/m^3, friction: 0.3, thickness: 6 mm}
    find: design
  expect: {driver_diameter: 240 mm, least_width: 94.752 mm}
- name: power-from-initial-tension
  question:
    topic: flat-belt
    marks: 10
    given:
      {initial_tension: 2000 N, friction: 0.3, lap: 150 deg, driver_radius: 200 mm, driver_speed: 500 rpm}
    find: power
  expect: {power: 15.653 kW}
- name: worked-belt-power
  question:
    topic: flat-belt
    marks: 8
    text: >
      A belt 250 by 9.75 mm of density 980 kg/m3 runs on a 900 mm pulley at 336 rpm, lapping 120 degrees with
      friction 0.35, at 2 MPa. Find the centrifugal tension and the power.
    given:
      {width: 250 mm, thickness: 9.75 mm, density: 980 kg/m^3, pulley_diameter: 900 mm, speed: 336 rpm,
       lap: 120 deg, friction: 0.35, stress: 2 MPa}
    find: [centrifugal_tension, power]
  expect:
    {centrifugal_tension: 598.869 N, power: 35.1772 kW}
- name: worked-belt-width
  question:
    topic: flat-belt
    marks: 8
    text: >
      A 300 mm pulley at 900 rpm drives one at 225 rpm 3 m away by an open belt 10 mm thick, of 1000 kg/m3, at 2.5
      MPa; friction 0.3; 20 kW. Find the width and length.
    given:
      {driver_diameter: 300 mm, driver_speed: 900 rpm, driven_speed: 225 rpm, centre_distance: 3 m,
       thickness: 10 mm, density: 1000 kg/m^3, stress: 2.5 MPa, friction: 0.3, power: 20 kW}
    find: [width, length]
  expect:
    {width: 107.246 mm, length: 8423.69 mm}
- name: worked-belt-initial
  question:
    topic: flat-belt
    marks: 8
    text: >
      A belt set to 2 kN laps 165 degrees of a 400 mm pulley at 500 rpm; friction 0.3. Find both tensions and the
      power.
    given:
      {initial_tension: 2 kN, lap: 165 deg, pulley_diameter: 400 mm, speed: 500 rpm, friction: 0.3}
    find: [tight_tension, slack_tension, power]
  expect:
    {tight_tension: 2813.93 N, slack_tension: 1186.07 N, power: 17.0469 kW}
- name: worked-belt-slip
  question:
    topic: flat-belt
    marks: 8
    text: >
      A 750 mm pulley at 150 rpm drives a 450 mm one by a belt 5 mm thick, with 3 % slip. Find the driven speed.
    given:
      {driver_diameter: 750 mm, driver_speed: 150 rpm, driven_diameter: 450 mm, thickness: 5 mm, slip: 3 %,
       speed_formula: thickness}
    find: [driven_speed]
  expect:
    {driven_speed: 241.434 rpm}
- bank: examples/flat-belt-selection
  expect: {lap_factor: 1.0522, ply_width: 346.05 mm, least_width: 86.513 mm, width: 90 mm, length: 5999.2 mm}
- name: flat-belt-rated-at-ten-metres-a-second
  question:
    topic: flat-belt-selection
    marks: 10
    given:
      {power: 10 kW, load_correction_factor: 1.2, driver_diameter: 400 mm, driver_speed: 720 rpm, arc_factor: 1.08,
       pulley_factor: 0.8, rating: 0.0289 kW/mm, rated_velocity: 10 m/s, plies: 5}
    find: [corrected_power, width]
  expect: {corrected_power: 16.2 kW, width: 74.346 mm}
- name: flat-belt-crossed-what-it-carries
  question:
    topic: flat-belt-selection
    marks: 10
    given:
      {drive: crossed, driver_diameter: 300 mm, driven_diameter: 600 mm, centre_distance: 3 m, speed: 960 rpm,
       belting: fort, plies: 4, width: 100 mm, service_factor: 1.3}
    find: [power]
  expect: {power: 14.159 kW}
- name: flat-belt-pulleys-for-a-speed
  question:
    topic: flat-belt-selection
    marks: 10
    given:
      {power: 15 kW, service_factor: 1.2, driver_speed: 1440 rpm, driven_speed: 480 rpm, velocity: 18 m/s,
       centre_distance: 2 m}
    choose: {driver_diameter: standard}
    find: [design]
  expect: {calculated_driver_diameter: 238.73 mm, driver_diameter: 250 mm, driven_diameter: 750 mm}
- name: flat-belt-with-no-pulleys-given
  question:
    topic: flat-belt-selection
    marks: 10
    given: {power: 15 kW, velocity: 18 m/s, lap: 170 deg}
    find: [design]
  expect: {least_width: 93.277 mm, width: 100 mm}
- name: pulley-arms-of-another-ellipse
  question:
    topic: pulley
    marks: 10
    given: {diameter: 900 mm, power: 15 kW, speed: 400 rpm, arms: 6, axis_ratio: 2.5, arm_stress: 14 MPa}
    find: [minor_axis, major_axis]
  expect: {minor_axis: 24.041 mm}
- name: pulley-arms-from-tensions
  question:
    topic: pulley
    marks: 10
    given:
      {diameter: 800 mm, tight_tension: 2400 N, slack_tension: 900 N, arms: 4, ultimate_strength: 200 MPa,
       factor_of_safety: 8}
    find: [torque, minor_axis]
  expect: {torque: 600 N*m, minor_axis: 31.264 mm}
- name: pulley-arms-taper
  question:
    topic: pulley
    marks: 10
    given: {diameter: 600 mm, torque: 500 N*m, arms: 4, arm_stress: 15 MPa}
    find: [major_axis, major_axis_at_rim]
  expect: {major_axis_at_rim: 46.509 mm}
- name: arms-keep-the-assumed-ellipse
  question:
    topic: pulley
    marks: 6
    given: {diameter: 900 mm, power: 7.5 kW, speed: 200 rpm, arms: 6}
    find: arm_section
  expect: {least_minor_axis: 27.263 mm, minor_axis: 28 mm, major_axis: 56 mm}
- name: worked-pulley-rim
  question:
    topic: pulley
    marks: 8
    text: >
      A 900 mm cast iron pulley (7200 kg/m3) with six elliptical arms carries 15 kW at 240 rpm at 15 MPa. Find the
      rim stress and both axes (2:1).
    given:
      {diameter: 900 mm, density: 7200 kg/m^3, arms: 6, power: 15 kW, speed: 240 rpm, arm_stress: 15 MPa,
       axis_ratio: 2}
    find: [rim_stress, minor_axis, major_axis]
  expect:
    {rim_stress: 0.920953 MPa, minor_axis: 32.3241 mm, major_axis: 64.6482 mm}
- name: pulley-safe-speed
  question:
    topic: pulley
    marks: 10
    given: {diameter: 1.2 m, rim_stress: 5 MPa, density: 7250 kg/m^3}
    find: speed
  expect: {speed: 417.961 rpm}
- name: pulley-arm-stress
  question:
    topic: pulley
    marks: 10
    given: {power: 12 kW, speed: 250 rpm, arms: 6, minor_axis: 28 mm, major_axis: 63 mm}
    find: arm_stress
  expect: {arm_stress: 14.004 MPa}
- name: pulley-double-belt
  question:
    topic: pulley
    marks: 10
    given: {power: 18 kW, speed: 360 rpm, diameter: 800 mm, belt_width: 160 mm, belt: double, shaft_diameter: 45 mm, arm_length: from-hub,
      arm_stress: 14 MPa}
    find: design
  expect: {face_width: 185 mm, rim_thickness: 10 mm, hub_length: 123.333 mm, least_minor_axis: 29.5076 mm}
- name: chain-tension-at-its-rating
  question:
    topic: roller-chain
    marks: 10
    given:
      {teeth: 17, pitch: 15.875 mm, speed: 1000 rpm, rating: 8.05 kW, strands: 2, service_factor: 1.3,
       breaking_load: 44.4 kN}
    find: [capacity, pull, factor_of_safety]
  expect: {capacity: 10.527 kW, pull: 2340.4 N, factor_of_safety: 18.971}
- name: chain-from-the-rating-table
  question:
    topic: roller-chain
    marks: 10
    given:
      {power: 15 kW, driver_speed: 1400 rpm, driven_speed: 350 rpm, teeth: 17, shock: moderate, prime_mover: motor,
       ratings: table}
    find: [design, mounting_distance]
  expect:
    {service_factor: 1.3, required_rating: 19.5 kW, chain: 16B, links: 124, actual_centre_distance: 1014.1 mm,
     mounting_distance: 1012.1 mm}
- name: chain-with-three-service-factors
  question:
    topic: roller-chain
    marks: 10
    given:
      {power: 15 kW, driver_speed: 1000 rpm, driven_speed: 350 rpm, teeth: 25, load_factor: 1.5,
       lubrication_factor: 1, hours_factor: 1.25, pitch: 19.05 mm, breaking_load: 59 kN}
    find: [design_power, velocity, pull, factor_of_safety]
  expect: {design_power: 28.125 kW, pull: 1889.8 N, factor_of_safety: 31.221}
- name: chain-how-many-strands
  question:
    topic: roller-chain
    marks: 10
    given:
      {power: 12 kW, speed: 960 rpm, teeth: 21, pitch: 15.875 mm, service_factor: 1.4, strand_breaking_load: 22.2 kN,
       working_factor: 11.7}
    find: [allowable_pull, strands_needed, largest_pitch]
  expect: {allowable_pull: 1897.4 N, strands_needed: 1.6599, largest_pitch: 23.947 mm}
- name: chain-by-the-data-handbook
  question:
    topic: roller-chain
    marks: 10
    given:
      {power: 12 kW, speed: 960 rpm, ratio: 3, teeth: 21, service_factor: 1.4, working_factor: 11.7,
       centre_distance: 800 mm}
    find: [design]
  expect: {chain: 12B, strands_needed: 1.0589, strands: 2, calculated_links: 127.05}
- name: chain-sprocket-teeth
  question:
    topic: roller-chain
    marks: 10
    given: {chain: 12B, teeth: 21}
    find: [driver_diameter, greatest_top_diameter, least_top_diameter, seating_radius, flank_radius, tooth_width]
  expect:
    {greatest_top_diameter: 139.56 mm, least_top_diameter: 133.34 mm, seating_radius: 6.1745 mm,
     flank_radius: 46.638 mm, tooth_width: 11.096 mm}
- name: chain-from-a-pitch-circle
  question:
    topic: roller-chain
    marks: 10
    given: {driver_speed: 240 rpm, driven_speed: 120 rpm, teeth: 20, driven_diameter: 600 mm, centre_distance: 800 mm}
    find: [driven_teeth, pitch, links, length]
  expect: {pitch: 47.075 mm, links: 64.584, length: 3040.3 mm}
- name: chain-links-chosen
  question:
    topic: roller-chain
    marks: 10
    given: {pitch: 12.7 mm, teeth: 19, driven_teeth: 57, centre_distance: 500 mm}
    choose: {links: 120}
    find: [even_links]
  expect: {calculated_links: 117.67, actual_centre_distance: 514.97 mm}
- name: chain-in-us-units
  question:
    topic: roller-chain
    marks: 10
    given:
      {power: 90 hp, speed: 300 rpm, ratio: 2, teeth: 17, service_factor: 1.3, design_factor: 1.5, strands: 3,
       centre_pitches: 25}
    find: [design]
  expect: {required_rating: 70.2 hp, chain: 28A, rating: 72.393 hp, links: 76}
- name: worked-chain-sprockets
  question:
    topic: roller-chain
    marks: 8
    text: >
      A chain of 15.875 mm pitch and 22.2 kN breaking load joins sprockets of 19 and 57 teeth, carrying 7.5 kW at
      960 rpm. Find the pitch diameters, chain speed, pull and factor of safety.
    given:
      {pitch: 15.875 mm, breaking_load: 22.2 kN, driver_teeth: 19, driven_teeth: 57, power: 7.5 kW,
       speed: 960 rpm}
    find: [driver_diameter, driven_diameter, velocity, pull, factor_of_safety]
  expect:
    {driver_diameter: 96.4491 mm, driven_diameter: 288.177 mm, velocity: 4.826 m/s, pull: 1554.08 N,
     factor_of_safety: 14.285}
- bank: examples/rope-drive
  expect: {power_per_rope: 24.918 kW, least_ropes: 12.04, ropes: 13}
- name: ropes-sized-by-girth
  question:
    topic: rope-drive
    marks: 10
    given:
      {power: 600 kW, ropes: 15, pulley: 4 m, speed: 90 rpm, lap: 160 deg, friction: 0.25,
       mass_coefficient: 53 kg/m^3, tension_coefficient: 122 kN/m^2}
    find: [girth, rope_diameter, initial_tension]
  expect: {girth: 156.61 mm, rope_diameter: 49.849 mm, initial_tension: 1931.1 N}
- name: ropes-at-their-best-speed
  question:
    topic: rope-drive
    marks: 10
    given: {ropes: 15, pulley: 3.6 m, lap: 170 deg, friction: 0.28, mass_per_length: 1.5 kg/m, max_tension: 960 N}
    find: [best_speed, max_power]
  expect: {best_speed: 77.487 rpm, max_power: 124.22 kW}
- name: worked-rope-count
  question:
    topic: rope-drive
    marks: 8
    text: >
      Ropes of 1.5 kg/m, good for 2400 N, carry 600 kW from a 4 m pulley at 90 rpm; lap 160 degrees, groove 45
      degrees, friction 0.28. How many?
    given:
      {mass_per_length: 1.5 kg/m, max_tension: 2400 N, power: 600 kW, pulley_diameter: 4 m, speed: 90 rpm,
       lap: 160 deg, groove_angle: 45 deg, friction: 0.28}
    choose: {ropes: standard}
    find: [power_per_rope, ropes]
  expect:
    {power_per_rope: 30.6315 kW, ropes: 20}
- name: v-belts-on-equal-pulleys
  question:
    topic: v-belt
    marks: 10
    given:
      {driver_diameter: 300 mm, driven_diameter: 300 mm, groove_angle: 30 deg, belts: 2, area: 750 mm^2,
       density: 1200 kg/m^3, stress: 7 MPa, friction: 0.12, speed: 1500 rpm}
    find: [power]
  expect: {power: 171.69 kW}
- name: v-belt-by-weight
  question:
    topic: v-belt
    marks: 10
    given:
      {power: 22 kW, driver_diameter: 250 mm, driver_speed: 1000 rpm, driven_speed: 400 rpm, centre_distance: 1 m,
       weight_per_length: 3.43 N/m, max_tension: 520 N, friction: 0.28, groove_angle: 38 deg}
    find: [design]
  expect: {least_belts: 4.0265}
- name: v-belt-from-a-speed-limit
  question:
    topic: v-belt
    marks: 10
    given:
      {power: 90 kW, driver_speed: 750 rpm, driven_speed: 250 rpm, velocity: 1600 m/min, centre_distance: 2.5 m,
       area: 375 mm^2, density: 1000 kg/m^3, stress: 2.5 MPa, groove_angle: 35 deg, friction: 0.25}
    find: [driver_diameter, belts, length]
  expect: {driver_diameter: 679.06 mm, belts: 5.691, length: 9451.1 mm}
- name: v-belt-greatest-power
  question:
    topic: v-belt
    marks: 10
    given: {max_tension: 800 N, mass_per_length: 0.25 kg/m, lap: 150 deg, friction: 0.2, groove_angle: 40 deg}
    find: [best_velocity, max_power]
  expect: {best_velocity: 32.66 m/s, max_power: 13.65 kW}
- name: worked-v-count
  question:
    topic: v-belt
    marks: 8
    text: >
      V-belts of 375 mm2, 1000 kg/m3 and 2.5 MPa carry 60 kW from a 300 mm pulley at 750 rpm to a 900 mm one 1.75 m
      away; groove 35 degrees, friction 0.25. Find the power per belt and the number of belts.
    given:
      {area: 375 mm^2, density: 1000 kg/m^3, stress: 2.5 MPa, power: 60 kW, driver_diameter: 300 mm,
       speed: 750 rpm, driven_diameter: 900 mm, centre_distance: 1.75 m, groove_angle: 35 deg, friction: 0.25}
    choose: {belts: standard}
    find: [power_per_belt, belts]
  expect:
    {power_per_belt: 9.41187 kW, belts: 7}
- bank: examples/v-belt-selection
  expect:
    {section: B, calculated_length: 2674.2 mm, length: 2710 mm, actual_centre_distance: 768.43 mm, rating: 4.209 kW,
     least_belts: 3.2511, belts: 4}
- name: v-belts-from-a-books-tables
  question:
    topic: v-belt-selection
    marks: 10
    given:
      {power: 15 kW, service_factor: 1.2, driver_speed: 1440 rpm, driven_speed: 480 rpm, driver_diameter: 200 mm,
       centre_distance: 1 m, section: B, lengths: iso, basic_rating: 5.9 kW, additional_rating: 0.46 kW,
       length_factor: 1.08, arc_factor: 0.94}
    find: [design, lap]
  expect:
    {calculated_length: 3296.6 mm, length: 3200 mm, actual_centre_distance: 950.64 mm, lap: 155.71 deg,
     least_belts: 2.7878, belts: 3}
- name: v-belts-what-they-carry
  question:
    topic: v-belt-selection
    marks: 10
    given: {belts: 4, rating: 9.4 kW, length_factor: 0.98, lap_factor: 0.95, service_factor: 1.3}
    find: [power]
  expect: {power: 26.927 kW}
- name: v-belts-with-a-standard-pulley
  question:
    topic: v-belt-selection
    marks: 10
    given:
      {power: 50 kW, service_factor: 1.3, driver_speed: 1440 rpm, driven_speed: 360 rpm, driver_diameter: 315 mm,
       centre_distance: 1.2 m}
    choose: {driven_diameter: standard}
    find: [design, face_width]
  expect: {driven_diameter: 1250 mm, length: 5009 mm, least_belts: 5.9403, face_width: 161.5 mm}
- name: v-belts-by-inside-length
  question:
    topic: v-belt-selection
    marks: 10
    given: {section: B, inside_length: 2845 mm, driver_diameter: 190 mm, driven_diameter: 280 mm}
    find: [length, centre_distance]
  expect: {length: 2888 mm, centre_distance: 1073.9 mm}
- name: v-belts-with-nothing-chosen
  question:
    topic: v-belt-selection
    marks: 10
    given: {power: 2.2 kW, service_factor: 1.1, driver_speed: 1440 rpm, ratio: 2}
    find: [design]
  expect: {section: A, driver_diameter: 100 mm, rating: 1.4869 kW}
- name: v-belts-unrounded
  question:
    topic: v-belt-selection
    marks: 10
    given: {power: 20 kW, service_factor: 1.5, rating: 9.4 kW, length_factor: 1, lap_factor: 0.8}
    find: [design_power, belts]
  expect: {belts: 3.9894}
- name: v-belts-too-few
  question:
    topic: v-belt-selection
    marks: 10
    given:
      {power: 20 kW, service_factor: 1.2, rating: 6 kW, length_factor: 1, lap_factor: 0.95, driver_diameter: 200 mm,
       driven_diameter: 400 mm, length: 2500 mm, belts: 3}
    find: [design, capacity]
  expect: {capacity: 14.25 kW}
  passes: no
- name: rope-safety-while-accelerating
  question:
    topic: wire-rope
    marks: 10
    given:
      {load: 20 kN, depth: 100 m, rope_diameter: 22 mm, sheave_diameter: 1 m, acceleration: 1.2 m/s^2,
       rope_modulus: 83 GPa, weight_coefficient: 0.0363 N/m/mm^2, strength_coefficient: 510 MPa}
    find: [factor_of_safety, starting_safety]
  expect: {factor_of_safety: 5.416, starting_safety: 3.8168}
- name: rope-in-inches
  question:
    topic: wire-rope
    marks: 10
    given: {load: 9000 lbf, design_factor: 6, strength_coefficient: 76000 psi}
    find: [design]
  expect: {least_rope_diameter: 0.84293 inch, rope_diameter: 0.875 inch}
- name: rope-in-inches-for-two-limits
  question:
    topic: wire-rope
    marks: 10
    given:
      {load: 9000 lbf, design_factor: 6, strength_coefficient: 76000 psi, sheave_diameter: 40 inch, pressure: 500 psi}
    find: [design]
  expect: {rope_diameter: 1 inch}
- name: rope-mass-by-the-hundred-metres
  question:
    topic: wire-rope
    marks: 10
    given:
      {load: 10 kN, depth: 30 m, rope_diameter: 10 mm, mass_per_length: 0.346 kg/m, breaking_load: 54 kN,
       area_ratio: 0.4, wire_ratio: 0.063, rope_modulus: 83 GPa, sheave_diameter: 450 mm, acceleration: 1 m/s^2}
    find: [factor_of_safety]
  expect: {factor_of_safety: 3.4221}
- name: rope-on-an-incline
  question:
    topic: wire-rope
    marks: 10
    given:
      {load: 25 kN, rope_length: 400 m, weight_per_length: 8 N/m, incline: 30 deg, friction: 0.05,
       acceleration: 0.5 m/s^2}
    find: [static_load, tension]
  expect: {static_load: 15321 N, tension: 16758 N}
- name: rope-drum-length
  question:
    topic: wire-rope
    marks: 10
    given: {rope_diameter: 20 mm, drum_diameter: 900 mm, lift: 60 m, hoisting_speed: 1.5 m/s}
    find: [drum_speed, drum_turns]
  expect: {drum_speed: 31.831 rpm, drum_turns: 21.221}
- name: hoist-rope-with-acceleration
  question:
    topic: wire-rope
    marks: 10
    given:
      {load: 15 kN, depth: 30 m, acceleration: 1 m/s^2, factor_of_safety: 5, construction: 6x19}
    find: design
  expect: {least_rope_diameter: 16.199 mm}
- name: safe-load-of-a-rope
  question:
    topic: wire-rope
    marks: 10
    given:
      {rope_diameter: 20 mm, depth: 100 m, acceleration: 1.5 m/s^2, sheave_diameter: 1000 mm, factor_of_safety: 5}
    find: load
  expect: {load: 22438 N}
- name: worked-hoist
  question:
    topic: wire-rope
    marks: 8
    text: >
      A 20 mm 6x19 rope (breaking 595 d^2 N, weight 0.0363 d^2 N/m, wire 0.063 d, area 0.38 d^2, modulus 84 GPa)
      lifts 20 kN from 60 m over a 900 mm sheave at 1.2 m/s2. Find the bending and acceleration loads and the factor
      of safety.
    given:
      {rope_diameter: 20 mm, construction: 6x19, breaking_load: 595 MPa*d^2,
       weight_coefficient: 0.0363 N/(m*mm^2), wire_diameter: 0.063 d, area: 0.38 d^2, rope_modulus: 84 GPa,
       load: 20 kN, depth: 60 m, sheave_diameter: 900 mm, acceleration: 1.2 m/s^2}
    find: [bending_load, acceleration_load, factor_of_safety]
  expect:
    {bending_load: 17875.2 N, acceleration_load: 2553.05 N, factor_of_safety: 5.76279}
- name: chain-links-rounded-outside-a-design
  question:
    topic: roller-chain
    marks: 8
    given:
      {pitch: 15.875 mm, driver_teeth: 19, driven_teeth: 57, speed: 900 rpm, centre_distance: 640 mm, power: 7 kW,
       breaking_load: 22.2 kN}
    find: [factor_of_safety, rounded_links, actual_centre_distance]
  expect: {factor_of_safety: 14.349, links: 120, actual_centre_distance: 643.72 mm}
- name: whole-number-of-belts-from-a-rating
  question:
    topic: v-belt-selection
    marks: 4
    given: {power: 15 kW, service_factor: 1.2, rating: 5.2 kW, length_factor: 0.95, arc_factor: 0.96}
    find: [rounded_belts]
  expect: {belts: 4}
- name: rounding-the-belts-keeps-the-centre-distance
  question:
    topic: v-belt
    marks: 8
    given:
      {power: 75 kW, driver_diameter: 300 mm, driver_speed: 1200 rpm, driven_speed: 400 rpm, centre_distance: 1.1 m,
       groove_angle: 36 deg, area: 350 mm2, density: 1050 kg/m3, stress: 2.4 MPa, friction: 0.25}
    find: [power_per_belt, rounded_belts, length]
  expect: {power_per_belt: 11.726 kW, belts: 7, length: 4166.8 mm}
