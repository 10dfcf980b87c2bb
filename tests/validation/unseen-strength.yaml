# Questions in the textbooks' manner, with answers worked independently in plain Python.
- name: trial-tube-pull
  question:
    topic: direct-stress
    marks: 8
    text: >
      A steel tube 50 mm outside and 40 mm inside, 2 m long, carries a pull of 60 kN. E = 200 GPa, Poisson's ratio
      0.3, yield 300 MPa. Find the stress, the extension and the factor of safety.
    given:
      {outer_diameter: 50 mm, inner_diameter: 40 mm, length: 2 m, load: 60 kN, elastic_modulus: 200 GPa,
       poisson_ratio: 0.3, yield_strength: 300 MPa}
    find: [stress, extension, factor_of_safety]
  expect:
    {stress: 84.8826 MPa, extension: 0.848826 mm, factor_of_safety: 3.53429}
- name: trial-punch
  question:
    topic: punching
    marks: 8
    text: >
      Find the force to punch a 60 mm hole in a 5 mm plate of ultimate shear strength 350 MPa, and the stress in the
      punch.
    given:
      {diameter: 60 mm, thickness: 5 mm, ultimate_shear_strength: 350 MPa}
    find: [force, punch_stress]
  expect:
    {force: 329867 N, punch_stress: 116.667 MPa}
- name: trial-pin
  question:
    topic: pin-shear
    marks: 8
    text: >
      A pin in double shear carries 80 kN. Its ultimate shear strength is 380 MPa and the factor of safety 2.5. Find
      its diameter.
    given:
      {load: 80 kN, shear: double, ultimate_shear_strength: 380 MPa, factor_of_safety: 2.5}
    find: [diameter]
  expect:
    {diameter: 18.3047 mm}
- name: trial-thermal
  question:
    topic: thermal-stress
    marks: 8
    text: >
      A steel bar 20 mm across and 1.5 m long is heated by 60 K between walls that yield 0.4 mm. E = 200 GPa,
      expansion 12e-6 per K. Find the stress and the thrust.
    given:
      {diameter: 20 mm, length: 1.5 m, temperature_rise: 60 K, gap: 0.4 mm, elastic_modulus: 200 GPa,
       expansion_coefficient: 12e-6 /K}
    find: [stress, force]
  expect:
    {stress: 90.6667 MPa, force: 28483.8 N}
- name: trial-beam
  question:
    topic: beam-bending
    marks: 8
    text: >
      A cantilever 300 mm long, twice as deep as wide, carries 400 N at its tip at 40 MPa. Find the section.
    given:
      {loading: cantilever, length: 300 mm, load: 400 N, stress: 40 MPa, depth: 2*width}
    find: [width, depth]
  expect:
    {width: 16.5096 mm, depth: 33.0193 mm}
- name: trial-torsion-peak
  question:
    topic: torsion
    marks: 8
    text: >
      A shaft transmits 100 kW at 160 rpm. The greatest torque exceeds the mean by 25 %, and 70 MPa is allowed. Find
      the diameter.
    given:
      {power: 100 kW, speed: 160 rpm, peak_ratio: 1.25, shear_stress: 70 MPa}
    find: [diameter]
  expect:
    {diameter: 81.5726 mm}
- name: trial-torsion-two-limits
  question:
    topic: shaft
    marks: 8
    text: >
      A shaft transmits 97.5 kW at 180 rpm. The stress may not pass 60 MPa nor the twist 1 degree in 3 m; G = 80
      GPa. Find the diameter.
    given:
      {power: 97.5 kW, speed: 180 rpm, shear_stress: 60 MPa, twist: 1 deg, length: 3 m, shear_modulus: 80 GPa}
    find: [diameter_for_shear, diameter]
  expect:
    {diameter_for_shear: 76.0048 mm, diameter: 103.149 mm}
- name: trial-mohr
  question:
    topic: principal-stresses
    marks: 8
    text: >
      At a point the stresses are 80 MPa tension, 40 MPa compression and 45 MPa shear. Find the principal stresses,
      the greatest shear and the principal plane.
    given:
      {stress_x: 80 MPa, stress_y: -40 MPa, shear_stress: 45 MPa}
    find: [max_principal_stress, second_principal_stress, max_shear_stress, principal_angle]
  expect:
    {max_principal_stress: 95 MPa, second_principal_stress: -55 MPa, max_shear_stress: 75 MPa,
     principal_angle: 18.4349 deg}
- name: trial-bolt-theories
  question:
    topic: failure-theories
    marks: 8
    text: >
      A bolt carries a pull of 10 kN and a shear of 5 kN. The allowable tension is 100 MPa and Poisson's ratio 0.3.
      Find its diameter by each of the five theories.
    given:
      {axial_load: 10 kN, shear_load: 5 kN, allowable_stress: 100 MPa, poisson_ratio: 0.3,
       theory: [rankine, tresca, st-venant, haigh, von-mises]}
    find: [diameter]
  expect:
    {diameter_max_normal: 12.3973 mm, diameter_max_shear: 13.4188 mm, diameter_max_strain: 12.7124 mm,
     diameter_strain_energy: 12.7887 mm, diameter_distortion_energy: 12.9782 mm}
- name: trial-torque-at-yield
  question:
    topic: failure-theories
    marks: 8
    text: >
      A 50 mm shaft of yield strength 200 MPa carries a bending moment of 2000 N m. Find the torque at which it
      yields by the maximum shear and distortion energy theories.
    given:
      {diameter: 50 mm, yield_strength: 200 MPa, bending_moment: 2000 N*m, theory: [max-shear, distortion-energy]}
    find: [torque]
  expect:
    {torque_max_shear: 1422.65 N*m, torque_distortion_energy: 1642.73 N*m}
- name: trial-fos-theories
  question:
    topic: failure-theories
    marks: 8
    text: >
      Stresses of 100 and 40 MPa act with a shear of 80 MPa in a steel yielding at 380 MPa. Find the factor of
      safety by the principal stress, maximum shear and distortion energy theories.
    given:
      {stress_x: 100 MPa, stress_y: 40 MPa, shear_stress: 80 MPa, yield_strength: 380 MPa,
       theory: [max-normal, max-shear, distortion-energy]}
    find: [factor_of_safety]
  expect:
    {factor_of_safety_max_normal: 2.44467, factor_of_safety_max_shear: 2.22378,
     factor_of_safety_distortion_energy: 2.32122}
- name: trial-cantilever-combined
  question:
    topic: combined-loading
    marks: 8
    text: >
      A 50 mm cantilever 250 mm long carries 3 kN across its tip, a pull of 15 kN and a torque of 1 kN m. Find the
      principal stresses and greatest shear at the top of the root.
    given:
      {diameter: 50 mm, arm: 250 mm, transverse_load: 3 kN, axial_load: 15 kN, torque: 1 kN*m}
    find: [max_principal_stress, second_principal_stress, max_shear_stress]
  expect:
    {max_principal_stress: 87.6865 MPa, second_principal_stress: -18.9316 MPa, max_shear_stress: 53.3091 MPa}
- name: trial-eccentric-tube
  question:
    topic: combined-loading
    marks: 8
    text: >
      A short hollow column 250 mm outside and 200 mm inside carries 20 kN at 500 mm from its axis. Find the extreme
      stresses.
    given:
      {outer_diameter: 250 mm, inner_diameter: 200 mm, compressive_load: 20 kN, eccentricity: 500 mm}
    find: [max_compressive_stress, max_stress]
  expect:
    {max_compressive_stress: 12.1734 MPa, max_stress: 9.90988 MPa}
- name: trial-offset-link
  question:
    topic: combined-loading
    marks: 8
    text: >
      A link of rectangular section, twice as deep as thick, carries a pull of 25 kN 10 mm outside its edge. Allow
      60 MPa. Find the thickness.
    given:
      {section: rectangular, depth: 2*thickness, axial_load: 25 kN, clearance: 10 mm, allowable_stress: 60 MPa}
    find: [width]
  expect:
    {width: 32.0662 mm}
- name: trial-impact-weight
  question:
    topic: impact
    marks: 8
    text: >
      A weight falls 10 mm on to the collar of a bar 3 m long and 600 mm2 in section, stretching it by 2 mm. E = 200
      GPa. Find the stress and the weight.
    given:
      {height: 10 mm, length: 3 m, area: 600 mm^2, extension: 2 mm, elastic_modulus: 200 GPa}
    find: [stress, weight]
  expect:
    {stress: 133.333 MPa, weight: 6666.67 N}
- name: trial-impact-beam
  question:
    topic: impact
    marks: 8
    text: >
      A weight of 800 N falls 25 mm on the middle of a simply supported beam 2 m long, 50 mm wide and 80 mm deep; E
      = 207 GPa. Find the impact factor, the deflection and the stress.
    given:
      {loading: central-load, weight: 800 N, height: 25 mm, span: 2 m, width: 50 mm, depth: 80 mm,
       elastic_modulus: 207 GPa}
    find: [impact_factor, deflection, stress]
  expect:
    {impact_factor: 13.9074, deflection: 4.19908 mm, stress: 104.305 MPa}
- name: trial-impact-dia
  question:
    topic: impact
    marks: 8
    text: >
      A mass of 50 kg drops 20 mm on a rod 1.5 m long; 150 MPa is allowed and E = 207 GPa. Find the diameter.
    given:
      {mass: 50 kg, height: 20 mm, length: 1.5 m, stress: 150 MPa, elastic_modulus: 207 GPa}
    find: [diameter]
  expect:
    {diameter: 12.71 mm}
- name: trial-euler-tube
  question:
    topic: column
    marks: 8
    text: >
      A tube 4 m long, 40 mm outside and 25 mm inside, is pinned at both ends; E = 70 GPa. Find the buckling load
      and the safe load for a factor of 5.
    given:
      {length: 4 m, outer_diameter: 40 mm, inner_diameter: 25 mm, ends: pinned, elastic_modulus: 70 GPa,
       factor_of_safety: 5}
    find: [critical_load, load]
  expect:
    {critical_load: 4598.14 N, load: 919.628 N}
- name: trial-rankine-size
  question:
    topic: column
    marks: 8
    text: >
      A hollow cast iron column 4.5 m long, fixed at both ends, carries 250 kN with a factor of 4. The bore is 0.8
      of the outside; Rankine's constants are 550 MPa and 1/1600. Size it.
    given:
      {length: 4.5 m, ends: fixed, load: 250 kN, factor_of_safety: 4, inner_diameter: 0.8*outer_diameter,
       crushing_stress: 550 MPa, rankine_constant: 1/1600}
    find: [diameter, inner_diameter]
  expect:
    {diameter: 132.916 mm, inner_diameter: 106.332 mm}
- name: trial-johnson
  question:
    topic: column
    marks: 8
    text: >
      A pinned strut of 25 mm diameter is 400 mm long; yield 380 MPa, E = 207 GPa. Find the slenderness ratio and
      the critical load.
    given:
      {diameter: 25 mm, length: 400 mm, ends: pinned, yield_strength: 380 MPa, elastic_modulus: 207 GPa}
    find: [slenderness, critical_load]
  expect:
    {slenderness: 64, critical_load: 151004 N}
- name: trial-secant
  question:
    topic: column
    marks: 8
    text: >
      A pinned tube 4 m long, 200 mm outside and 160 mm inside, carries 200 kN at 25 mm from its axis; E = 94 GPa.
      Find the greatest stress by the secant formula.
    given:
      {length: 4 m, outer_diameter: 200 mm, inner_diameter: 160 mm, ends: pinned, load: 200 kN,
       eccentricity: 25 mm, elastic_modulus: 94 GPa}
    find: [max_stress]
  expect:
    {max_stress: 29.538 MPa}
- name: trial-gerber-uts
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
- name: trial-rod-goodman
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
- name: trial-beam-fatigue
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
- name: trial-life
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
- name: trial-notched-plate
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
- name: trial-miner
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
- name: trial-shoulder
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
- name: trial-de-goodman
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
- name: trial-hollow
  question:
    topic: shaft
    marks: 8
    text: >
      A shaft transmits 20 kW at 200 rpm; ultimate shear 360 MPa, factor 8. Find the outside and inside diameters of
      a hollow shaft whose bore is half its outside.
    given:
      {power: 20 kW, speed: 200 rpm, ultimate_shear_strength: 360 MPa, factor_of_safety: 8, diameter_ratio: 0.5}
    find: [diameter, inner_diameter]
  expect:
    {diameter: 48.669 mm, inner_diameter: 24.3345 mm}
- name: trial-shaft-both
  question:
    topic: shaft
    marks: 8
    text: >
      A shaft carries 3000 N m of bending and 10000 N m of torque. The ultimate strengths are 700 MPa in tension and
      500 MPa in shear; the factor is 6. Find the equivalent moments and the diameter from each.
    given:
      {bending_moment: 3000 N*m, torque: 10000 N*m, ultimate_strength: 700 MPa, ultimate_shear_strength: 500 MPa,
       factor_of_safety: 6}
    find: [equivalent_torque, equivalent_moment, diameter_for_shear, diameter_for_bending]
  expect:
    {equivalent_torque: 10440.3 N*m, equivalent_moment: 6720.15 N*m, diameter_for_shear: 86.0904 mm,
     diameter_for_bending: 83.7165 mm}
- name: trial-asme
  question:
    topic: shaft
    marks: 8
    text: >
      A keyed shaft of yield 460 MPa and ultimate 700 MPa transmits 30 kW at 400 rpm and is bent by 900 N m. Take kb
      = 1.5 and kt = 1. Find the allowable shear and diameter by the ASME code.
    given:
      {yield_strength: 460 MPa, ultimate_strength: 700 MPa, basis: asme, keyway_factor: 0.75, power: 30 kW,
       speed: 400 rpm, bending_moment: 900 N*m, kb: 1.5, kt: 1}
    find: [shear_stress, diameter]
  expect:
    {shear_stress: 94.5 MPa, diameter: 43.5085 mm}
- name: trial-overhung-pulley
  question:
    topic: shaft
    marks: 8
    text: >
      A pulley 1.5 m across overhangs its bearing by 400 mm, with belt tensions of 5.4 and 1.8 kN. Neglect its
      weight and allow 42 MPa. Find the torque, moment and diameter.
    given:
      {pulley_diameter: 1.5 m, overhang: 400 mm, tight_tension: 5.4 kN, slack_tension: 1.8 kN,
       shear_stress: 42 MPa}
    find: [torque, bending_moment, diameter]
  expect:
    {torque: 2700 N*m, bending_moment: 2880 N*m, diameter: 78.2268 mm}
- name: trial-gear-shaft
  question:
    topic: shaft
    marks: 8
    text: >
      A spur gear 150 mm across with 20 degree teeth sits midway between bearings 200 mm apart and transmits 7.5 kW
      at 300 rpm. Allow 45 MPa in shear. Find the diameter.
    given:
      {gear_diameter: 150 mm, pressure_angle: 20 deg, span: 200 mm, power: 7.5 kW, speed: 300 rpm,
       shear_stress: 45 MPa}
    find: [bending_moment, diameter]
  expect:
    {bending_moment: 169.369 N*m, diameter: 32.1168 mm}
- name: trial-hollow-axial
  question:
    topic: shaft
    marks: 8
    text: >
      A hollow shaft 80 by 50 mm carries 1.5 kN m of torque, 3 kN m of bending and a pull of 10 kN; Km = 1.5, Kt =
      1. Find the shear stress.
    given:
      {outer_diameter: 80 mm, inner_diameter: 50 mm, torque: 1.5 kN*m, bending_moment: 3 kN*m, axial_load: 10 kN,
       km: 1.5, kt: 1}
    find: [shear_stress]
  expect:
    {shear_stress: 57.2306 MPa}
- name: trial-hollow-vs-solid
  question:
    topic: shaft
    marks: 8
    text: >
      A hollow shaft with a bore half its outside replaces a solid one of the same outside diameter. Compare weight,
      strength and stiffness.
    given:
      {diameter_ratio: 0.5, compared_with: same-diameter}
    find: [weight_ratio, strength_ratio]
  expect:
    {weight_ratio: 0.75, strength_ratio: 0.9375}
- name: trial-key-length
  question:
    topic: parallel-key
    marks: 8
    text: >
      A 14 by 9 mm key in a 45 mm shaft carries 15 kW at 720 rpm at 56 MPa in shear and 112 MPa in crushing. Find
      the length for each.
    given:
      {width: 14 mm, height: 9 mm, shaft_diameter: 45 mm, power: 15 kW, speed: 720 rpm, shear_stress: 56 MPa,
       crushing_stress: 112 MPa}
    find: [length_for_shear, length_for_crushing]
  expect:
    {length_for_shear: 11.278 mm, length_for_crushing: 17.5435 mm}
- name: trial-key-full-strength
  question:
    topic: parallel-key
    marks: 8
    text: >
      A 16 by 10 mm key must carry the full torque of a 50 mm shaft. Shaft and key may carry 42 MPa in shear, and
      the key 70 MPa in crushing. Find the torque and the length.
    given:
      {width: 16 mm, height: 10 mm, shaft_diameter: 50 mm, shaft_shear_stress: 42 MPa, key_shear_stress: 42 MPa,
       crushing_stress: 70 MPa}
    find: [torque, key_length]
  expect:
    {torque: 1030.84 N*m, key_length: 117.81 mm}
- name: trial-two-keys
  question:
    topic: parallel-key
    marks: 8
    text: >
      Two 12 by 8 mm keys, 50 mm long, share 900 N m on a 40 mm shaft. Find their stresses.
    given:
      {keys: 2, width: 12 mm, height: 8 mm, length: 50 mm, torque: 900 N*m, shaft_diameter: 40 mm}
    find: [key_shear_stress, crushing_stress]
  expect:
    {key_shear_stress: 37.5 MPa, crushing_stress: 112.5 MPa}
- name: trial-spline
  question:
    topic: spline
    marks: 8
    text: >
      An 8 x 52 x 60 spline transmits 20 kW at 300 rpm at 6.5 MPa. Find the hub length, and the force to shift it if
      the friction is 0.06.
    given:
      {splines: 8, minor_diameter: 52 mm, major_diameter: 60 mm, power: 20 kW, speed: 300 rpm, pressure: 6.5 MPa,
       friction: 0.06}
    find: [length, shifting_force]
  expect:
    {length: 109.31 mm, shifting_force: 1364.19 N}
- name: trial-kennedy
  question:
    topic: kennedy-key
    marks: 8
    text: >
      Kennedy keys 10 mm square on a 40 mm shaft transmit 35 kW at 300 rpm. Yield 380 MPa, factor 3, shear yield
      0.577 of it. Find the length.
    given:
      {key_side: 10 mm, shaft_diameter: 40 mm, power: 35 kW, speed: 300 rpm, yield_strength: 380 MPa,
       factor_of_safety: 3, theory: distortion-energy}
    find: [key_length]
  expect:
    {key_length: 31.0965 mm}
- name: trial-muff
  question:
    topic: sleeve-coupling
    marks: 8
    text: >
      A muff coupling joins 55 mm shafts carrying 40 kW at 350 rpm. With the usual proportions (2d + 13, 3.5d), find
      the muff's size and stress.
    given:
      {shaft_diameter: 55 mm, power: 40 kW, speed: 350 rpm}
    find: [sleeve_diameter, sleeve_length, sleeve_shear_stress]
  expect:
    {sleeve_diameter: 123 mm, sleeve_length: 192.5 mm, sleeve_shear_stress: 3.11127 MPa}
- name: trial-clamp
  question:
    topic: clamp-coupling
    marks: 8
    text: >
      A clamp coupling on 75 mm shafts carries 30 kW at 100 rpm with six bolts at 70 MPa; friction 0.3. Find the
      bolts' root diameter.
    given:
      {shaft_diameter: 75 mm, power: 30 kW, speed: 100 rpm, bolts: 6, bolt_stress: 70 MPa, friction: 0.3}
    find: [core_diameter]
  expect:
    {core_diameter: 22.1687 mm}
- name: trial-flange
  question:
    topic: flange-coupling
    marks: 8
    text: >
      A flange coupling carries 15 kW at 900 rpm with a service factor of 1.35. Shaft and bolts take 40 MPa. Find
      the shaft; then for a 35 mm shaft with 3 bolts on a circle of 3d, a hub of 2d and a flange of d/2, find the
      bolt diameter and the hub and flange stresses.
    given:
      {power: 15 kW, speed: 900 rpm, service_factor: 1.35, shear_stress: 40 MPa, bolt_shear_stress: 40 MPa,
       bolts: 3, bolt_circle: 3*shaft_diameter, hub_diameter: 2*shaft_diameter,
       flange_thickness: shaft_diameter/2}
    choose: {shaft_diameter: 35 mm}
    find: [unrounded_shaft_diameter, bolt_diameter, hub_shear_stress, flange_shear_stress]
  expect:
    {least_shaft_diameter: 30.1315 mm, bolt_diameter: 6.58964 mm, hub_shear_stress: 3.40297 MPa,
     flange_shear_stress: 1.59514 MPa}
- name: trial-bushed
  question:
    topic: bushed-pin-coupling
    marks: 8
    text: >
      A bushed-pin coupling carries 32 kW at 960 rpm with 20 % overload through 6 pins on a 200 mm circle. The
      bushes are 40 mm across and take 0.8 MPa. Find the pin load and the bush length.
    given:
      {power: 32 kW, speed: 960 rpm, service_factor: 1.2, pins: 6, pin_circle: 200 mm, bush_diameter: 40 mm,
       bearing_pressure: 0.8 MPa}
    find: [pin_force, bush_length]
  expect:
    {pin_force: 636.62 N, bush_length: 19.8944 mm}
- name: trial-axle-load
  question:
    topic: shaft
    marks: 8
    text: >
      An axle 50 mm across spans 1 m. Find the central load that keeps it within 100 MPa and 5 mm; E = 200 GPa.
    given:
      {diameter: 50 mm, span: 1 m, normal_stress: 100 MPa, deflection: 5 mm}
    find: [load]
  expect:
    {load: 4908.74 N}
- name: trial-shaft-load-stiff
  question:
    topic: shaft
    marks: 8
    text: >
      A 50 mm shaft on a span of 1 m carries 500 N m. Find the central load that keeps it within 50 MPa in shear and
      0.5 mm; E = 200 GPa.
    given:
      {diameter: 50 mm, span: 1 m, shear_stress: 50 MPa, torque: 500 N m, deflection: 0.5 mm}
    find: [load]
  expect:
    {load: 1472.62 N}
- name: trial-shaft-load-shock
  question:
    topic: shaft
    marks: 8
    text: >
      A 50 mm shaft on a span of 1 m carries 500 N m, with Kb = 1.5 and Kt = 1.2. What load may overhang by 100 mm,
      within 50 MPa in shear, 80 MPa in tension and 5 mm?
    given:
      {diameter: 50 mm, overhang: 100 mm, span: 1 m, shear_stress: 50 MPa, normal_stress: 80 MPa, torque: 500 N m,
       deflection: 5 mm, kb: 1.5, kt: 1.2}
    find: [load]
  expect:
    {load: 5933.83 N}
- name: trial-torsion-governing
  question:
    topic: torsion
    marks: 8
    text: >
      A steel bar transmits 97.5 kW at 180 rpm within 60 MPa and 1 degree in 3 m. Find its least diameter.
    given:
      {power: 97.5 kW, speed: 180 rpm, shear_stress: 60 MPa, twist: 1 deg, length: 3 m}
    find: [diameter]
  expect:
    {diameter: 103.149 mm}
- name: trial-torsion-design
  question:
    topic: torsion
    marks: 8
    text: >
      A steel bar transmits 97.5 kW at 180 rpm within 60 MPa and 1 degree in 3 m. Size it to a whole millimetre.
    given:
      {power: 97.5 kW, speed: 180 rpm, shear_stress: 60 MPa, twist: 1 deg, length: 3 m}
    find: [design]
  expect:
    {diameter: 104 mm}
- name: trial-torsion-power
  question:
    topic: torsion
    marks: 8
    text: >
      What power can an 80 mm steel bar transmit at 180 rpm, within 60 MPa and 1 degree in 3 m?
    given:
      {diameter: 80 mm, speed: 180 rpm, shear_stress: 60 MPa, twist: 1 deg, length: 3 m}
    find: [power]
  expect:
    {power: 35.2783 kW}
- name: trial-torsion-tube
  question:
    topic: torsion
    marks: 8
    text: >
      A steel tube with a bore 0.6 of its outside carries 2 kN m within 60 MPa and 1 degree in 20 diameters. Find
      its diameter.
    given:
      {torque: 2 kN m, shear_stress: 60 MPa, twist: 1 deg, length_ratio: 20, diameter_ratio: 0.6}
    find: [diameter]
  expect:
    {diameter: 69.469 mm}
- name: trial-beam-stiff
  question:
    topic: beam-bending
    marks: 8
    text: >
      A round steel beam spans 2 m with 5 kN at its middle, within 100 MPa and 2 mm. Size it to a whole millimetre.
    given:
      {loading: central-load, load: 5 kN, span: 2 m, stress: 100 MPa, deflection: 2 mm}
    find: [design]
  expect:
    {diameter: 81 mm}
- name: trial-beam-strong
  question:
    topic: beam-bending
    marks: 8
    text: >
      A round steel beam spans 2 m with 5 kN at its middle, within 100 MPa and 20 mm. Size it to a whole millimetre.
    given:
      {loading: central-load, load: 5 kN, span: 2 m, stress: 100 MPa, deflection: 20 mm}
    find: [design]
  expect:
    {diameter: 64 mm}
- name: trial-tie-two-limits
  question:
    topic: direct-stress
    marks: 8
    text: >
      A steel tie 3 m long carries 50 kN, with a factor of 3 on 300 MPa, and may stretch 4 mm. Size it to a whole
      millimetre.
    given:
      {load: 50 kN, length: 3 m, yield_strength: 300 MPa, factor_of_safety: 3, extension: 4 mm}
    find: [design]
  expect:
    {diameter: 26 mm}
- name: trial-pin-two-limits
  question:
    topic: pin-shear
    marks: 8
    text: >
      A pin in double shear, 1.5 diameters long in its eye, carries 50 kN within 60 MPa in shear and 20 MPa in
      bearing. Find its diameter.
    given:
      {load: 50 kN, shear: double, shear_stress: 60 MPa, bearing_stress: 20 MPa, length_ratio: 1.5}
    find: [diameter]
  expect:
    {diameter: 40.8248 mm}
- name: trial-pin-load
  question:
    topic: pin-shear
    marks: 8
    text: >
      A 20 mm pin in single shear bears on 25 mm. Find its load within 60 MPa in shear and 20 MPa in bearing.
    given:
      {diameter: 20 mm, length: 25 mm, shear_stress: 60 MPa, bearing_stress: 20 MPa}
    find: [load]
  expect:
    {load: 10000 N}
- name: trial-usual-hub
  question:
    topic: flange-coupling
    marks: 8
    text: >
      A flange coupling of the usual proportions, with a 12 by 8 mm key, carries 400 N m on a 40 mm shaft. Find the
      hub's length and the key's stresses.
    given:
      {shaft_diameter: 40 mm, torque: 400 N m}
    find: [hub_length, key_shear_stress, crushing_stress]
  expect:
    {hub_length: 60 mm, key_shear_stress: 27.7778 MPa, crushing_stress: 83.3333 MPa}
- name: trial-secant-margin
  question:
    topic: column
    marks: 8
    text: >
      A pinned steel strut 50 mm across and 2 m long carries 40 kN at 10 mm from its axis. It yields at 300 MPa.
      Find the load at which it does, the factor of safety, and the working deflection.
    given:
      {length: 2 m, diameter: 50 mm, eccentricity: 10 mm, yield_strength: 300 MPa, load: 40 kN}
    find: [critical_load, factor_of_safety, deflection]
  expect:
    {critical_load: 98339.9 N, factor_of_safety: 2.4585, deflection: 4.26005 mm}
- name: trial-secant-size
  question:
    topic: column
    marks: 8
    text: >
      A pinned steel strut 2 m long carries 40 kN at 10 mm from its axis, with a factor of 3 on the load. It yields
      at 300 MPa. Size it to a whole millimetre.
    given:
      {length: 2 m, eccentricity: 10 mm, yield_strength: 300 MPa, load: 40 kN, factor_of_safety: 3}
    find: [design]
  expect:
    {diameter: 53 mm}
- name: trial-secant-weak-axis
  question:
    topic: column
    marks: 8
    text: >
      A pinned steel strut 20 by 60 mm and 2 m long carries 10 kN, 5 mm off its axis along the 60 mm side. It yields
      at 300 MPa. Find the factor of safety.
    given:
      {length: 2 m, width: 20 mm, depth: 60 mm, eccentricity: 5 mm, yield_strength: 300 MPa, load: 10 kN}
    find: [factor_of_safety]
  expect:
    {factor_of_safety: 2.04301}
- name: trial-rankine-eccentric
  question:
    topic: column
    marks: 8
    text: >
      A tube 200 by 160 mm and 4 m long, fixed at both ends, is loaded 25 mm off its axis. With Rankine's constants
      550 MPa and 1/1600, find the safe load for a factor of 4.
    given:
      {length: 4 m, ends: fixed, diameter: 200 mm, inner_diameter: 160 mm, eccentricity: 25 mm,
       crushing_stress: 550 MPa, rankine_constant: 1/1600, factor_of_safety: 4}
    find: [load]
  expect:
    {load: 600116 N}
- name: trial-two-keys-length
  question:
    topic: parallel-key
    marks: 8
    text: >
      Two 12 by 8 mm keys share 900 N m on a 40 mm shaft, within 50 MPa in shear and 100 MPa in crushing. Find their
      length.
    given:
      {keys: 2, width: 12 mm, height: 8 mm, shaft_diameter: 40 mm, torque: 900 N m, shear_stress: 50 MPa,
       crushing_stress: 100 MPa}
    find: [key_length]
  expect:
    {key_length: 56.25 mm}
- name: trial-coupling-twist
  question:
    topic: flange-coupling
    marks: 8
    text: >
      The steel shafts of a flange coupling carry 90 kW at 250 rpm within 40 MPa and 0.5 degree in 20 diameters.
      Find their diameter.
    given:
      {power: 90 kW, speed: 250 rpm, shear_stress: 40 MPa, twist: 0.5 deg, length_ratio: 20}
    find: [shaft_diameter]
  expect:
    {shaft_diameter: 100.105 mm}
- name: trial-largest-bore
  question:
    topic: shaft
    marks: 8
    text: >
      A steel shaft 100 mm across carries 4 kN m within 60 MPa and 1 degree in 3 m. Find its largest bore.
    given:
      {diameter: 100 mm, torque: 4 kN m, shear_stress: 60 MPa, twist: 1 deg, length: 3 m, section: hollow}
    find: [inner_diameter]
  expect:
    {inner_diameter: 59.4109 mm}
- name: trial-pin-count
  question:
    topic: pin-shear
    marks: 8
    text: >
      Pins of 16 mm in single shear carry 50 kN into a 10 mm plate, within 60 MPa in shear and 50 MPa in bearing.
      Find their number before rounding.
    given:
      {load: 50 kN, shear_stress: 60 MPa, bearing_stress: 50 MPa, diameter: 16 mm, length: 10 mm}
    find: [pins]
  expect:
    {pins: 6.25}
