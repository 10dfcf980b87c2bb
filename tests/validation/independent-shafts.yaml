# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product.
- name: shaft-torsion
  question:
    topic: shaft
    marks: 10
    given: {power: 20 kW, speed: 200 rpm, shear_strength: 360 MPa, factor_of_safety: 8}
    find: diameter
  expect: {diameter: 47.6332 mm}
- name: shaft-overload
  question:
    topic: shaft
    marks: 10
    given: {power: 1000 kW, speed: 240 rpm, service_factor: 1.2, shear_stress: 60 MPa}
    find: design
  expect: {least_diameter: 159.436 mm, diameter: 160 mm}
- name: shaft-hollow
  question:
    topic: shaft
    marks: 10
    given: {power: 20 kW, speed: 200 rpm, shear_stress: 45 MPa, diameter_ratio: 0.5}
    find: [diameter, inner_diameter, weight_saving]
  expect: {diameter: 48.669 mm, inner_diameter: 24.3345 mm, weight_saving: 21.7026 percent}
- name: shaft-bore
  question:
    topic: shaft
    marks: 10
    given: {torque: 4 kN*m, diameter: 80 mm, shear_stress: 50 MPa}
    find: inner_diameter
  expect: {inner_diameter: 53.7796 mm}
- name: shaft-strength-and-rigidity
  question:
    topic: shaft
    marks: 10
    given: {power: 4 kW, speed: 800 rpm, shear_stress: 40 MPa, twist: 0.25 deg, length: 1 m, shear_modulus: 84 GPa}
    find: [diameter, diameter_for_rigidity]
  expect: {diameter: 33.94 mm}
- name: shaft-power-within-two-limits
  question:
    topic: shaft
    marks: 10
    given: {diameter: 50 mm, speed: 300 rpm, shear_stress: 60 MPa, twist: 1 deg, length_ratio: 20}
    find: [power, torque_for_rigidity]
  expect: {power: 26.9152 kW}
- name: shaft-stress-and-twist
  question:
    topic: shaft
    marks: 10
    given: {diameter: 40 mm, power: 15 kW, speed: 300 rpm, length: 1.5 m}
    find: [shear_stress, twist]
  expect: {shear_stress: 37.9954 MPa, twist: 2.04092 deg}
- name: shaft-axle
  question:
    topic: shaft
    marks: 10
    given: {load: 50 kN, overhang: 100 mm, bending_stress: 100 MPa}
    find: diameter
  expect: {diameter: 79.8589 mm}
- name: shaft-ultimate-strengths
  question:
    topic: shaft
    marks: 10
    given: {bending_moment: 3000 N*m, torque: 10000 N*m, ultimate_strength: 700 MPa, shear_strength: 500 MPa, factor_of_safety: 6}
    find: [diameter, diameter_for_bending]
  expect: {diameter: 86.0904 mm, diameter_for_bending: 83.7165 mm}
- name: shaft-central-gear
  question:
    topic: shaft
    marks: 10
    given: {power: 7.5 kW, speed: 300 rpm, gear_diameter: 150 mm, span: 200 mm, shear_stress: 45 MPa}
    find: design
  expect: {bending_moment: 169.369 N*m, least_diameter: 32.1168 mm}
- name: shaft-overhung-pulley
  question:
    topic: shaft
    marks: 10
    given: {pulley_diameter: 1.5 m, tight_tension: 5.4 kN, slack_tension: 1.8 kN, pulley_weight: 1.6 kN, overhang: 400
        mm, bending_factor: 2, torsion_factor: 1.5, yield_strength: 380 MPa, ultimate_strength: 600 MPa, basis: asme}
    find: design
  expect: {equivalent_torque: 8121.83 N*m, least_diameter: 79.9306 mm}
- name: shaft-distortion-energy
  question:
    topic: shaft
    marks: 10
    given: {bending_moment: 800 N*m, torque: 1200 N*m, diameter: 50 mm, yield_strength: 400 MPa, theory: distortion-energy}
    find: factor_of_safety
  expect: {factor_of_safety: 3.74288}
- name: shaft-torque-beside-bending
  question:
    topic: shaft
    marks: 10
    given: {bending_moment: 2 kN*m, diameter: 50 mm, shear_stress: 100 MPa}
    find: torque
  expect: {torque: 1422.65 N*m}
- name: shaft-axial-load
  question:
    topic: shaft
    marks: 10
    given: {bending_moment: 3 kN*m, torque: 1.5 kN*m, axial_load: 10 kN, diameter_ratio: 0.5, shock: gradual, shear_stress: 50
        MPa}
    find: design
  expect: {least_diameter: 80.8457 mm}
- name: shaft-torque-within-two-stresses
  question:
    topic: shaft
    marks: 10
    given: {bending_moment: 3 kN*m, diameter: 80 mm, shear_stress: 60 MPa, normal_stress: 80 MPa}
    find: design
  expect: {torque: 4052.97 N*m}
- name: shaft-heavy-gear
  question:
    topic: shaft
    marks: 10
    given: {power: 20 kW, speed: 200 rpm, gear_diameter: 300 mm, gear_weight: 500 N, span: 1 m, shear_stress: 42 MPa}
    find: design
  expect: {bending_moment: 1818.69 N*m}
- name: shaft-hollow-column-stress
  question:
    topic: shaft
    marks: 10
    given:
      {outer_diameter: 80 mm, inner_diameter: 48 mm, bending_moment: 3 kN*m, torque: 1.5 kN*m, thrust: 10 kN,
       column_length: 1.8 m, bending_factor: 1.5, torsion_factor: 1}
    find: [column_factor, equivalent_torque, shear_stress]
  expect: {column_factor: 1.5142, equivalent_torque: 4939.2 N*m, shear_stress: 56.447 MPa}
- name: shaft-propeller
  question:
    topic: shaft
    marks: 10
    given:
      {outer_diameter: 0.5 m, inner_diameter: 0.3 m, power: 5600 kW, speed: 150 rpm, thrust: 500 kN, span: 6 m,
       load: 70 kN, support: distributed, column_length: 6 m, length: 6 m, shear_modulus: 84 GPa, bending_factor: 1.5,
       torsion_factor: 1}
    find: [shear_stress, twist]
  expect: {shear_stress: 17.774 MPa, twist: 0.27319 deg}
- name: shaft-sized-as-a-column
  question:
    topic: shaft
    marks: 10
    given:
      {bending_moment: 800 N*m, torque: 600 N*m, thrust: 40 kN, column_length: 1.2 m, bending_factor: 1.5,
       torsion_factor: 1.2, shear_stress: 45 MPa}
    find: [diameter]
  expect: {diameter: 58.936 mm}
- name: shaft-hollow-column-design
  question:
    topic: shaft
    marks: 10
    given:
      {bending_moment: 1100 N*m, torque: 900 N*m, thrust: 30 kN, column_length: 1.5 m, diameter_ratio: 0.5,
       shock: minor, shear_stress: 50 MPa}
    find: [design]
  expect: {least_diameter: 68.904 mm, diameter: 70 mm}
- bank: examples/hollow-shaft
  expect: {least_diameter: 68.904 mm, diameter: 70 mm, inner_diameter: 35 mm}
- name: shaft-slender-column
  question:
    topic: shaft
    marks: 10
    given:
      {diameter: 40 mm, column_length: 2 m, thrust: 8 kN, yield_strength: 320 MPa, elastic_modulus: 205 GPa,
       end_fixity: 1.6, bending_moment: 200 N*m, torque: 300 N*m}
    find: [column_factor, equivalent_torque]
  expect: {column_factor: 3.954, equivalent_torque: 467.2 N*m}
- name: shaft-hollow-against-solid-same-size
  question:
    topic: shaft
    marks: 10
    given: {diameter_ratio: 0.5, compared_with: same-diameter}
    find: [weight_ratio, strength_ratio, stiffness_ratio]
  expect: {weight_ratio: 0.75, strength_ratio: 0.9375, stiffness_ratio: 0.9375}
- name: shaft-hollow-against-solid-same-weight
  question:
    topic: shaft
    marks: 10
    given: {diameter_ratio: 0.6, compared_with: same-weight}
    find: [strength_ratio, stiffness_ratio]
  expect: {strength_ratio: 1.7, stiffness_ratio: 2.125}
- name: shaft-hollow-replaces-solid
  question:
    topic: shaft
    marks: 10
    given: {solid_diameter: 80 mm, diameter_ratio: 0.7}
    find: [diameter, inner_diameter, weight_saving]
  expect: {diameter: 87.667 mm, inner_diameter: 61.367 mm, weight_saving: 38.756 percent}
- name: shaft-hollow-as-stiff-as-solid
  question:
    topic: shaft
    marks: 10
    given: {solid_diameter: 60 mm, diameter_ratio: 0.75, compared_with: same-stiffness}
    find: [diameter, weight_ratio]
  expect: {diameter: 65.986 mm, weight_ratio: 0.52915}
- name: shaft-bore-for-equal-strength
  question:
    topic: shaft
    marks: 10
    given: {solid_diameter: 90 mm, outer_diameter: 100 mm}
    find: [inner_diameter]
  expect: {inner_diameter: 72.151 mm}
- name: shaft-outside-for-a-given-bore
  question:
    topic: shaft
    marks: 10
    given: {power: 40 kW, speed: 300 rpm, bore: 35 mm, shear_stress: 45 MPa}
    find: [outer_diameter]
  expect: {diameter: 55.519 mm}
- name: shaft-wall-given
  question:
    topic: shaft
    marks: 10
    given: {torque: 2 kN*m, wall_thickness: 8 mm, shear_stress: 60 MPa}
    find: [outer_diameter]
  expect: {diameter: 62.566 mm}
- name: shaft-twist-per-metre
  question:
    topic: shaft
    marks: 10
    given: {power: 4 kW, speed: 800 rpm, twist_per_length: 0.25 deg/m, shear_modulus: 84 GPa}
    find: [diameter, induced_shear_stress]
  expect: {diameter: 33.94 mm, induced_shear_stress: 6.2198 MPa}
- name: shaft-twist-then-stress
  question:
    topic: shaft
    marks: 10
    given: {power: 4 kW, speed: 800 rpm, twist: 0.25 deg, length: 1 m, shear_modulus: 84 GPa}
    find: [diameter, shear_stress]
  expect: {diameter: 33.94 mm, shear_stress: 6.2198 MPa}
- name: shaft-asme-code
  question:
    topic: shaft
    marks: 10
    given:
      {yield_strength: 380 MPa, ultimate_strength: 600 MPa, basis: asme, bending_moment: 1.1 kN*m, power: 25 kW,
       speed: 360 rpm, bending_factor: 1.5, torsion_factor: 1.25}
    find: [design]
  expect: {shear_stress: 81 MPa, least_diameter: 48.784 mm}
- name: shaft-asme-code-unrounded
  question:
    topic: shaft
    marks: 10
    given:
      {yield_strength: 380 MPa, ultimate_strength: 600 MPa, basis: asme, bending_moment: 1.1 kN*m, torque: 700 N*m,
       bending_factor: 1.5, torsion_factor: 1.25}
    find: [shear_stress, diameter]
  expect: {shear_stress: 81 MPa, diameter: 48.97 mm}
- name: shaft-keyway-on-a-stated-stress
  question:
    topic: shaft
    marks: 10
    given: {torque: 900 N*m, shear_strength: 240 MPa, factor_of_safety: 4, keyway_factor: 0.75}
    find: [diameter]
  expect: {diameter: 46.702 mm}
- name: shaft-torsion-factor-alone
  question:
    topic: shaft
    marks: 10
    given: {power: 30 kW, speed: 500 rpm, torsion_factor: 1.5, shear_stress: 50 MPa}
    find: [diameter]
  expect: {diameter: 44.402 mm}
- name: shaft-each-stress
  question:
    topic: shaft
    marks: 10
    given: {diameter: 50 mm, bending_moment: 900 N*m, torque: 1.2 kN*m}
    find: [stress_from_bending, torsional_stress, normal_stress, shear_stress]
  expect:
    {stress_from_bending: 73.339 MPa, torsional_stress: 48.892 MPa, normal_stress: 97.785 MPa,
     shear_stress: 61.115 MPa}
- name: shaft-factor-of-safety
  question:
    topic: shaft
    marks: 10
    given: {diameter: 50 mm, bending_moment: 900 N*m, torque: 1.2 kN*m, yield_strength: 350 MPa}
    find: [factor_of_safety]
  expect: {factor_of_safety: 2.8634}
- name: shaft-deflection-limit
  question:
    topic: shaft
    marks: 10
    given: {central_load: 4 kN, span: 900 mm, deflection: 0.3 mm, elastic_modulus: 207 GPa}
    find: [diameter]
  expect: {diameter: 66.815 mm}
- name: shaft-deflection-against-stress
  question:
    topic: shaft
    marks: 10
    given:
      {central_load: 4 kN, span: 900 mm, deflection: 0.3 mm, torque: 300 N*m, shear_stress: 50 MPa,
       elastic_modulus: 207 GPa}
    find: [diameter, diameter_for_deflection]
  expect: {diameter: 66.815 mm, diameter_for_shear: 45.889 mm}
- name: shaft-whirling-speed
  question:
    topic: shaft
    marks: 10
    given: {load: 600 N, span: 800 mm, load_position: 300 mm, diameter: 45 mm, elastic_modulus: 200 GPa}
    find: [deflection, critical_speed]
  expect: {deflection: 0.13972 mm, critical_speed: 2530.3 rpm}
- name: shaft-two-stresses-with-factors
  question:
    topic: shaft
    marks: 10
    given:
      {power: 20 kW, speed: 200 rpm, central_load: 900 N, span: 2.5 m, shear_stress: 42 MPa, tensile_stress: 56 MPa,
       shock: gradual}
    find: [diameter_for_shear, diameter_for_bending, diameter]
  expect: {diameter_for_shear: 53.661 mm, diameter_for_bending: 57.753 mm}
- name: shaft-overhung-pulley-by-tensions
  question:
    topic: shaft
    marks: 10
    given:
      {pulley_diameter: 1.5 m, tight_tension: 5.4 kN, slack_tension: 1.8 kN, overhang: 400 mm, shear_stress: 42 MPa}
    find: [diameter]
  expect: {diameter: 78.227 mm}
- name: shaft-gear-by-teeth
  question:
    topic: shaft
    marks: 10
    given: {power: 7.5 kW, speed: 300 rpm, gear_teeth: 30, module: 5 mm, span: 200 mm, shear_stress: 45 MPa}
    find: [diameter]
  expect: {diameter: 32.117 mm}
- name: shaft-power-for-a-speed
  question:
    topic: shaft
    marks: 10
    given: {diameter: 60 mm, inner_diameter: 40 mm, shear_stress: 50 MPa, power: 60 kW}
    find: [speed]
  expect: {speed: 336.7 rpm}
- name: shaft-stationary-with-shock
  question:
    topic: shaft
    marks: 10
    given: {bending_moment: 500 N*m, torque: 400 N*m, shock: stationary-sudden, shear_stress: 55 MPa}
    find: [diameter]
  expect: {diameter: 49.13 mm}
- name: shaft-in-us-units
  question:
    topic: shaft
    marks: 10
    given: {power: 50 hp, speed: 600 rpm, shear_stress: 8000 psi}
    find: [diameter]
  expect: {diameter: 1.4953 inch}
- name: shaft-combined-and-rigid
  question:
    topic: shaft
    marks: 10
    given:
      {torque: 1 kN*m, bending_moment: 400 N*m, shear_stress: 60 MPa, twist: 0.5 deg, length: 1 m,
       shear_modulus: 80 GPa}
    find: [diameter]
  expect: {diameter: 61.804 mm}
- name: torsion-two-limits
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
- name: hollow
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
- name: shaft-both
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
- name: asme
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
- name: overhung-pulley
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
- name: gear-shaft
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
- name: hollow-axial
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
- name: hollow-vs-solid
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
- name: axle-load
  question:
    topic: shaft
    marks: 8
    text: >
      An axle 50 mm across spans 1 m. Find the central load that keeps it within 100 MPa and 5 mm; E = 200 GPa.
    given:
      {diameter: 50 mm, span: 1 m, normal_stress: 100 MPa, deflection: 5 mm, E: 200 GPa}
    find: [load]
  expect:
    {load: 4908.74 N}
- name: shaft-load-stiff
  question:
    topic: shaft
    marks: 8
    text: >
      A 50 mm shaft on a span of 1 m carries 500 N m. Find the central load that keeps it within 50 MPa in shear and
      0.5 mm; E = 200 GPa.
    given:
      {diameter: 50 mm, span: 1 m, shear_stress: 50 MPa, torque: 500 N m, deflection: 0.5 mm, E: 200 GPa}
    find: [load]
  expect:
    {load: 1472.62 N}
- name: shaft-load-shock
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
- name: largest-bore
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
- name: shaft-loads-two-pulleys
  question:
    topic: shaft-loads
    marks: 10
    layout: [bearing A, pulley C belt down, pulley D belt right, bearing B]
    given: {position_c: 300 mm, position_d: 800 mm, position_b: 1 m, diameter_c: 600 mm, diameter_d: 400 mm, tight_tension_c: 2250
        N, friction: 0.24}
    find: moments
  expect: {reaction_a: 2519.76 N, reaction_b: 4092.51 N, max_moment: 818.503 N*m}
- name: shaft-loads-angled-overhung-pulley
  question:
    topic: shaft-loads
    marks: 10
    layout: [pulley C belt angled with weight, bearing A, gear D tangential up radial left, bearing B]
    given: {power: 20 kW, speed: 200 rpm, position_a: 250 mm, position_d: 650 mm, position_b: 1150 mm, diameter_c: 700
        mm, tension_ratio_c: 3, angle_c: -60 deg, weight_c: 900 N, module_d: 5 mm, teeth_d: 60}
    find: moments
  expect: {reaction_a: 4262.58 N, reaction_b: 4741.99 N, max_moment: 2371 N*m}
- name: shaft-loads-point-loads
  question:
    topic: shaft-loads
    marks: 10
    layout: [bearing A, load C down, load D down, bearing B]
    given: {position_c: 400 mm, position_d: 1100 mm, position_b: 1500 mm, load_c: 3 kN, load_d: 5 kN}
    find: moments
  expect: {reaction_a: 3533.33 N, reaction_b: 4466.67 N, max_moment: 1786.67 N*m}
- name: shaft-loads-three-gears
  question:
    topic: shaft-loads
    marks: 10
    layout: [bearing A, gear C tangential down radial right, gear D tangential left radial down, bearing B, gear E tangential
        up radial right]
    given: {speed: 400 rpm, power_c: 30 kW, power_d: 18 kW, power_e: 12 kW, diameter_c: 400 mm, diameter_d: 200 mm, diameter_e: 160
        mm, position_c: 200 mm, position_d: 500 mm, position_b: 800 mm, position_e: 950 mm}
    find: moments
  expect: {reaction_a: 4040.31 N, reaction_b: 2514.42 N, max_moment: 1222.6 N*m}
- name: shaft-loads-from-one-tension
  question:
    topic: shaft-loads
    marks: 10
    layout: [bearing A, pulley C belt down, pulley D belt right, bearing B]
    given:
      {position_c: 300 mm, position_d: 800 mm, position_b: 1 m, diameter_c: 600 mm, diameter_d: 400 mm,
       tight_tension_c: 2250 N, friction: 0.24}
    find: [torque, max_moment]
  expect: {torque: 357.42 N*m, max_moment: 818.5 N*m}
- name: shaft-loads-and-diameter
  question:
    topic: shaft-loads
    marks: 10
    layout: [bearing A, pulley C belt down, pulley D belt right, bearing B]
    given:
      {position_c: 300 mm, position_d: 800 mm, position_b: 1 m, diameter_c: 600 mm, diameter_d: 400 mm,
       tight_tension_c: 2250 N, friction: 0.24, shear_stress: 42 MPa, bending_factor: 1.5, torsion_factor: 1.2}
    find: [equivalent_torque, diameter_for_shear]
  expect: {diameter_for_shear: 54.027 mm}
- name: shaft-loads-gear-with-weight
  question:
    topic: shaft-loads
    marks: 10
    layout: [bearing A, gear C tangential down radial left with weight, bearing B]
    given: {position_c: 250 mm, position_b: 700 mm, power: 15 kW, speed: 400 rpm, diameter_c: 250 mm, weight_c: 300 N}
    find: [max_moment]
  expect: {max_moment: 535.52 N*m}
