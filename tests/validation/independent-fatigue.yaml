# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product.
- bank: examples/paris-law
  expect: {cycles: 252589}
- name: paris-exponent-two
  question:
    topic: crack-growth
    marks: 10
    given:
      {stress_range: 100 MPa, initial_size: 2 mm, final_size: 10 mm, paris_coefficient: 1e-10 m, paris_exponent: 2}
    find: cycles
  expect: {cycles: 512300}
- name: crack-size-after-cycles
  question:
    topic: crack-growth
    marks: 10
    given:
      {stress_range: 120 MPa, initial_size: 1 mm, cycles: 100000, paris_coefficient: 1e-11 m, paris_exponent: 3.2}
    find: final_size
  expect: {final_size: 1.67921 mm}
- name: stress-range-for-a-crack-life
  question:
    topic: crack-growth
    marks: 10
    given: {initial_size: 1 mm, final_size: 20 mm, cycles: 500000, paris_coefficient: 1e-12 m, paris_exponent: 4}
    find: stress_range
  expect: {stress_range: 117.791 MPa}
- bank: examples/miner-rule
  expect: {life: 62731.1}
- name: cycles-remaining
  question:
    topic: cumulative-damage
    marks: 10
    layout: [2 levels]
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 250 MPa, stress_1: 420 MPa, cycles_1: 3000, stress_2: 300 MPa}
    find: cycles_2
  expect: {cycles_2: 133517}
- name: repeats-of-a-block
  question:
    topic: cumulative-damage
    marks: 10
    layout: [3 levels]
    given: {life_1: 20000, life_2: 100000, life_3: 500000, cycles_1: 2, cycles_2: 5, cycles_3: 20, block_time: 20 s}
    find: [damage, blocks, hours]
  expect: {damage: 0.00019, blocks: 5263.16, hours: 29.2398 hour}
- name: harmless-level-left-out
  question:
    topic: cumulative-damage
    marks: 10
    layout: [2 levels]
    given: {life_1: 20000, life_2: 100000, fraction_1: 0.1, fraction_2: 0.3}
    find: life
  expect: {life: 125000}
- name: levels-with-mean-stresses
  question:
    topic: cumulative-damage
    marks: 10
    layout: [2 levels]
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 250 MPa, max_stress_1: 420 MPa, min_stress_1: -180 MPa,
       cycles_1: 4, amplitude_2: 280 MPa, mean_stress_2: 50 MPa, cycles_2: 10}
    find: [blocks]
  expect: {blocks: 4712.06}
- name: harmless-level-among-three
  question:
    topic: cumulative-damage
    marks: 10
    layout: [3 levels]
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 250 MPa, stress_1: 350 MPa, stress_2: 300 MPa,
       stress_3: 200 MPa, fraction_1: 0.2, fraction_2: 0.3, below_limit: harmless}
    find: [life]
  expect: {life: 177621}
- name: levels-given-as-times
  question:
    topic: cumulative-damage
    marks: 10
    layout: [2 levels]
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 250 MPa, stress_1: 350 MPa, stress_2: 280 MPa, time_1: 2 s,
       time_2: 8 s, speed_1: 600 rpm, speed_2: 900 rpm}
    find: [hours]
  expect: {hours: 3.75028 hour}
- name: endurance-limit-after-overstress
  question:
    topic: cumulative-damage
    marks: 10
    layout: [2 levels]
    given: {ultimate_strength: 600 MPa, endurance_limit: 250 MPa, stress_1: 420 MPa, cycles_1: 3000}
    find: [remaining_cycles, damaged_endurance_limit, manson_endurance_limit]
  expect: {remaining_cycles: 6528.17, damaged_endurance_limit: 239.68 MPa, manson_endurance_limit: 214.058 MPa}
- name: miner
  question:
    topic: cumulative-damage
    marks: 8
    text: >
      A part (ultimate 660 MPa, endurance limit 280 MPa) sees reversed stresses of 350 MPa for 85 % of the time, 400
      MPa for 12 % and 500 MPa for 3 %. Find its life.
    given:
      {ultimate_strength: 660 MPa, endurance_limit: 280 MPa, stress_1: 350 MPa, stress_2: 400 MPa,
       stress_3: 500 MPa, fraction_1: 85 %, fraction_2: 12 %, fraction_3: 3 %}
    layout: [3 levels]
    find: [life]
  expect:
    {life: 62731.1}
- bank: examples/stepped-shaft-life
  expect: {endurance_limit: 236.058 MPa, fatigue_strength: 335.622 MPa, cycles: 66788.4}
- name: strength-for-a-life
  question:
    topic: fatigue-life
    marks: 10
    given: {ultimate_strength: 600 MPa, endurance_limit: 200 MPa, cycles: 90000}
    find: fatigue_strength
  expect: {fatigue_strength: 282.747 MPa}
- name: diameter-for-a-life
  question:
    topic: fatigue-life
    marks: 10
    given:
      {reversed_moment: 400 N m, ultimate_strength: 600 MPa, endurance_limit: 200 MPa, cycles: 90000,
       factor_of_safety: 1.5}
    find: diameter
  expect: {diameter: 27.856 mm}
- name: life-with-a-mean-stress
  question:
    topic: fatigue-life
    marks: 10
    given:
      {max_stress: 420 MPa, min_stress: -140 MPa, ultimate_strength: 560 MPa, endurance_limit: 280 MPa,
       criterion: goodman, speed: 100 rpm}
    find: life
  expect: {cycles: 34017.4, hours: 5.66957 hour}
- name: endurance-limit-of-a-forged-bar
  question:
    topic: fatigue-life
    marks: 10
    given: {loading: bending, diameter: 60 mm, hardness: 200, finish: forged, reliability: 99 %}
    find: endurance_limit
  expect: {endurance_limit: 90.8099 MPa}
- name: reversed-pull-for-infinite-life
  question:
    topic: fatigue-life
    marks: 10
    given: {diameter: 20 mm, ultimate_strength: 600 MPa, finish: ground, factor_of_safety: 2}
    find: max_load
  expect: {max_load: 36743 N}
- name: fatigue-life-about-a-compressive-mean
  question:
    topic: fatigue-life
    marks: 10
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 200 MPa, max_stress: 250 MPa, min_stress: -350 MPa,
       mean: compressive}
    find: [cycles]
  expect: {cycles: 59613}
- name: endurance-limit-when-hot
  question:
    topic: fatigue-life
    marks: 10
    given: {ultimate_strength: 600 MPa, temperature: 400 °C, corrections: none}
    find: [endurance_limit]
  expect: {endurance_limit: 270.458 MPa}
- name: life-by-three-mean-stress-rules
  question:
    topic: fatigue-life
    marks: 10
    given:
      {max_stress: 420 MPa, min_stress: -140 MPa, ultimate_strength: 620 MPa, yield_strength: 500 MPa,
       endurance_limit: 240 MPa, criterion: [morrow, smith-watson-topper, asme-elliptic]}
    find: cycles
  expect: {cycles_morrow: 78443.1, cycles_smith_watson_topper: 53831.5, cycles_asme_elliptic: 202647}
- name: strength-fraction-worked-out
  question:
    topic: fatigue-life
    marks: 10
    given: {ultimate_strength: 630 MPa, endurance_limit: 315 MPa, stress_amplitude: 385 MPa, fraction: shigley}
    find: [strength_fraction, cycles]
  expect: {strength_fraction: 0.85624, cycles: 76015.1}
- name: life
  question:
    topic: fatigue-life
    marks: 8
    text: >
      A bar of ultimate strength 600 MPa and corrected endurance limit 200 MPa carries a reversed stress of 300 MPa.
      Find its life.
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 200 MPa, reversed_stress: 300 MPa}
    find: [cycles]
  expect:
    {cycles: 59612.9}
- bank: examples/fatigue-plate
  expect: {least_thickness: 12.987 mm, thickness: 13 mm}
- name: four-fatigue-criteria
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {max_stress: 270 MPa, min_stress: 30 MPa, endurance_limit: 200 MPa, ultimate_strength: 600 MPa,
       yield_strength: 450 MPa, criterion: [goodman, soderberg, gerber, asme-elliptic]}
    find: factor_of_safety
  expect:
      {factor_of_safety_goodman: 1.17647, factor_of_safety_soderberg: 1.07143, factor_of_safety_gerber: 1.4482,
       factor_of_safety_asme_elliptic: 1.45693}
- name: yield-line-governs
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {mean_stress: 250 MPa, stress_amplitude: 20 MPa, endurance_limit: 200 MPa, ultimate_strength: 600 MPa,
       yield_strength: 380 MPa, criterion: modified-goodman}
    find: [factor_of_safety, yield_factor]
  expect: {factor_of_safety: 1.40741, yield_factor: 1.40741}
- name: least-ultimate-strength-by-gerber
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {max_stress: 300 MPa, min_stress: -150 MPa, endurance_ratio: 0.5, corrections: none, factor_of_safety: 2,
       criterion: gerber}
    find: ultimate_strength
  expect: {ultimate_strength: 924.342 MPa}
- name: least-ultimate-strength-by-soderberg
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {max_stress: 300 MPa, min_stress: -150 MPa, endurance_ratio: 0.5, yield_ratio: 0.55, corrections: none,
       factor_of_safety: 2, criterion: soderberg}
    find: ultimate_strength
  expect: {ultimate_strength: 1172.73 MPa}
- name: rod-for-a-fluctuating-pull
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {min_load: 200 kN, max_load: 500 kN, ultimate_strength: 900 MPa, endurance_limit: 700 MPa,
       notch_factor: 1.65, factor_of_safety: 3.5}
    find: diameter
  expect: {diameter: 57.5209 mm}
- name: load-from-p-to-4p-at-mid-span
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {span: 500 mm, diameter: 60 mm, load_ratio: 0.25, ultimate_strength: 700 MPa,
       specimen_endurance_limit: 330 MPa, size_factor: 0.85, surface_factor: 0.9, factor_of_safety: 1.3}
    find: [max_load, min_load]
  expect: {max_load: 54869.8 N, min_load: 13717.5 N}
- name: cantilever-with-a-fillet
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {arm: 100 mm, min_load: -50 N, max_load: 150 N, ultimate_strength: 600 MPa, finish: machined,
       reliability: 90 %, concentration_factor: 1.44, notch_sensitivity: 0.9, factor_of_safety: 2,
       corrections: bhandari, notch_acts_on: endurance-limit}
    find: diameter
  expect: {diameter: 11.866 mm}
- name: size-factor-follows-the-diameter
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {min_moment: 100 N m, max_moment: 700 N m, ultimate_strength: 700 MPa, finish: machined, motion: still,
       factor_of_safety: 2}
    find: diameter
  expect: {diameter: 32.6235 mm}
- name: plate-with-a-hole-reversed
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {reversed_load: 30 kN, mean_load: 0 N, width: 50 mm, hole_diameter: 10 mm, ultimate_strength: 440 MPa,
       surface_factor: 0.67, size_factor: 0.85, reliability_factor: 0.897, load_factor: 0.8,
       notch_sensitivity: 0.8, factor_of_safety: 2}
    find: thickness
  expect: {thickness: 36.8643 mm}
- name: rectangular-cantilever
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {arm: 400 mm, min_load: -1 kN, max_load: 3 kN, depth_ratio: 2, yield_strength: 350 MPa,
       endurance_limit: 180 MPa, factor_of_safety: 2, criterion: soderberg}
    find: [width, depth]
  expect: {width: 25.5922 mm, depth: 51.1844 mm}
- name: cylinder-wall-in-fatigue
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {loading: cylinder, diameter: 500 mm, min_pressure: 2 MPa, max_pressure: 6 MPa, ultimate_strength: 500 MPa,
       endurance_limit: 160 MPa, factor_of_safety: 2}
    find: design
  expect: {least_thickness: 10.25 mm, thickness: 11 mm}
- name: fatigue-in-us-units
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {diameter: 1.5 in, min_load: 0 lbf, max_load: 16 kip, ultimate_strength: 100 kpsi, finish: machined,
       notch_factor: 1.85, notch_acts_on: both}
    find: factor_of_safety
  expect: {factor_of_safety: 3.02376}
- name: fluctuating-stress-about-a-compressive-mean
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {ultimate_strength: 600 MPa, yield_strength: 420 MPa, endurance_limit: 200 MPa, max_stress: 50 MPa,
       min_stress: -200 MPa, mean: compressive}
    find: [yield_factor, factor_of_safety]
  expect: {factor_of_safety: 1.6, yield_factor: 2.1}
- name: fluctuating-load-mostly-compressive
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {ultimate_strength: 600 MPa, endurance_limit: 200 MPa, max_load: 20 kN, min_load: -60 kN, factor_of_safety: 2,
       mean: compressive}
    find: [diameter]
  expect: {diameter: 22.568 mm}
- name: fluctuating-stress-wholly-compressive
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {yield_strength: 420 MPa, endurance_limit: 200 MPa, max_stress: -100 MPa, min_stress: -300 MPa,
       mean: compressive, criterion: soderberg}
    find: [factor_of_safety]
  expect: {fatigue_factor: 2, factor_of_safety: 1.4}
- name: amplitude-that-may-grow-alone
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {mean_stress: 150 MPa, stress_amplitude: 60 MPa, endurance_limit: 200 MPa, ultimate_strength: 600 MPa,
       criterion: gerber}
    find: [amplitude_factor]
  expect: {amplitude_factor: 3.125}
- name: amplitude-at-the-point-of-failure
  question:
    topic: fluctuating-stress
    marks: 10
    given: {mean_stress: 150 MPa, endurance_limit: 200 MPa, ultimate_strength: 600 MPa}
    find: [stress_amplitude]
  expect: {stress_amplitude: 150 MPa}
- name: pull-that-a-load-ratio-allows
  question:
    topic: fluctuating-stress
    marks: 10
    given:
      {diameter: 20 mm, stress_ratio: 0.25, endurance_limit: 200 MPa, yield_strength: 400 MPa,
       factor_of_safety: 2, criterion: soderberg}
    find: [max_load]
  expect: {max_load: 45695.9 N}
- name: gerber-uts
  question:
    topic: fluctuating-stress
    marks: 8
    text: >
      A stress swings between 300 MPa and -150 MPa. The yield strength is 0.55 and the endurance limit 0.5 of the
      ultimate. Find the least ultimate strength for a factor of 2 by Gerber, Goodman and Soderberg.
    given:
      {max_stress: 300 MPa, min_stress: -150 MPa, yield_strength: 0.55*ultimate_strength,
       endurance_limit: 0.5*ultimate_strength, factor_of_safety: 2, criterion: [gerber, goodman, soderberg]}
    find: [ultimate_strength]
  expect:
    {ultimate_strength_gerber: 924.342 MPa, ultimate_strength_goodman: 1050 MPa,
     ultimate_strength_soderberg: 1172.73 MPa}
- name: rod-goodman
  question:
    topic: fluctuating-stress
    marks: 8
    text: >
      A rod carries a load from 200 kN to 500 kN. The ultimate strength is 900 MPa, the endurance limit 700 MPa and
      Kf 1.65. Use factors of 3.5 on the ultimate and 4 on the endurance limit. Find the diameter.
    given:
      {min_load: 200 kN, max_load: 500 kN, ultimate_strength: 900 MPa / 3.5, endurance_limit: 700 MPa / 4,
       notch_factor: 1.65, factor_of_safety: 1, criterion: goodman}
    find: [diameter]
  expect:
    {diameter: 59.4453 mm}
- name: beam-fatigue
  question:
    topic: fluctuating-stress
    marks: 8
    text: >
      A simply supported round bar 500 mm long carries a central load from 20 to 50 kN. Ultimate 650 MPa, yield 500
      MPa, endurance limit 325 MPa, size factor 0.85, surface factor 0.9, factor of safety 1.5. Find the diameter by
      Goodman and by Soderberg.
    given:
      {span: 500 mm, min_load: 20 kN, max_load: 50 kN, ultimate_strength: 650 MPa, yield_strength: 500 MPa,
       specimen_endurance_limit: 325 MPa, size_factor: 0.85, surface_factor: 0.9, factor_of_safety: 1.5,
       criterion: [goodman, soderberg]}
    find: [diameter]
  expect:
    {diameter_goodman: 60.1905 mm, diameter_soderberg: 62.9048 mm}
- name: notched-plate
  question:
    topic: fluctuating-stress
    marks: 8
    text: >
      A plate 50 mm wide with a 10 mm hole carries a reversed load of 30 kN. Ultimate 600 MPa, Kt 2.5, q 0.8,
      surface 0.77, size 0.85, reliability 0.897, no load factor, factor of safety 2. Find the thickness for
      infinite life.
    given:
      {width: 50 mm, hole_diameter: 10 mm, reversed_load: 30 kN, ultimate_strength: 600 MPa,
       concentration_factor: 2.5, notch_sensitivity: 0.8, surface_factor: 0.77, size_factor: 0.85,
       reliability_factor: 0.897, load_factor: 1, factor_of_safety: 2}
    find: [notch_factor, thickness]
  expect:
    {notch_factor: 2.2, thickness: 18.7366 mm}
- bank: examples/griffith-crack
  expect: {fracture_stress: 6.67558 MPa}
- name: critical-crack
  question:
    topic: fracture
    marks: 10
    given: {stress: 300 MPa, toughness: 50 MPa m^0.5}
    find: critical_length
  expect: {critical_length: 17.6839 mm}
- name: edge-crack-safety
  question:
    topic: fracture
    marks: 10
    given: {crack: edge, crack_depth: 4 mm, load: 200 kN, width: 200 mm, thickness: 10 mm, toughness: 28 MPa m^0.5}
    find: [stress_intensity, factor_of_safety]
  expect: {factor_of_safety: 2.23016}
- name: orowan-thick-plate
  question:
    topic: fracture
    marks: 10
    given:
      {crack_size: 5 mm, elastic_modulus: 200 GPa, poisson_ratio: 0.3, surface_energy: 1.5 J/m^2,
       plastic_work: 1000 J/m^2}
    find: fracture_stress
  expect: {fracture_stress: 167.407 MPa}
- name: moment-alone-on-a-shaft
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_moment: 500 N m, min_moment: -100 N m, endurance_limit: 200 MPa, ultimate_strength: 600 MPa,
       factor_of_safety: 2}
    find: [diameter]
  expect: {diameter: 33.4265 mm}
- name: moment-alone-by-the-greatest-shear
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_moment: 500 N m, min_moment: -100 N m, endurance_limit: 200 MPa, yield_strength: 400 MPa,
       factor_of_safety: 2, criterion: max-shear}
    find: [diameter]
  expect: {diameter: 34.4102 mm}
- name: torque-that-swings-by-a-quarter
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {power: 40 kW, speed: 500 rpm, torque_amplitude: 0.25*mean_torque, shear_endurance_limit: 120 MPa,
       shear_yield_strength: 200 MPa, factor_of_safety: 2, criterion: torsion}
    find: [diameter]
  expect: {diameter: 38.0569 mm}
- name: machined-shaft-with-its-size-factor
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {bending_moment: 300 N m, torque: 200 N m, ultimate_strength: 600 MPa, finish: machined, notch_factor: 1.7,
       factor_of_safety: 2}
    find: design
  expect: {least_diameter: 38.1635 mm}
- bank: examples/shaft-fatigue
  expect: {diameter: 35.2317 mm}
- name: rotating-shaft-steady-torque
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {bending_moment: 142.4 N m, torque: 124.3 N m, diameter: 28 mm, notch_factor: 1.58, shear_notch_factor: 1.39,
       ultimate_strength: 735 MPa, yield_strength: 574 MPa, endurance_limit: 205 MPa, notch_acts_on: both,
       criterion: [goodman, asme-elliptic]}
    find: factor_of_safety
  expect: {factor_of_safety_goodman: 1.65639, factor_of_safety_asme_elliptic: 1.91049}
- name: fluctuating-torque-alone
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {min_torque: -800 N m, max_torque: 2000 N m, diameter: 50 mm, shear_yield_strength: 255 MPa,
       shear_endurance_limit: 128 MPa, criterion: torsion}
    find: factor_of_safety
  expect: {factor_of_safety: 1.84672}
- name: greatest-normal-stress-in-fatigue
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {min_moment: -200 N m, max_moment: 400 N m, torque: 200 N m, yield_strength: 420 MPa,
       endurance_limit: 200 MPa, factor_of_safety: 2, criterion: max-normal}
    find: diameter
  expect: {diameter: 33.0378 mm}
- name: bending-with-axial-load-in-fatigue
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {min_moment: -10 N m, max_moment: 15 N m, min_axial_load: -150 N, max_axial_load: 450 N, torque: 0 N m,
       diameter: 12 mm, yield_strength: 470 MPa, endurance_limit: 210 MPa, axial_load_factor: 0.7,
       notch_factor: 1.4, criterion: max-normal}
    find: factor_of_safety
  expect: {factor_of_safety: 1.81601}
- name: shaft-for-power-in-fatigue
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {power: 20 kW, speed: 600 rpm, bending_moment: 500 N m, ultimate_strength: 700 MPa, finish: machined,
       notch_factor: 1.6, factor_of_safety: 2}
    find: design
  expect: {least_diameter: 42.8174 mm, diameter: 43 mm}
- name: shoulder-by-four-criteria
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {bending_moment: 142.4 N m, torque: 124.3 N m, notch_factor: 1.58, shear_notch_factor: 1.39,
       notch_acts_on: both, endurance_limit: 205 MPa, ultimate_strength: 735 MPa, yield_strength: 574 MPa,
       criterion: [goodman, soderberg, gerber, asme-elliptic], diameter: 28 mm}
    find: [factor_of_safety, peak_yield_factor]
  expect:
    {factor_of_safety_goodman: 1.65639, factor_of_safety_soderberg: 1.58676, factor_of_safety_gerber: 1.90036,
     factor_of_safety_asme_elliptic: 1.91049, peak_yield_factor: 4.57819}
- name: diameter-by-four-criteria
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {bending_moment: 142.4 N m, torque: 124.3 N m, notch_factor: 1.58, shear_notch_factor: 1.39,
       notch_acts_on: both, endurance_limit: 205 MPa, ultimate_strength: 735 MPa, yield_strength: 574 MPa,
       criterion: [goodman, soderberg, gerber, asme-elliptic], factor_of_safety: 2}
    find: diameter
  expect:
    {diameter_goodman: 29.8158 mm, diameter_soderberg: 30.2458 mm, diameter_gerber: 28.4811 mm,
     diameter_asme_elliptic: 28.4306 mm}
- name: shaft-with-a-steady-thrust
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {diameter: 40 mm, bending_moment: 500 N m, torque: 600 N m, steady_axial_load: -60 kN, mean: compressive,
       endurance_limit: 200 MPa, ultimate_strength: 600 MPa, yield_strength: 420 MPa, criterion: [goodman,
       soderberg, gerber, asme-elliptic]}
    find: factor_of_safety
  expect:
    {factor_of_safety_goodman: 1.7952, factor_of_safety_soderberg: 1.59936, factor_of_safety_gerber: 2.20402,
     factor_of_safety_asme_elliptic: 2.18213}
- name: thrust-left-out-of-fatigue
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {diameter: 40 mm, bending_moment: 500 N m, torque: 600 N m, steady_axial_load: -60 kN, mean: compressive,
       endurance_limit: 200 MPa, ultimate_strength: 600 MPa, yield_strength: 420 MPa, compressive_mean: ignored,
       criterion: goodman}
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.86665}
- name: thrust-by-the-greatest-shear
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {diameter: 40 mm, bending_moment: 500 N m, torque: 600 N m, steady_axial_load: -60 kN, mean: compressive,
       endurance_limit: 200 MPa, ultimate_strength: 600 MPa, yield_strength: 420 MPa, criterion: max-shear}
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.78629}
- name: shaft-sized-with-a-thrust
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {bending_moment: 500 N m, torque: 600 N m, steady_axial_load: -60 kN, mean: compressive,
       endurance_limit: 200 MPa, yield_strength: 420 MPa, criterion: asme-elliptic, factor_of_safety: 2}
    find: [diameter]
  expect: {diameter: 38.8317 mm}
- name: stresses-with-a-compressive-mean
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_stress: 40 MPa, min_stress: -120 MPa, mean: compressive, mean_shear_stress: 50 MPa,
       endurance_limit: 200 MPa, yield_strength: 400 MPa, criterion: soderberg}
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.56621}
- name: reversed-stress-and-steady-shear
  question:
    topic: shaft-fatigue
    marks: 10
    given: {stress_amplitude: 90 MPa, mean_shear_stress: 70 MPa, endurance_limit: 220 MPa, ultimate_strength: 620 MPa}
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.65386}
- name: two-fluctuating-normal-stresses
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_stress: 100 MPa, min_stress: 40 MPa, max_cross_stress: 80 MPa, min_cross_stress: 10 MPa,
       endurance_limit: 270 MPa, ultimate_strength: 660 MPa}
    find: [factor_of_safety]
  expect: {factor_of_safety: 4.66143}
- name: torsion-against-endurance-and-yield
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_torque: 400 N m, min_torque: -100 N m, endurance_limit: 180 MPa, ultimate_strength: 500 MPa,
       yield_strength: 300 MPa, factor_of_safety: 2, criterion: torsion-modified-goodman}
    find: [diameter]
  expect: {diameter: 29.0512 mm}
- name: torsion-by-goodman-and-gerber
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_torque: 400 N m, min_torque: -100 N m, endurance_limit: 180 MPa, ultimate_strength: 500 MPa,
       yield_strength: 300 MPa, diameter: 32 mm, criterion: [torsion-goodman, torsion-gerber]}
    find: factor_of_safety
  expect: {factor_of_safety_torsion_goodman: 2.2537, factor_of_safety_torsion_gerber: 2.58634}
- name: hollow-shaft-in-fatigue
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {bending_moment: 800 N m, max_torque: 1200 N m, min_torque: 400 N m, diameter_ratio: 0.6,
       endurance_limit: 190 MPa, ultimate_strength: 590 MPa, factor_of_safety: 2}
    find: [diameter]
  expect: {diameter: 51.2833 mm}
- name: pulley-at-mid-span
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {transverse_load: 3 kN, span: 600 mm, power: 20 kW, speed: 600 rpm, endurance_limit: 170 MPa,
       yield_strength: 380 MPa, factor_of_safety: 2, criterion: max-shear}
    find: [diameter]
  expect: {diameter: 38.386 mm}
- name: cantilever-bent-and-pulled
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {max_moment: 15 N m, min_moment: -10 N m, max_axial_load: 450 N, min_axial_load: -150 N,
       concentration_factor: 1.44, axial_concentration_factor: 1.64, notch_sensitivity: 0.9,
       specimen_endurance_limit: 275 MPa, surface_factor: 0.9, size_factor: 0.85, axial_load_factor: 0.7,
       yield_strength: 330 MPa, factor_of_safety: 2, criterion: max-normal}
    find: [diameter]
  expect: {diameter: 12.5166 mm}
- name: life-of-an-overloaded-shaft
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {diameter: 30 mm, bending_moment: 700 N m, torque: 500 N m, endurance_limit: 230 MPa,
       ultimate_strength: 700 MPa}
    find: [equivalent_reversed_stress, cycles]
  expect: {equivalent_reversed_stress: 344.466 MPa, cycles: 62724.5}
- name: notch-factors-from-the-radius
  question:
    topic: shaft-fatigue
    marks: 10
    given:
      {ultimate_strength: 100 ksi, notch_radius: 0.12 inch, concentration_factor: 1.7,
       shear_concentration_factor: 1.4}
    find: [notch_factor, shear_notch_factor]
  expect: {notch_factor: 1.5933, shear_notch_factor: 1.35194}
- name: de-goodman
  question:
    topic: shaft-fatigue
    marks: 8
    text: >
      A rotating shaft carries 140 N m of bending and a steady 120 N m of torque at a shoulder with Kf 1.6 and Kfs
      1.35. Ultimate 700 MPa, endurance limit 190 MPa, factor of safety 1.5. Find the diameter by distortion energy
      and Goodman.
    given:
      {bending_moment: 140 N*m, torque: 120 N*m, notch_factor: 1.6, shear_notch_factor: 1.35,
       ultimate_strength: 700 MPa, endurance_limit: 190 MPa, factor_of_safety: 1.5, criterion: goodman,
       notch_acts_on: both}
    find: [diameter]
  expect:
    {diameter: 27.6221 mm}
- bank: examples/shoulder-stress
  expect: {max_stress: 160.153 MPa, notch_factor: 1.57341}
- name: thickness-of-a-holed-plate
  question:
    topic: stress-concentration
    marks: 10
    given: {load: 20 kN, width: 60 mm, hole_diameter: 12 mm, ultimate_strength: 200 MPa, factor_of_safety: 2.5}
    find: thickness
  expect: {thickness: 13.0833 mm}
- name: elliptical-hole
  question:
    topic: stress-concentration
    marks: 10
    given: {semi_axis_across: 12 mm, semi_axis_along: 4 mm, nominal_stress: 40 MPa}
    find: max_stress
  expect: {max_stress: 280 MPa}
- name: torque-on-a-grooved-shaft
  question:
    topic: stress-concentration
    marks: 10
    given:
      {section: grooved, larger_diameter: 52 mm, diameter: 40 mm, groove_radius: 4 mm, allowable_stress: 80 MPa}
    find: torque
  expect: {torque: 657.659 N*m}
- name: shoulder-sized-from-ratios
  question:
    topic: stress-concentration
    marks: 10
    given: {load: 50 kN, diameter_ratio: 1.5, radius_ratio: 0.1, allowable_stress: 120 MPa}
    find: diameter
  expect: {diameter: 31.8685 mm}
- name: notch-sensitivity-from-tests
  question:
    topic: stress-concentration
    marks: 10
    given: {plain_endurance_limit: 300 MPa, notched_endurance_limit: 160 MPa, concentration_factor: 2.1}
    find: notch_sensitivity
  expect: {notch_sensitivity: 0.795455}
- name: shoulder-bent-and-twisted
  question:
    topic: stress-concentration
    marks: 10
    given:
      {diameter: 30 mm, moment: 300 N m, torque: 400 N m, bending_concentration_factor: 1.7,
       shear_concentration_factor: 1.4}
    find: [max_stress, max_shear_stress]
  expect: {max_stress: 239.073 MPa, max_shear_stress: 142.873 MPa}
- name: brittle-beam-with-a-shoulder
  question:
    topic: stress-concentration
    marks: 10
    given:
      {transverse_load: 5 kN, section_position: 350 mm, concentration_factor: 1.6, ultimate_strength: 200 MPa,
       factor_of_safety: 2.5}
    find: [diameter]
  expect: {diameter: 56.279 mm}
- name: load-on-a-stepped-cantilever
  question:
    topic: stress-concentration
    marks: 10
    given: {diameter: 25 mm, arm: 200 mm, concentration_factor: 1.5, allowable_stress: 120 MPa}
    find: [transverse_load]
  expect: {transverse_load: 613.592 N}
- name: shoulder
  question:
    topic: stress-concentration
    marks: 8
    text: >
      A stepped shaft, 45 to 30 mm, with Kt = 1.6 is bent by 200 N m. Find the nominal and the peak stress.
    given:
      {larger_diameter: 45 mm, diameter: 30 mm, concentration_factor: 1.6, bending_moment: 200 N*m}
    find: [nominal_stress, max_stress]
  expect:
    {nominal_stress: 75.4512 MPa, max_stress: 120.722 MPa}
- name: plate-with-no-ultimate-strength
  question:
    topic: fluctuating-stress
    marks: 6
    given:
      {width: 120 mm, max_load: 250 kN, min_load: 100 kN, endurance_limit: 225 MPa, yield_strength: 300 MPa,
       factor_of_safety: 1.5, criterion: soderberg}
    find: thickness
  expect: {thickness: 11.458 mm}
- name: torque-reverses-in-part
  question:
    topic: shaft-fatigue
    marks: 8
    given:
      {diameter: 50 mm, max_torque: 2000 N m, min_torque: -800 N m, ultimate_strength: 630 MPa, surface_factor: 0.87,
       size_factor: 0.85, torsion_load_factor: 0.55, shear_yield_strength: 255 MPa, criterion: torsion,
       corrections: none}
    find: factor_of_safety
  expect: {factor_of_safety: 1.8481}
