# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- name: collars
  question:
    topic: collar-bearing
    marks: 10
    text: >
      Collars of 400 by 300 mm carry 150 kN at 105 rpm at a uniform 0.35 MPa, friction 0.05. Find the power lost and
      the collars needed.
    given:
      {outer_diameter: 400 mm, inner_diameter: 300 mm, load: 150 kN, speed: 105 rpm, pressure: 0.35 MPa,
        friction: 0.05}
    find: [power_loss, collars]
    choose: {collars: up to a whole number}
  expect: {power_loss: 14529.9 W, collars: 8.0}
- name: collar-round
  question:
    topic: collar-bearing
    marks: 10
    text: >
      A footstep carries 15 kN at 0.8 MPa and 100 rpm, friction 0.05. Round its diameter up to 10 mm and find the
      power lost.
    given: {load: 15 kN, pressure: 0.8 MPa, speed: 100 rpm, friction: 0.05}
    find: [unrounded_outer_diameter, outer_diameter, power_loss]
    choose: {outer_diameter: up to 10 mm}
  expect: {least_outer_diameter: 154.51 mm, outer_diameter: 160 mm, power_loss: 418.879 W}
- name: collar-bearing-pivot-flat
  question:
    topic: collar-bearing
    marks: 10
    given: {outer_diameter: 150 mm, load: 20 kN, speed: 100 rpm, friction: 0.05}
    find: [power_loss, pressure]
  expect: {power_loss: 523.599 W, pressure: 1.13177 MPa}
- name: collar-bearing-pivot-truncated-cone
  question:
    topic: collar-bearing
    marks: 10
    given: {load: 20 kN, cone_angle: 120 deg, pressure: 0.3 MPa, diameter_ratio: 2, speed: 200 rpm, friction: 0.1}
    find: [outer_radius, power_loss]
  expect: {outer_radius: 168.209 mm, power_loss: 6327.94 W}
- name: collar-bearing-pivot-worn-cone
  question:
    topic: collar-bearing
    marks: 10
    given:
      {load: 30 kN, cone_angle: 120 deg, outer_diameter: 200 mm, speed: 140 rpm, friction: 0.025,
       theory: uniform-wear}
    find: [power_loss]
  expect: {power_loss: 634.83 W}
- name: collar-bearing-collars-counted
  question:
    topic: collar-bearing
    marks: 10
    given:
      {load: 150 kN, outer_diameter: 400 mm, inner_diameter: 250 mm, pressure: 0.35 MPa, friction: 0.05,
       speed: 105 rpm}
    find: [design]
  expect: {least_collars: 5.59666, collars: 6, power_loss: 13638.7 W}
- name: collar-bearing-collars-sized
  question:
    topic: collar-bearing
    marks: 10
    given: {load: 100 kN, collars: 6, inner_diameter: 200 mm, pressure: 0.5 MPa}
    find: [design]
  expect: {outer_diameter: 288 mm}
- name: collar-bearing-collars-sized-by-a-ratio
  question:
    topic: collar-bearing
    marks: 10
    given: {load: 30 kN, diameter_ratio: 1.5, pressure: 1 MPa}
    find: [design]
  expect: {outer_diameter: 263 mm}
- bank: examples/collar-bearing
  expect: {collars: 4, power_loss: 3820.2 W}
- name: hydrostatic
  question:
    topic: hydrostatic-bearing
    marks: 10
    text: >
      A 500 mm step with a 300 mm recess carries 500 kN at 720 rpm on a 0.15 mm film of 160 SUS oil, specific gravity
      0.86. Find the supply pressure, flow, pumping and friction power.
    given:
      {outer_diameter: 500 mm, recess_diameter: 300 mm, load: 500 kN, speed: 720 rpm, film_thickness: 0.15
          mm, saybolt_seconds: 160 s, specific_gravity: 0.86}
    find: [supply_pressure, volume_flow, pumping_power, friction_power]
  expect:
    {supply_pressure: 4.06502 MPa, volume_flow: 479875 mm^3/s, pumping_power: 1950.7 W, friction_power: 5.93178
        kW}
- name: hydrostatic-bearing-losses
  question:
    topic: hydrostatic-bearing
    marks: 10
    given:
      {load: 500 kN, speed: 720 rpm, outer_diameter: 500 mm, recess_diameter: 300 mm, film_thickness: 0.15 mm,
       saybolt_seconds: 160 s, specific_gravity: 0.86, specific_heat: 1.76 kJ/kg/K}
    find: [supply_pressure, volume_flow, pumping_power, friction_power, temperature_rise]
  expect:
    {supply_pressure: 4.06502 MPa, volume_flow: 28.7925 L/min, pumping_power: 1.9507 kW, friction_power: 5.93178 kW,
     temperature_rise: 10.8523 K}
- name: hydrostatic-bearing-least-loss
  question:
    topic: hydrostatic-bearing
    marks: 10
    given:
      {load: 500 kN, speed: 720 rpm, outer_diameter: 500 mm, recess_diameter: 300 mm, saybolt_seconds: 160 s,
       specific_gravity: 0.86, film: least-loss}
    find: [film_thickness, power_loss]
  expect: {film_thickness: 0.15051 mm, power_loss: 7.88234 kW}
- name: hydrostatic-bearing-size
  question:
    topic: hydrostatic-bearing
    marks: 10
    given: {load: 200 kN, supply_pressure: 5 MPa, recess_ratio: 0.6}
    find: [outer_diameter]
  expect: {outer_diameter: 285.132 mm}
- bank: examples/hydrostatic-bearing
  expect: {supply_pressure: 3.811 MPa, volume_flow: 13.5 L/min, power_loss: 3016.5 W, temperature_rise: 8.2048 K}
- name: turbine-bearing-heat
  question:
    topic: journal-bearing
    marks: 10
    given:
      {load: 150 kN, diameter: 300 mm, speed: 1800 rpm, pressure: 1.6 MPa, viscosity: 0.02 Pa*s,
       diametral_clearance: 0.25 mm}
    find: [length, heat_generated]
  expect: {length: 312.5 mm, heat_generated: 46271 W}
- name: film-thickness-beside-mckee
  question:
    topic: journal-bearing
    marks: 10
    given:
      {diameter: 75 mm, length: 75 mm, load: 12 kN, speed: 1800 rpm, clearance_ratio: 0.001, viscosity: 0.01 Pa*s}
    find: [sommerfeld_number, friction, film_thickness, heat_generated]
  expect: {sommerfeld_number: 0.14062, film_thickness: 0.016029 mm}
- name: journal-mckee
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 100 by 160 mm bearing carries 20 kN at 900 rpm in oil of 0.017 kg/m s, clearance ratio 0.0013. By McKee find
      the friction and the heat made, and the heat shed at 1232 W/m2K with oil at 55 C in air at 15.5 C.
    given:
      {diameter: 100 mm, length: 160 mm, load: 20 kN, speed: 900 rpm, viscosity: 0.017 kg/m-s, clearance_ratio: 0.0013,
        dissipation_coefficient: 1232 W/m2/°C, oil_temperature: 55 °C, ambient_temperature: 15.5 °C}
    find: [pressure, friction, heat_generated, heat_dissipated]
  expect: {pressure: 1.25 MPa, friction: 0.00510708, heat_generated: 481.331 W, heat_dissipated: 389.312 W}
- name: journal-chart
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 50 by 50 mm bearing carries 3.2 kN at 1490 rpm with 0.05 mm radial clearance and 25 cP. The charts give (r/c)f
      3.22, h0/c 0.4 and a flow variable 4.33. Find the Sommerfeld number, friction, power, film and flow.
    given:
      {diameter: 50 mm, length: 50 mm, load: 3.2 kN, speed: 1490 rpm, radial_clearance: 0.05 mm, viscosity: 25
          cP, friction_variable: 3.22, film_ratio: 0.4, flow_variable: 4.33}
    find: [sommerfeld_number, friction, power_loss, film_thickness, volume_flow]
  expect:
    {sommerfeld_number: 0.121257, friction: 0.00644, power_loss: 80.3879 W, film_thickness: 0.02 mm,
      volume_flow: 6720.52 mm^3/s}
- name: journal-load
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 60 by 90 mm bearing has 0.06 mm diametral clearance, 20 cP and 600 rpm. What load gives a Sommerfeld number of
      0.2?
    given:
      {diameter: 60 mm, length: 90 mm, diametral_clearance: 0.06 mm, viscosity: 20 cP, speed: 600 rpm,
        sommerfeld_number: 0.2}
    find: [load]
  expect: {load: 5400 N}
- name: journal-size
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A square bearing carries 12 kN at 1.4 MPa. Round its diameter up to 5 mm and find the pressure.
    given: {load: 12 kN, pressure: 1.4 MPa, length_ratio: 1}
    find: [unrounded_diameter, diameter, actual_pressure]
  expect: {least_diameter: 92.582 mm, diameter: 95 mm, actual_pressure: 1.32964 MPa}
- name: journal-viscosity
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 100 by 100 mm bearing with 0.1 mm diametral clearance loses 200 W at 600 rpm. By Petroff find the viscosity.
    given:
      {diameter: 100 mm, length: 100 mm, diametral_clearance: 0.1 mm, power_loss: 200 W, speed: 600 rpm,
        friction_formula: petroff}
    find: [viscosity]
  expect: {viscosity: 0.0322515 Pa*s}
- name: journal-bearing-pump-cooling
  question:
    topic: journal-bearing
    marks: 10
    given:
      {load: 20 kN, speed: 900 rpm, diameter: 100 mm, length_ratio: 1.6, viscosity: 0.017 kg/m/s,
       clearance_ratio: 0.0013, oil_temperature: 55 degC, ambient_temperature: 15.5 degC,
       dissipation_coefficient: 1232 W/m^2/K, oil_rise: 10 K}
    find: [friction, cooling, oil_flow]
  expect: {friction: 0.00510708, cooling: 92.0187 W, oil_flow: 0.00484309 kg/s}
- name: journal-bearing-petroff-torque
  question:
    topic: journal-bearing
    marks: 10
    given:
      {friction_formula: petroff, diameter: 100 mm, length: 150 mm, radial_clearance: 0.05 mm, viscosity: 25 cP,
       speed: 600 rpm, load: 5 kN}
    find: [friction, power_loss]
  expect: {friction: 0.0148044, power_loss: 232.547 W}
- name: journal-bearing-chart-values-given
  question:
    topic: journal-bearing
    marks: 10
    given:
      {load: 3.2 kN, speed: 1490 rpm, diameter: 50 mm, length: 50 mm, radial_clearance: 0.05 mm, viscosity: 25 cP,
       friction_variable: 3.22, film_ratio: 0.4, flow_variable: 4.33}
    find: [sommerfeld_number, friction, film_thickness, volume_flow]
  expect: {sommerfeld_number: 0.121257, friction: 0.00644, film_thickness: 0.02 mm, volume_flow: 0.403231 L/min}
- name: journal-bearing-oil-rise-from-charts
  question:
    topic: journal-bearing
    marks: 10
    given: {pressure: 1.28 MPa, friction_variable: 3.22, flow_variable: 4.33}
    find: [film_temperature_rise]
  expect: {film_temperature_rise: 7.90053 K}
  tolerance: 0.005
- name: journal-bearing-oil-rise-with-leakage
  question:
    topic: journal-bearing
    marks: 10
    given:
      {pressure: 1.28 MPa, friction_variable: 3.22, flow_variable: 4.33, side_flow_ratio: 0.68, leakage_heat: half,
       inlet_temperature: 40 degC}
    find: [mean_temperature]
  expect: {mean_temperature: 45.9852 degC}
  tolerance: 0.005
- name: journal-bearing-saybolt
  question:
    topic: journal-bearing
    marks: 10
    given: {saybolt_seconds: 200 s, specific_gravity: 0.86}
    find: [viscosity]
  expect: {viscosity: 37.066 cP}
- name: journal-bearing-load-for-a-sommerfeld
  question:
    topic: journal-bearing
    marks: 10
    given:
      {diameter: 75 mm, length: 75 mm, radial_clearance: 0.05 mm, speed: 1200 rpm, viscosity: 0.02 Pa*s,
       sommerfeld_number: 0.121}
    find: [load]
  expect: {load: 10459.7 N}
- name: journal-bearing-viscosity-for-film
  question:
    topic: journal-bearing
    marks: 10
    given:
      {friction_formula: raimondi-boyd, load: 10 kN, speed: 1440 rpm, diameter: 100 mm, length: 100 mm,
       radial_clearance: 0.05 mm, film_thickness: 0.02 mm}
    find: [viscosity]
  expect: {viscosity: 0.00504167 Pa*s}
- name: journal-bearing-dry-friction-heat
  question:
    topic: journal-bearing
    marks: 10
    given: {diameter: 150 mm, load: 10 kN, speed: 1500 rpm, friction: 0.005}
    find: [heat_generated]
  expect: {heat_generated: 589.049 W}
- name: journal-bearing-size-from-pressure
  question:
    topic: journal-bearing
    marks: 10
    given: {load: 50 kN, pressure: 1.6 MPa, length_ratio: 1.25}
    find: [diameter, length]
  expect: {diameter: 158.114 mm, length: 197.642 mm}
- name: journal-bearing-long-bearing-chart
  question:
    topic: journal-bearing
    marks: 10
    given:
      {friction_formula: raimondi-boyd, table_length_ratio: infinite, sommerfeld_number: 0.0389,
       radial_clearance: 0.05 mm}
    find: [film_thickness]
  expect: {film_thickness: 0.02 mm}
- name: journal-bearing-half-length-table
  question:
    topic: journal-bearing
    marks: 10
    given:
      {friction_formula: raimondi-boyd, diameter: 100 mm, length_ratio: 0.5,
       radial_clearance: 0.1 mm, speed: 1200 rpm, viscosity: 0.0638 Pa*s, load: 5 kN}
    find: [film_thickness]
  expect: {film_thickness: 0.04 mm}
- name: journal-bearing-flow-without-naming-the-table
  question:
    topic: journal-bearing
    marks: 10
    given:
      {diameter: 50 mm, length: 50 mm, radial_clearance: 0.025 mm, speed: 1200 rpm, viscosity: 0.0121 Pa*s,
       load: 5 kN}
    find: [volume_flow, side_flow]
  expect: {volume_flow: 0.162375 L/min, side_flow: 0.110415 L/min}
- name: journal-bearing-given-pressure-heat
  question:
    topic: journal-bearing
    marks: 10
    given:
      {diameter: 50 mm, length: 100 mm, pressure: 1.4 MPa, speed: 900 rpm, diameter_to_clearance: 1000,
       viscosity: 0.011 kg/m/s, oil_temperature: 75 degC, ambient_temperature: 35 degC,
       dissipation_coefficient: 280 W/m^2/K, specific_heat: 1850 J/kg/K, oil_rise: 10 degC, oil_carries: all}
    find: [cooling, oil_flow]
  expect: {cooling: 43.4752 W, oil_flow: 0.00386352 kg/s}
- name: journal-bearing-clearance-from-torque
  question:
    topic: journal-bearing
    marks: 10
    given:
      {friction_formula: petroff, diameter: 80 mm, length: 120 mm, speed: 1500 rpm, viscosity: 20 cP,
       power_loss: 400 W}
    find: [radial_clearance]
  expect: {radial_clearance: 0.0595321 mm}
- name: journal-bearing-in-reyns
  question:
    topic: journal-bearing
    marks: 10
    given:
      {diameter: 1.5 in, length: 1.5 in, radial_clearance: 0.0015 in, speed: 30 rev/s, viscosity: 4e-6 reyn,
       load: 500 lbf}
    find: [sommerfeld_number]
  expect: {sommerfeld_number: 0.135}
- name: journal-bearing-speed-for-a-film
  question:
    topic: journal-bearing
    marks: 10
    given:
      {friction_formula: raimondi-boyd, diameter: 60 mm, length: 60 mm, radial_clearance: 0.03 mm,
       film_thickness: 0.012 mm, viscosity: 30 cP, load: 7.2 kN}
    find: [speed]
  expect: {speed: 484 rpm}
- name: duty-cycle-at-95-percent
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {load_1: 3 kN, load_2: 2 kN, load_3: 1 kN, load_4: 0.5 kN, time_share_1: 0.1, time_share_2: 0.2,
       time_share_3: 0.3, life: 20 Mrev, reliability: 95 %}
    find: dynamic_rating
  expect: {dynamic_rating: 5.5619 kN}
- name: bearing-for-a-75-mm-shaft
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {radial_load: 8 kN, axial_load: 3 kN, speed: 1200 rpm, life_hours: 20000 h, shaft_diameter: 75 mm}
    find: select
  expect: {selected_bearing: 6315, dynamic_rating: 114.21 kN}
- name: rolling-rating
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A roller bearing carries 5 kN at 1450 rpm for 8000 h. Find the life in revolutions and the rating needed.
    given: {bearing_type: roller, radial_load: 5 kN, speed: 1450 rpm, life_hours: 8000 h}
    find: [life, dynamic_rating]
  expect: {life: 696 Mrev, dynamic_rating: 35624.8 N}
- name: rolling-cycle
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing of 50 kN rating carries 5, 10 and 3 kN at 500, 700 and 400 rpm for 25, 50 and 25 % of the time.
      Find the equivalent load and life in hours.
    given:
      {dynamic_rating: 50 kN, load_1: 5 kN, load_2: 10 kN, load_3: 3 kN, speed_1: 500 rpm, speed_2: 700
          rpm, speed_3: 400 rpm, time_share_1: 25 %, time_share_2: 50 %, time_share_3: 25 %}
    find: [equivalent_load, life_hours]
  expect: {equivalent_load: 8620.27 N, life_hours: 5656.24 h}
- name: rolling-reliable
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing must carry 4 kN at 720 rpm for 8000 h with 99 % reliability (Weibull slope 1.17). Find the rating
      life and capacity.
    given: {radial_load: 4 kN, speed: 720 rpm, life_hours: 8000 h, reliability: 99 %, weibull_slope: 1.17}
    find: [rating_life, dynamic_rating]
  expect: {rating_life: 2575.1 Mrev, dynamic_rating: 54826.6 N}
- name: rolling-years
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing carries 4 kN radially and 5 kN axially at 1600 rpm, 8 h a day, 300 days a year for 5 years. With
      X 0.56, Y 1.0 and a service factor of 1.5, find the capacity.
    given:
      {radial_load: 4 kN, axial_load: 5 kN, speed: 1600 rpm, hours_per_day: 8 h, days_per_year: 300, years: 5
          years, radial_factor: 0.56, thrust_factor: 1.0, service_factor: 1.5}
    find: [dynamic_rating]
  expect: {dynamic_rating: 113845 N}
- name: rolling-load
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing of 22.8 kN rating is to last 6000 h at 1000 rpm. Find the load it may carry.
    given: {dynamic_rating: 22.8 kN, life_hours: 6000 h, speed: 1000 rpm}
    find: [radial_load]
  expect: {radial_load: 3205.04 N}
- name: rolling-reliability
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing of 30 kN rating carries 5 kN for 100 million revolutions. Find its reliability (slope 1.17).
    given: {dynamic_rating: 30 kN, radial_load: 5 kN, life: 100 Mrev}
    find: [reliability]
  expect: {reliability: 0.95811}
- name: rolling-bearing-pure-thrust
  question:
    topic: rolling-bearing
    marks: 10
    given: {axial_load: 2.5 kN, static_rating: 10 kN, dynamic_rating: 20 kN, factor_table: six-row, speed: 600 rpm}
    find: [equivalent_load, life_hours]
  expect: {equivalent_load: 3000 N, life_hours: 8230.45 h}
- name: rolling-bearing-thrust-and-no-radial
  question:
    topic: rolling-bearing
    marks: 10
    given: {radial_load: 0 N, axial_load: 2.5 kN, static_rating: 10 kN, dynamic_rating: 20 kN, factor_table: six-row}
    find: [life]
  expect: {life: 296.296 million rev}
- name: rolling-bearing-thrust-bearing
  question:
    topic: rolling-bearing
    marks: 10
    given: {bearing_type: thrust-ball, axial_load: 5 kN, speed: 500 rpm, life_hours: 6000 h}
    find: [dynamic_rating]
  expect: {dynamic_rating: 28.2311 kN}
- name: rolling-bearing-friction-loss
  question:
    topic: rolling-bearing
    marks: 10
    given: {radial_load: 16 kN, friction: 0.0011, bore: 40 mm, speed: 1440 rpm}
    find: [power_loss]
  expect: {power_loss: 53.0803 W}
- name: rolling-bearing-load-components
  question:
    topic: rolling-bearing
    marks: 10
    given: {horizontal_load: 300 N, vertical_load: 400 N, service_factor: 1.5, speed: 720 rpm, life_hours: 8000 h}
    find: [dynamic_rating]
  expect: {dynamic_rating: 5.26323 kN}
- name: rolling-bearing-system-of-three
  question:
    topic: rolling-bearing
    marks: 10
    given: {bearings: 3, system_reliability: 83 %, radial_load: 3 kN, life: 6 million rev}
    find: [dynamic_rating]
  expect: {dynamic_rating: 6.33716 kN}
- name: rolling-bearing-cycle-three-speeds-reliable
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {load_1: 3 kN, load_2: 4 kN, load_3: 5 kN, speed_1: 1440 rpm, speed_2: 1080 rpm, speed_3: 720 rpm,
       time_share_1: 25 %, time_share_2: 50 %, time_share_3: 25 %, life_hours: 10000 h, reliability: 95 %}
    find: [dynamic_rating]
  expect: {dynamic_rating: 42.0079 kN}
- name: rolling-bearing-cycle-radial-and-axial
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {radial_load_1: 6 kN, axial_load_1: 1 kN, radial_factor_1: 1, thrust_factor_1: 0, radial_load_2: 3 kN,
       axial_load_2: 1.2 kN, radial_factor_2: 0.56, thrust_factor_2: 1.5, speed_1: 1440 rpm, speed_2: 720 rpm,
       time_share_1: 2/3, dynamic_rating: 30 kN}
    find: [equivalent_load, life_hours]
  expect: {equivalent_load: 5.65904 kN, life_hours: 2069.21 h}
- name: rolling-bearing-cycle-with-service-factors
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {radial_factor: 1, thrust_factor: 1.5, radial_load_1: 2 kN, axial_load_1: 1.2 kN, service_factor_1: 3,
       speed_1: 400 rpm, time_share_1: 0.1, radial_load_2: 1.5 kN, axial_load_2: 1 kN, service_factor_2: 1.5,
       speed_2: 500 rpm, time_share_2: 0.2, radial_load_3: 1 kN, axial_load_3: 1.5 kN, service_factor_3: 2,
       speed_3: 600 rpm, time_share_3: 0.6, load_4: 0 N, speed_4: 800 rpm, life_hours: 15000 h}
    find: [dynamic_rating]
  expect: {dynamic_rating: 53.1937 kN}
- name: rolling-bearing-cycle-in-seconds
  question:
    topic: rolling-bearing
    marks: 10
    given: {load_1: 45 kN, time_1: 10 s, speed_1: 900 rpm, load_2: 15 kN, time_2: 20 s, speed_2: 1440 rpm}
    find: [equivalent_load, speed]
  expect: {equivalent_load: 28.9519 kN, speed: 1260 rpm}
- name: rolling-bearing-cycle-load-rising-evenly
  question:
    topic: rolling-bearing
    marks: 10
    given: {load_variation: linear, min_load: 2 kN, max_load: 8 kN}
    find: [equivalent_load]
  expect: {equivalent_load: 5.53966 kN}
- name: rolling-bearing-cycle-load-as-a-cosine
  question:
    topic: rolling-bearing
    marks: 10
    given: {load_variation: sinusoidal, min_load: 0 N, max_load: 1500 N, speed: 720 rpm, life_hours: 8000 h}
    find: [dynamic_rating]
  expect: {dynamic_rating: 7.1433 kN}
- name: rolling-bearing-cycle-with-the-rest-implied
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {load_1: 3 kN, load_2: 2 kN, load_3: 1 kN, load_4: 500 N, time_share_1: 0.1, time_share_2: 0.2,
       time_share_3: 0.3, life: 20 million rev}
    find: [dynamic_rating]
  expect: {dynamic_rating: 4.53065 kN}
- name: rolling-bearing-median-life-given
  question:
    topic: rolling-bearing
    marks: 10
    given: {radial_load: 5 kN, median_life_hours: 8000 h, speed: 1450 rpm}
    find: [dynamic_rating]
  expect: {dynamic_rating: 25.9129 kN}
- name: rolling-bearing-taper-catalogue
  question:
    topic: rolling-bearing
    marks: 10
    given: {bearing_type: roller, radial_load: 4 kN, life_hours: 5000 h, speed: 800 rpm, catalogue_life: 90 million rev}
    find: [catalogue_load]
  expect: {catalogue_load: 5.36847 kN}
- name: rolling-bearing-static-from-balls
  question:
    topic: rolling-bearing
    marks: 10
    given: {balls: 10, ball_diameter: 12 mm, stribeck_constant: 60 MPa}
    find: [static_rating]
  expect: {static_rating: 17.28 kN}
- name: rolling-bearing-cycle-factors-from-the-table
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {factor_table: six-row, static_rating: 5 kN, dynamic_rating: 14 kN, radial_load_1: 3 kN, axial_load_1: 0.65 kN,
       radial_load_2: 1.5 kN, axial_load_2: 1.25 kN, speed_1: 1440 rpm, speed_2: 720 rpm, time_share_1: 2/3}
    find: [life]
  expect: {life: 113.564 million rev}
- name: rolling-bearing-cycle-half-sine
  question:
    topic: rolling-bearing
    marks: 10
    given: {load_variation: half-sine, max_load: 4 kN}
    find: [equivalent_load]
  expect: {equivalent_load: 3.006 kN}
- name: rolling-bearing-selected-for-thrust
  question:
    topic: rolling-bearing
    marks: 10
    given: {axial_load: 3 kN, speed: 500 rpm, life_hours: 5000 h, bore: 40 mm}
    find: [select]
  expect: {selected_bearing: 6208}
- name: rolling-bearing-speed-for-a-life
  question:
    topic: rolling-bearing
    marks: 10
    given: {dynamic_rating: 22.8 kN, radial_load: 3 kN, life_hours: 8000 h}
    find: [speed]
  expect: {speed: 914.533 rpm}
- name: rolling-bearing-working-years
  question:
    topic: rolling-bearing
    marks: 10
    given:
      {radial_load: 4 kN, axial_load: 5 kN, radial_factor: 0.56, thrust_factor: 1, speed: 1600 rpm, years: 5 years,
       hours_per_day: 10 h, service_factor: 1.5}
    find: [dynamic_rating]
  expect: {dynamic_rating: 122.636 kN}
- name: rolling-bearing-greatest-thrust
  question:
    topic: rolling-bearing
    marks: 10
    given: {dynamic_rating: 40 kN, radial_load: 3 kN, radial_factor: 0.56, thrust_factor: 1.4, life: 400 million rev}
    find: [axial_load]
  expect: {axial_load: 2.67774 kN}
- name: rolling-bearing-life-at-two-reliabilities
  question:
    topic: rolling-bearing
    marks: 10
    given: {rating_life_hours: 10000 h, reliability: 99 %}
    find: [life_hours]
  expect: {life_hours: 1342.09 h}
- name: rolling-bearing-load-for-twice-the-life
  question:
    topic: rolling-bearing
    marks: 10
    given: {life: 100 million rev, new_life: 200 million rev}
    find: [load_change]
  expect: {load_change: 0.793701}
- name: rolling-bearing-cycle-selection
  question:
    topic: rolling-bearing
    marks: 10
    given: {load_1: 3 kN, load_2: 5 kN, time_share_1: 0.6, speed: 1000 rpm, life_hours: 4000 h, bore: 40 mm}
    find: [select]
  expect: {selected_bearing: 6208, dynamic_rating: 25.1395 kN}
