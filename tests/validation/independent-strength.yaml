# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product.
- bank: examples/floor-beam
  expect: {bending_stress: 96.5029 MPa, deflection: 8.04191 mm}
- name: cantilever-twice-as-deep-as-wide
  question:
    topic: beam-bending
    marks: 10
    given: {loading: cantilever, load: 400 N, length: 300 mm, depth_ratio: 2, allowable_stress: 40 MPa}
    find: [width, depth]
  expect: {width: 16.5096 mm, depth: 33.0193 mm}
- name: axle-with-two-wheels
  question:
    topic: beam-bending
    marks: 10
    given: {loading: two-loads, load: 50 kN, load_position: 100 mm, bending_stress: 100 MPa}
    find: [diameter]
  expect: {diameter: 79.8589 mm}
- name: strip-bent-round-a-drum
  question:
    topic: beam-bending
    marks: 10
    given: {depth: 0.8 mm, width: 20 mm, curvature_radius: 400 mm, elastic_modulus: 200 GPa}
    find: [bending_stress, bending_moment]
  expect: {bending_stress: 200 MPa, bending_moment: 0.426667 N m}
- name: pump-lever-of-elliptical-section
  question:
    topic: beam-bending
    marks: 10
    given: {bending_moment: 600 N m, section: elliptical, depth_ratio: 2, bending_stress: 15 MPa}
    find: [width]
  expect: {width: 46.7018 mm}
- name: beam-loaded-off-centre
  question:
    topic: beam-bending
    marks: 10
    given:
      {loading: off-centre-load, load: 6 kN, length: 1 m, load_position: 700 mm, diameter: 50 mm,
       elastic_modulus: 200 GPa}
    find: [bending_stress, deflection]
  expect: {bending_stress: 102.674 MPa, deflection: 1.63362 mm}
- name: load-that-a-beam-allows
  question:
    topic: beam-bending
    marks: 10
    given: {loading: udl, span: 3 m, width: 60 mm, depth: 150 mm, allowable_stress: 120 MPa}
    find: [distributed_load]
  expect: {distributed_load: 24 N/mm}
- name: tee-in-bending
  question:
    topic: beam-bending
    marks: 10
    given:
      {bending_moment: 3 kN m, section: t-section, width: 150 mm, depth: 120 mm, flange_thickness: 20 mm,
       web_thickness: 20 mm}
    find: [bending_stress]
  expect: {bending_stress: 42.3877 MPa}
- name: beam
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
- name: beam-stiff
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
- name: beam-strong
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
- bank: examples/push-rod
  expect: {critical_load: 83852.8 N, load: 23958 N}
- name: euler-load-of-a-tube
  question:
    topic: column
    marks: 10
    given: {outer_diameter: 40 mm, inner_diameter: 25 mm, length: 4 m, ends: fixed, elastic_modulus: 200 GPa}
    find: [critical_load]
  expect: {critical_load: 52550.2 N}
- name: rod-sized-by-slenderness
  question:
    topic: column
    marks: 10
    given:
      {load: 60 kN, factor_of_safety: 3, length: 500 mm, yield_strength: 400 MPa, elastic_modulus: 207 GPa,
       ends: pinned}
    find: [diameter]
  expect: {diameter: 27.7263 mm}
- name: cast-iron-column-by-rankine
  question:
    topic: column
    marks: 10
    given:
      {load: 250 kN, factor_of_safety: 5, length: 4 m, ends: fixed, diameter_ratio: 0.8,
       crushing_stress: 550 MPa, rankine_constant: 1/1600}
    find: design
  expect: {least_diameter: 136.332 mm}
- name: strut-of-t-section
  question:
    topic: column
    marks: 10
    given:
      {section: t-section, width: 150 mm, depth: 120 mm, flange_thickness: 20 mm, web_thickness: 20 mm,
       length: 4 m, elastic_modulus: 200 GPa}
    find: [critical_load]
  expect: {critical_load: 702181 N}
- name: flat-strut-with-a-free-end
  question:
    topic: column
    marks: 10
    given: {width: 20 mm, depth: 40 mm, length: 600 mm, end_fixity: 0.25, elastic_modulus: 70 GPa}
    find: [slenderness, critical_load]
  expect: {slenderness: 207.846, critical_load: 12793.9 N}
- name: length-at-which-a-rod-buckles
  question:
    topic: column
    marks: 10
    given: {diameter: 25 mm, critical_load: 40 kN, yield_strength: 300 MPa, elastic_modulus: 200 GPa, ends: pinned}
    find: [length]
  expect: {length: 972.747 mm}
- name: piston-rod-by-euler
  question:
    topic: column
    marks: 10
    given: {load: 100 kN, factor_of_safety: 8, length: 900 mm, ends: fixed-pinned, elastic_modulus: 210 GPa}
    find: [diameter]
  expect: {diameter: 42.2439 mm}
- name: column-known-by-its-radius
  question:
    topic: column
    marks: 10
    given:
      {area: 4000 mm^2, radius_of_gyration: 30 mm, length: 3 m, crushing_stress: 320 MPa,
       rankine_constant: 1/7500, ends: pinned}
    find: [critical_load]
  expect: {critical_load: 548571 N}
- name: euler-tube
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
- name: rankine-size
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
- name: johnson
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
- name: secant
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
- name: secant-margin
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
- name: secant-size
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
- name: secant-weak-axis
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
- name: rankine-eccentric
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
- bank: examples/rod-in-a-tube
  expect: {stress_1: 35.4486 MPa, stress_2: -21.8145 MPa}
- name: load-shared-by-two-metals
  question:
    topic: composite-bar
    marks: 10
    layout: [2 side by side]
    given:
      {area_1: 900 mm^2, area_2: 1500 mm^2, elastic_modulus_1: 200 GPa, elastic_modulus_2: 100 GPa, load: 99 kN,
       length: 600 mm}
    find: [stress_1, load_2, extension]
  expect: {stress_1: 60 MPa, load_2: 45000 N, extension: 0.18 mm}
- name: load-that-one-metal-allows
  question:
    topic: composite-bar
    marks: 10
    layout: [2 side by side]
    given:
      {area_1: 900 mm^2, area_2: 1500 mm^2, elastic_modulus_1: 200 GPa, elastic_modulus_2: 100 GPa,
       stress_2: 40 MPa}
    find: [load]
  expect: {load: 132000 N}
- name: hangers-of-unequal-length
  question:
    topic: composite-bar
    marks: 10
    layout: [2 side by side]
    given:
      {diameter_1: 20 mm, diameter_2: 25 mm, length_1: 1 m, length_2: 600 mm, elastic_modulus_1: 200 GPa,
       elastic_modulus_2: 100 GPa, load: 40 kN}
    find: [stress_1]
  expect: {stress_1: 55.3081 MPa}
- name: stepped-bar-in-tension
  question:
    topic: composite-bar
    marks: 10
    layout: [3 end to end]
    given:
      {diameter_1: 20 mm, diameter_2: 30 mm, diameter_3: 25 mm, length_1: 200 mm, length_2: 300 mm,
       length_3: 250 mm, elastic_modulus: 210 GPa, load: 35 kN}
    find: [stress_1, extension]
  expect: {stress_1: 111.408 MPa, extension: 0.261721 mm}
- name: loads-along-a-stepped-bar
  question:
    topic: composite-bar
    marks: 10
    layout: [2 end to end]
    given:
      {area_1: 600 mm^2, area_2: 900 mm^2, length_1: 1 m, length_2: 1.2 m, load_1: 50 kN, load_2: -30 kN,
       elastic_modulus: 200 GPa}
    find: [extension]
  expect: {extension: 0.216667 mm}
- name: two-metals-cooled-between-walls
  question:
    topic: composite-bar
    marks: 10
    layout: [2 between walls]
    given:
      {diameter_1: 50 mm, diameter_2: 25 mm, length_1: 600 mm, length_2: 300 mm, elastic_modulus_1: 200 GPa,
       elastic_modulus_2: 70 GPa, expansion_coefficient_1: 11.7e-6 /K, expansion_coefficient_2: 23.4e-6 /K,
       temperature_rise: -20 K}
    find: [stress_1, stress_2]
  expect: {stress_1: 13.9404 MPa, stress_2: 55.7617 MPa}
- name: walls-that-give
  question:
    topic: composite-bar
    marks: 10
    layout: [2 between walls]
    given:
      {diameter_1: 50 mm, diameter_2: 25 mm, length_1: 600 mm, length_2: 300 mm, elastic_modulus_1: 200 GPa,
       elastic_modulus_2: 70 GPa, expansion_coefficient_1: 11.7e-6 /K, expansion_coefficient_2: 23.4e-6 /K,
       temperature_rise: -20 K, gap: 0.1 mm}
    find: [stress_2]
  expect: {stress_2: 35.9035 MPa}
- name: load-between-two-walls
  question:
    topic: composite-bar
    marks: 10
    layout: [2 between walls]
    given:
      {area_1: 500 mm^2, area_2: 300 mm^2, length_1: 400 mm, length_2: 600 mm, elastic_modulus: 200 GPa,
       joint_load: 70 kN}
    find: [stress_1, stress_2]
  expect: {stress_1: 100 MPa, stress_2: -66.6667 MPa}
- name: heated-and-loaded-together
  question:
    topic: composite-bar
    marks: 10
    layout: [2 side by side]
    given:
      {area_1: 500 mm^2, area_2: 800 mm^2, elastic_modulus_1: 200 GPa, elastic_modulus_2: 100 GPa,
       expansion_coefficient_1: 12e-6 /K, expansion_coefficient_2: 18e-6 /K, initial_temperature: 15 °C,
       final_temperature: 65 °C, load: -90 kN}
    find: [stress_1]
  expect: {stress_1: -73.3333 MPa}
- name: load-for-a-total-stretch
  question:
    topic: composite-bar
    marks: 10
    layout: [2 end to end]
    given:
      {diameter_1: 40 mm, diameter_2: 25 mm, length_1: 400 mm, length_2: 500 mm, elastic_modulus_1: 200 GPa,
       elastic_modulus_2: 100 GPa, extension: 0.5 mm}
    find: [load]
  expect: {load: 42454 N}
- name: parts-by-their-modular-ratio
  question:
    topic: composite-bar
    marks: 10
    layout: [2 side by side]
    given:
      {area_1: 2000 mm^2, area_2: 88000 mm^2, elastic_modulus_1: 15*elastic_modulus_2, elastic_modulus_2: 14 GPa,
       load: 590 kN}
    find: [stress_2, stress_1]
  expect: {stress_2: 5 MPa, stress_1: 75 MPa}
- bank: examples/tie-bar
  expect: {stress: 122.231 MPa, extension: 1.07325 mm, diameter_change: 0.0043228 mm}
- name: rods-that-share-a-press-load
  question:
    topic: direct-stress
    marks: 10
    given: {total_load: 2.4 MN, bars: 2, allowable_stress: 85 MPa, length: 2.5 m, elastic_modulus: 210 GPa}
    find: [diameter, extension]
  expect: {diameter: 134.071 mm, extension: 1.0119 mm}
- name: tensile-test
  question:
    topic: direct-stress
    marks: 10
    given:
      {diameter: 12 mm, gauge_length: 60 mm, load: 20 kN, extension: 0.052 mm, yield_load: 34 kN,
       ultimate_load: 58 kN, final_length: 76 mm, neck_diameter: 7.5 mm}
    find: [elastic_modulus, yield_strength, ultimate_strength, percentage_elongation, area_reduction]
  expect:
    {elastic_modulus: 204045 MPa, yield_strength: 300.626 MPa, ultimate_strength: 512.833 MPa,
     percentage_elongation: 26.6667 %, area_reduction: 60.9375 %}
- name: elastic-constants-from-a-test
  question:
    topic: direct-stress
    marks: 10
    given: {diameter: 30 mm, length: 200 mm, load: 60 kN, extension: 0.09 mm, diameter_change: 0.0039 mm}
    find: [poisson_ratio, shear_modulus, bulk_modulus]
  expect: {poisson_ratio: 0.288889, shear_modulus: 73174.7 MPa, bulk_modulus: 148917 MPa}
- name: tube-sized-for-a-pull
  question:
    topic: direct-stress
    marks: 10
    given: {load: 150 kN, diameter_ratio: 0.7, ultimate_strength: 480 MPa, factor_of_safety: 4}
    find: design
  expect: {least_diameter: 55.8631 mm, diameter: 56 mm}
- name: tapered-rod
  question:
    topic: direct-stress
    marks: 10
    given: {load: 30 kN, diameter: 20 mm, larger_diameter: 40 mm, length: 500 mm, elastic_modulus: 200 GPa}
    find: [extension]
  expect: {extension: 0.119366 mm}
- name: modulus-from-two-others
  question:
    topic: direct-stress
    marks: 10
    given: {shear_modulus: 80 GPa, bulk_modulus: 160 GPa}
    find: [elastic_modulus, poisson_ratio]
  expect: {elastic_modulus: 205714 MPa, poisson_ratio: 0.285714}
- name: link-of-given-proportions
  question:
    topic: direct-stress
    marks: 10
    given: {load: 45 kN, depth_ratio: 3, permissible_tensile_stress: 75 MPa}
    find: [width]
  expect: {width: 14.1421 mm}
- name: wire-sized-by-its-stretch
  question:
    topic: direct-stress
    marks: 10
    given: {load: 2 kN, length: 5 m, elongation: 2 mm, youngs_modulus: 200 GPa}
    find: [diameter]
  expect: {diameter: 5.6419 mm}
- name: tube-pull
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
- name: tie-two-limits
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
- bank: examples/falling-weight
  expect: {impact_factor: 67.4745, stress: 76.3656 MPa, deflection: 0.763656 mm}
- name: unknown-weight-from-its-extension
  question:
    topic: impact
    marks: 10
    given: {height: 12 mm, length: 3 m, area: 600 mm^2, deflection: 2 mm, elastic_modulus: 200 GPa}
    find: [stress, weight]
  expect: {stress: 133.333 MPa, weight: 5714.29 N}
- name: bar-sized-for-a-falling-mass
  question:
    topic: impact
    marks: 10
    given:
      {mass: 50 kg, height: 30 mm, length: 1.5 m, elastic_modulus: 207 GPa, yield_strength: 400 MPa,
       factor_of_safety: 2}
    find: [diameter]
  expect: {diameter: 11.6414 mm}
- name: height-that-a-bar-allows
  question:
    topic: impact
    marks: 10
    given: {weight: 2 kN, diameter: 25 mm, length: 2 m, elastic_modulus: 200 GPa, stress: 150 MPa}
    find: [height]
  expect: {height: 26.1117 mm}
- name: suddenly-applied-pull
  question:
    topic: impact
    marks: 10
    given: {weight: 40 kN, motion: sudden, diameter: 30 mm, length: 1 m, elastic_modulus: 200 GPa}
    find: [stress, deflection, energy]
  expect: {stress: 113.177 MPa, deflection: 0.565884 mm, energy: 22.6354 J}
- name: weight-dropped-on-a-beam
  question:
    topic: impact
    marks: 10
    given:
      {weight: 500 N, height: 20 mm, loading: central-load, length: 1 m, width: 40 mm, depth: 60 mm,
       elastic_modulus: 210 GPa}
    find: [stress, deflection]
  expect: {stress: 130.815 MPa, deflection: 1.73036 mm}
- name: square-beam-sized-for-a-blow
  question:
    topic: impact
    marks: 10
    given:
      {mass: 40 kg, height: 100 mm, loading: central-load, length: 1.2 m, section: square,
       elastic_modulus: 207 GPa, allowable_stress: 200 MPa}
    find: [side]
  expect: {side: 56.3154 mm}
- name: weight-dropped-on-a-cantilever
  question:
    topic: impact
    marks: 10
    given:
      {weight: 200 N, height: 15 mm, loading: cantilever, length: 600 mm, diameter: 40 mm,
       elastic_modulus: 200 GPa}
    find: [impact_load, stress]
  expect: {impact_load: 1660.96 N, stress: 158.61 MPa}
- name: mass-that-strikes-a-bar
  question:
    topic: impact
    marks: 10
    given: {mass: 12 kg, velocity: 2 m/s, motion: horizontal, diameter: 20 mm, length: 800 mm, elastic_modulus: 200 GPa}
    find: [stress]
  expect: {stress: 195.441 MPa}
- name: hoist-rope-that-jams
  question:
    topic: impact
    marks: 10
    given: {mass: 800 kg, velocity: 1.2 m/s, motion: lowering, area: 400 mm^2, length: 18 m, elastic_modulus: 85 GPa}
    find: [stress]
  expect: {stress: 136.239 MPa}
- name: flywheel-stopped-dead
  question:
    topic: impact
    marks: 10
    given:
      {mass: 20 kg, radius_of_gyration: 150 mm, speed: 300 rpm, diameter: 40 mm, length: 900 mm,
       shear_modulus: 80 GPa}
    find: [stress, twist]
  expect: {stress: 250.663 MPa, twist: 8.07858 deg}
- name: blow-on-the-lever-of-a-shaft
  question:
    topic: impact
    marks: 10
    given: {weight: 150 N, height: 10 mm, arm: 200 mm, diameter: 30 mm, length: 700 mm, shear_modulus: 80 GPa}
    find: [stress]
  expect: {stress: 37.315 MPa}
- name: blow-softened-by-a-spring
  question:
    topic: impact
    marks: 10
    given:
      {weight: 600 N, height: 40 mm, diameter: 20 mm, length: 1 m, elastic_modulus: 200 GPa,
       cushion_stiffness: 300 N/mm}
    find: [stress]
  expect: {stress: 14.1105 MPa}
- name: impact-from-a-static-deflection
  question:
    topic: impact
    marks: 10
    given: {static_deflection: 0.5 mm, height: 20 mm, static_stress: 12 MPa}
    find: [impact_factor, stress]
  expect: {impact_factor: 10, stress: 120 MPa}
- name: weight-that-a-bar-allows
  question:
    topic: impact
    marks: 10
    given: {height: 50 mm, diameter: 25 mm, length: 2.5 m, elastic_modulus: 200 GPa, stress: 160 MPa}
    find: [weight]
  expect: {weight: 1510.38 N}
- name: length-that-softens-a-blow
  question:
    topic: impact
    marks: 10
    given: {weight: 1 kN, height: 20 mm, diameter: 20 mm, elastic_modulus: 200 GPa, stress: 150 MPa}
    find: [length]
  expect: {length: 1181.93 mm}
- name: bolt-that-takes-an-energy
  question:
    topic: impact
    marks: 10
    given: {energy: 9 J, length: 300 mm, elastic_modulus: 207 GPa, allowable_stress: 200 MPa}
    find: [diameter]
  expect: {diameter: 19.8832 mm}
- name: fall-known-by-its-velocity
  question:
    topic: impact
    marks: 10
    given:
      {weight: 300 N, velocity: 1.5 m/s, loading: cantilever, length: 1 m, width: 50 mm, depth: 50 mm,
       elastic_modulus: 200 GPa}
    find: [stress]
  expect: {stress: 237.444 MPa}
- name: weight-on-a-spring
  question:
    topic: impact
    marks: 10
    given: {mass: 20 kg, height: 200 mm, stiffness: 30 N/mm}
    find: [deflection]
  expect: {deflection: 58.1033 mm}
- name: beam-designed-for-a-blow
  question:
    topic: impact
    marks: 10
    given:
      {weight: 1 kN, height: 25 mm, loading: central-load, length: 2 m, depth_ratio: 2, elastic_modulus: 200 GPa,
       yield_strength: 330 MPa, factor_of_safety: 2}
    find: design
  expect: {least_width: 33.1736 mm}
- name: impact-weight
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
- name: impact-beam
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
- name: impact-dia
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
- bank: examples/clevis-pin
  expect: {diameter: 27 mm, length: 33.75 mm}
- name: pin-in-double-shear
  question:
    topic: pin-shear
    marks: 10
    given: {load: 80 kN, shear: double, shear_stress: 80 MPa}
    find: [diameter]
  expect: {diameter: 25.2313 mm}
- name: stresses-in-two-rivets
  question:
    topic: pin-shear
    marks: 10
    given: {load: 48 kN, pins: 2, diameter: 25 mm, thickness: 16 mm}
    find: [shear_stress, bearing_stress]
  expect: {shear_stress: 48.8924 MPa, bearing_stress: 60 MPa}
- name: pin-from-a-yield-strength
  question:
    topic: pin-shear
    marks: 10
    given: {load: 25 kN, yield_strength: 380 MPa, factor_of_safety: 2.5}
    find: [diameter]
  expect: {diameter: 20.4653 mm}
- name: capacity-of-a-pin
  question:
    topic: pin-shear
    marks: 10
    given: {diameter: 20 mm, length: 10 mm, shear: double, shear_stress: 70 MPa, bearing_stress: 150 MPa}
    find: capacity
  expect: {shear_capacity: 43982.3 N, bearing_capacity: 30000 N}
- name: shear-pins-in-a-coupling
  question:
    topic: pin-shear
    marks: 10
    given: {torque: 900 N m, pitch_diameter: 120 mm, pins: 3, shear_stress: 300 MPa}
    find: [diameter]
  expect: {diameter: 4.60659 mm}
- name: pin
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
- name: pin-two-limits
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
- name: pin-load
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
- name: pin-count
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
- bank: examples/punched-hole
  expect: {force: 341805 N, punch_stress: 425 MPa}
- name: smallest-hole-that-can-be-punched
  question:
    topic: punching
    marks: 10
    given: {thickness: 12 mm, shear_strength: 300 MPa, punch_stress: 900 MPa}
    find: [diameter]
  expect: {diameter: 16 mm}
- name: punched-slot
  question:
    topic: punching
    marks: 10
    given: {width: 10 mm, length: 40 mm, thickness: 3 mm, shear_strength: 280 MPa}
    find: [force]
  expect: {force: 84000 N}
- name: punch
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
- bank: examples/heated-strut
  expect: {stress: 104 MPa, force: 130690 N}
- name: rod-cooled-between-walls
  question:
    topic: thermal-stress
    marks: 10
    given:
      {initial_temperature: 95 °C, final_temperature: 30 °C, change: cooling, diameter: 30 mm,
       elastic_modulus: 200 GPa, expansion_coefficient: 12e-6 /K}
    find: [stress, force]
  expect: {stress: 156 MPa, force: 110270 N}
- name: tyre-shrunk-on-a-wheel
  question:
    topic: thermal-stress
    marks: 10
    given: {wheel_diameter: 1.2 m, stress: 100 MPa, elastic_modulus: 200 GPa, expansion_coefficient: 6.5e-6 /K}
    find: [tyre_diameter, temperature_rise]
  expect: {tyre_diameter: 1199.4 mm, temperature_rise: 76.9231 K}
- name: warming-that-a-rail-allows
  question:
    topic: thermal-stress
    marks: 10
    given: {length: 12 m, gap: 4 mm, stress: 30 MPa, elastic_modulus: 200 GPa, expansion_coefficient: 12e-6 /K}
    find: [temperature_rise]
  expect: {temperature_rise: 40.2778 K}
- name: thermal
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
- bank: examples/torque-tube
  expect: {least_diameter_for_induced_twist: 79.536 mm, diameter: 80 mm}
- name: shaft-with-a-peak-torque
  question:
    topic: torsion
    marks: 10
    given: {power: 100 kW, speed: 160 rpm, peak_ratio: 1.25, shear_stress: 70 MPa}
    find: [diameter]
  expect: {diameter: 81.5726 mm}
- name: stress-and-twist-of-a-bar
  question:
    topic: torsion
    marks: 10
    given: {diameter: 35 mm, length: 1.2 m, torque: 500 N m, shear_modulus: 80 GPa}
    find: [shear_stress, twist]
  expect: {shear_stress: 59.3931 MPa, twist: 2.91683 deg}
- name: power-of-a-tube
  question:
    topic: torsion
    marks: 10
    given: {outer_diameter: 100 mm, inner_diameter: 60 mm, shear_stress: 50 MPa, speed: 200 rpm}
    find: [power, weight_saving]
  expect: {power: 178.969 kW, weight_saving: 29.7951 %}
- name: stress-from-a-measured-twist
  question:
    topic: torsion
    marks: 10
    given: {diameter: 40 mm, length: 1 m, twist: 2 deg, shear_modulus: 80 GPa}
    find: [shear_stress]
  expect: {shear_stress: 55.8505 MPa}
- name: torsion-peak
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
- name: torsion-governing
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
- name: torsion-design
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
- name: torsion-power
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
- name: torsion-tube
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
- name: hollow-bar-power-twist-and-inner-stress
  question:
    topic: torsion
    marks: 6
    given:
      {outer_diameter: 120 mm, inner_diameter: 80 mm, shear_stress: 70 MPa, speed: 150 rpm, length: 4 m,
       shear_modulus: 80 GPa}
    find: [power, twist, inner_shear_stress]
  expect: {power: 299.38 kW, twist: 3.3423 deg, bore_stress: 46.667 MPa}
