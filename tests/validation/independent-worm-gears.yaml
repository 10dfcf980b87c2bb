# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- name: efficiency-of-a-triple-worm
  question:
    topic: worm-gear
    marks: 10
    given:
      {starts: 3, worm_diameter: 50 mm, wheel_teeth: 60, module: 6 mm, friction: 0.1, pressure_angle: 14.5 deg}
    find: [lead_angle, ratio, centre_distance, efficiency]
  expect: {efficiency: 74.816 %}
- name: safe-power-of-a-worm-pair
  question:
    topic: worm-gear
    marks: 10
    given:
      {starts: 2, wheel_teeth: 40, module: 8 mm, worm_diameter: 80 mm, worm_speed: 1000 rpm, face_width: 50 mm}
    find: safe_power
  expect: {safe_power: 6.5365 kW}
- name: worm-geometry
  question:
    topic: worm-gear
    marks: 10
    text: >
      A worm pair is 1/30/10/8. Find the centre distance, ratio, worm diameter, worm tip diameter, axial pitch and
      wheel diameter.
    given: {starts: 1, wheel_teeth: 30, quotient: 10, module: 8 mm}
    find: [centre_distance, ratio, worm_diameter, worm_tip_diameter, axial_pitch, wheel_diameter]
  expect:
    {centre_distance: 160 mm, ratio: 30.0, worm_diameter: 80 mm, worm_tip_diameter: 96 mm, axial_pitch: 25.1327
        mm, wheel_diameter: 240 mm}
- name: worm-efficiency
  question:
    topic: worm-gear
    marks: 10
    text: >
      A three-start worm of 50 mm and module 6 mm drives 30 teeth; 14.5 degrees, friction 0.05. Find the lead angle,
      centre distance and efficiency.
    given: {starts: 3, worm_diameter: 50 mm, module: 6 mm, wheel_teeth: 30, pressure_angle: 14.5 deg, friction: 0.05}
    find: [lead_angle, centre_distance, efficiency]
  expect: {lead_angle: 19.7989 deg, centre_distance: 115 mm, efficiency: 0.85828}
- name: worm-heat
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair at 1440 rpm has friction 0.035 at 20 degrees. Its 0.25 m2 housing sheds 25 W/m2K over 50 K.
      Find the rubbing speed, efficiency and thermal power rating.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, worm_speed: 1440 rpm, friction: 0.035, pressure_angle: 20
          deg, housing_area: 0.25 m2, heat_transfer_coefficient: 25 W/m2 K, temperature_rise: 50 K}
    find: [rubbing_velocity, efficiency, thermal_power]
  expect: {rubbing_velocity: 3.03097 m/s, efficiency: 0.725904, thermal_power: 1140.11 W}
- name: worm-rating
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/30/10/10 pair has, for the wheel, a speed factor 0.48 and bending stress factor 7. Find the face, root
      length and torque by 17.65 Xb Sb m lr d2 cos(lead angle).
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 10 mm, bending_speed_factor: 0.48, bending_stress_factor: 7}
    find: [effective_face_width, root_length, strength_torque]
  expect: {effective_face_width: 66.3325 mm, root_length: 69.9914 mm, strength_torque: 12390.5 N*m}
- name: worm-heat-rise
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair has friction 0.035. Its 0.25 m2 housing sheds 25 W/m2K and the oil may rise 38 K. Find the
      thermal rating.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, friction: 0.035, housing_area: 0.25 m2,
        heat_transfer_coefficient: 25 W/m2 K, temperature_rise: 38 K}
    find: [thermal_power]
  expect: {thermal_power: 866.484 W}
- name: worm-heat-oil
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair has friction 0.035. Its 0.25 m2 housing sheds 25 W/m2K, with oil at 65 C in air at 30 C. Find
      the heat shed and thermal rating.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, friction: 0.035, housing_area: 0.25 m2,
        heat_transfer_coefficient: 25 W/m2 K, oil_temperature: 65 °C, ambient_temperature: 30 °C}
    find: [heat_dissipated, thermal_power]
  expect: {heat_dissipated: 218.75 W, thermal_power: 798.077 W}
- name: worm-factor-power
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/30/10/10 pair at 1200 rpm has a speed factor of 0.48 and a bending stress factor of 7. Find the power for
      strength.
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 10 mm, worm_speed: 1200 rpm, bending_speed_factor: 0.48,
        bending_stress_factor: 7}
    find: [strength_power]
  expect: {strength_power: 51901.3 W}
- name: worm-round
  question:
    topic: worm-gear
    marks: 10
    text: >
      A two-start worm of quotient 10 gives 20:1 at about 190 mm centres. Find the module, the standard one and the
      actual distance.
    given: {starts: 2, quotient: 10, ratio: 20, centre_distance: 190 mm}
    find: [unrounded_module, module, actual_centre_distance]
  expect: {least_module: 7.6 mm, module: 8 mm, actual_centre_distance: 200 mm}
- name: worm-lewis
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/30/10/6 pair runs at 1200 rpm with a bronze wheel of 84 MPa, a face three quarters of the worm diameter and
      K 0.415 MPa. Find the permissible load on the axial module, and the wear load.
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 6 mm, worm_speed: 1200 rpm, allowable_stress: 84
          MPa, face_width: 0.75*worm_diameter, wear_factor: 0.415 MPa, lewis_module: axial}
    find: [beam_strength, wear_load]
  expect: {beam_strength: 8286.04 N, wear_load: 3361.5 N}
- name: worm-heat-both
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair takes 0.7 kW with friction 0.035 at 20 degrees; its 0.25 m2 housing sheds 25 W/m2K. Find the
      rise, and the power for a rise of 50 K.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, power: 0.7 kW, friction: 0.035, pressure_angle: 20
          deg, housing_area: 0.25 m2, heat_transfer_coefficient: 25 W/m2 K}
    find: [temperature_rise, thermal_power]
  expect: {temperature_rise: 30.6988 K, thermal_power: 1140.11 W}
- name: worm-area
  question:
    topic: worm-gear
    marks: 10
    text: >
      A worm drive of 80 % efficiency takes 4 kW. What housing area holds the rise to 40 K at 18 W/m2K?
    given: {efficiency: 80 %, power: 4 kW, temperature_rise: 40 K, heat_transfer_coefficient: 18 W/m2 K}
    find: [housing_area]
  expect: {housing_area: 1.11111 m^2}
- name: worm-gear-power-lost
  question:
    topic: worm-gear
    marks: 10
    given: {starts: 2, wheel_teeth: 40, quotient: 8, module: 5 mm, power: 1.2 kW, worm_speed: 1000 rpm, friction: 0.032}
    find: [efficiency, output_power, heat_generated]
  expect: {efficiency: 87.2623 percent, output_power: 1.04715 kW, heat_generated: 152.853 W}
- name: worm-gear-by-designation
  question:
    topic: worm-gear
    marks: 10
    given: {starts: 1, wheel_teeth: 52, quotient: 10, module: 8 mm}
    find: [centre_distance, worm_root_diameter, throat_diameter]
  expect: {centre_distance: 248 mm, worm_root_diameter: 60.9747 mm, throat_diameter: 431.841 mm}
- name: worm-gear-strength-and-wear
  question:
    topic: worm-gear
    marks: 10
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 6 mm, worm_speed: 1200 rpm, allowable_stress: 84 MPa,
       wear_factor: 0.415 MPa, lewis_module: axial}
    find: [beam_strength, wear_load]
  expect: {beam_strength: 8286.04 N, wear_load: 3361.5 N}
- name: worm-gear-least-centre-distance
  question:
    topic: worm-gear
    marks: 10
    given: {ratio: 12, centre_distance: 225 mm, proportions: least-centre-distance}
    find: [lead_angle, normal_lead]
  expect: {lead_angle: 23.5952 deg, normal_lead: 90.6631 mm}
- name: worm-gear-both-members-rated
  question:
    topic: worm-gear
    marks: 10
    given:
      {rating_formula: factors, starts: 1, wheel_teeth: 30, quotient: 10, module: 6 mm, worm_speed: 1200 rpm,
       bending_speed_factor: 0.48, bending_stress_factor: 7, worm_bending_speed_factor: 0.25,
       worm_bending_stress_factor: 28.2}
    find: [worm_strength_torque, strength_power]
  expect: {worm_strength_torque: 5615.56 N*m, strength_power: 11.2107 kW}
- name: worm-gear-housing-rise
  question:
    topic: worm-gear
    marks: 10
    given:
      {starts: 2, wheel_teeth: 54, quotient: 10, module: 8 mm, power: 4 kW, housing_area: 1.8 m^2,
       heat_transfer_coefficient: 16 W/m^2/K, friction: 0.028}
    find: [temperature_rise]
  expect: {temperature_rise: 18.7296 K}
- name: worm-gear-triple-thread
  question:
    topic: worm-gear
    marks: 10
    given: {starts: 3, module: 6 mm, worm_diameter: 50 mm, wheel_teeth: 30, pressure_angle: 14.5 deg, friction: 0.05}
    find: [lead_angle, centre_distance, efficiency]
  expect: {lead_angle: 19.7989 deg, centre_distance: 115 mm, efficiency: 85.828 percent}
- name: worm-gear-power-for-an-oil-limit
  question:
    topic: worm-gear
    marks: 10
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, friction: 0.04, housing_area: 0.25 m^2,
       heat_transfer_coefficient: 25 W/m^2/K, temperature_rise: 45 K}
    find: [power]
  expect: {power: 932.645 W}
- name: worm-gear-friction-to-lock
  question:
    topic: worm-gear
    marks: 10
    given: {starts: 1, quotient: 12}
    find: [self_locking_friction]
  expect: {self_locking_friction: 0.0783077}
