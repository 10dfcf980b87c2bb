# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product. The sections of curved beams were mostly integrated numerically.
- bank: examples/overhung-crank
  expect: {max_principal_stress: 52.743 MPa, max_shear_stress: 33.1433 MPa}
- bank: examples/offset-link
  expect: {least_width: 24.2055 mm, width: 25 mm, depth: 50 mm}
- name: short-column-loaded-off-centre
  question:
    topic: combined-loading
    marks: 10
    given: {compressive_load: 180 kN, eccentricity: 10 mm, width: 150 mm, depth: 120 mm}
    find: [max_compressive_stress, max_stress]
  expect: {max_compressive_stress: 15 MPa, max_stress: -5 MPa}
- name: hollow-column-with-a-bracket
  question:
    topic: combined-loading
    marks: 10
    given: {compressive_load: 25 kN, eccentricity: 450 mm, outer_diameter: 240 mm, inner_diameter: 190 mm}
    find: [max_stress, min_stress]
  expect: {max_stress: 12.1712 MPa, min_stress: -15.1322 MPa}
- name: pull-that-an-offset-bar-allows
  question:
    topic: combined-loading
    marks: 10
    given: {diameter: 30 mm, eccentricity: 40 mm, allowable_stress: 90 MPa}
    find: [axial_load]
  expect: {axial_load: 5452.91 N}
- name: push-that-an-offset-bar-allows
  question:
    topic: combined-loading
    marks: 10
    given: {side: 40 mm, eccentricity: 25 mm, allowable_stress: 90 MPa}
    find: [compressive_load]
  expect: {compressive_load: 30315.8 N}
- name: eccentricity-that-a-tie-allows
  question:
    topic: combined-loading
    marks: 10
    given: {diameter: 40 mm, axial_load: 50 kN, max_stress: 70 MPa}
    find: [eccentricity]
  expect: {eccentricity: 3.79646 mm}
- name: wall-bracket-with-a-slanting-pull
  question:
    topic: combined-loading
    marks: 10
    given:
      {inclined_load: 5 kN, load_angle: 30 deg, arm: 300 mm, eccentricity: 150 mm, depth_ratio: 2,
       ultimate_strength: 200 MPa, factor_of_safety: 3.5}
    find: [width]
  expect: {width: 33.6231 mm}
- name: both-sides-of-a-loaded-cantilever
  question:
    topic: combined-loading
    marks: 10
    given:
      {diameter: 50 mm, transverse_load: 3 kN, arm: 250 mm, axial_load: 15 kN, torque: 1 kN m, fibre: [tensile,
       compressive]}
    find: [max_principal_stress, min_principal_stress]
  expect: {max_principal_stress_tensile: 87.6865 MPa, second_principal_stress_compressive: -75.4717 MPa}
- name: crank-sized-by-shear
  question:
    topic: combined-loading
    marks: 10
    given:
      {transverse_load: 1.2 kN, arm: 250 mm, crank_radius: 450 mm, yield_strength: 380 MPa, factor_of_safety: 2,
       theory: max-shear}
    find: [diameter]
  expect: {diameter: 32.1132 mm}
- name: load-that-a-crank-allows
  question:
    topic: combined-loading
    marks: 10
    given: {diameter: 25 mm, arm: 350 mm, crank_radius: 380 mm, yield_strength: 560 MPa, theory: distortion-energy}
    find: [transverse_load]
  expect: {transverse_load: 1788.09 N}
- name: hollow-shaft-with-thrust
  question:
    topic: combined-loading
    marks: 10
    given:
      {outer_diameter: 80 mm, inner_diameter: 40 mm, compressive_load: 10 kN, bending_moment: 80 N m,
       torque: 120 N m}
    find: [max_compressive_stress, max_shear_stress]
  expect: {max_compressive_stress: 4.35024 MPa, max_shear_stress: 2.52037 MPa}
- name: clamp-of-t-section
  question:
    topic: combined-loading
    marks: 10
    given:
      {section: t-section, width: 60 mm, depth: 70 mm, flange_thickness: 12 mm, web_thickness: 10 mm,
       axial_load: 8 kN, clearance: 90 mm}
    find: [centroid, max_stress, max_compressive_stress]
  expect: {centroid: 21.6154 mm, max_stress: 40.3304 MPa, max_compressive_stress: 70.348 MPa}
- name: frame-weaker-in-tension
  question:
    topic: combined-loading
    marks: 10
    given:
      {width: 40 mm, depth: 100 mm, compressive_load: 30 kN, eccentricity: 120 mm, ultimate_strength: 200 MPa,
       compressive_strength: 700 MPa}
    find: [factor_of_safety]
  expect: {factor_of_safety: 4.30108}
- name: shaft-with-a-central-weight
  question:
    topic: combined-loading
    marks: 10
    given: {diameter: 45 mm, transverse_load: 2 kN, span: 1 m, torque: 400 N m}
    find: [equivalent_torque, equivalent_moment, max_principal_stress]
  expect: {equivalent_torque: 640.312 N m, equivalent_moment: 570.156 N m, max_principal_stress: 63.7318 MPa}
- name: frame-with-an-eccentricity-in-widths
  question:
    topic: combined-loading
    marks: 10
    given: {axial_load: 20 kN, depth: 4*width, eccentricity: 6*width, allowable_stress: 100 MPa}
    find: [width]
  expect: {width: 22.3607 mm}
- name: depth-of-a-flat-link
  question:
    topic: combined-loading
    marks: 10
    given: {axial_load: 30 kN, width: 20 mm, eccentricity: 50 mm, allowable_stress: 110 MPa}
    find: [depth]
  expect: {depth: 71.1408 mm}
- name: column-with-no-tension
  question:
    topic: combined-loading
    marks: 10
    given: {compressive_load: 100 kN, diameter: 200 mm, max_stress: 0 MPa}
    find: [eccentricity]
  expect: {eccentricity: 25 mm}
- name: post-sized-for-a-push
  question:
    topic: combined-loading
    marks: 10
    given: {compressive_load: 40 kN, eccentricity: 60 mm, allowable_stress: 80 MPa}
    find: [diameter]
  expect: {diameter: 70.504 mm}
- name: negative-axial-load-off-centre
  question:
    topic: combined-loading
    marks: 10
    given: {axial_load: -40 kN, sense: compressive, eccentricity: 60 mm, diameter: 80 mm}
    find: [min_stress, max_stress]
  expect: {min_stress: -55.7042 MPa, max_stress: 39.7887 MPa}
- name: bracket-with-an-opposing-pull
  question:
    topic: combined-loading
    marks: 10
    given:
      {transverse_load: 4 kN, arm: 200 mm, axial_load: 6 kN, eccentricity: 50 mm, moments: opposing,
       width: 25 mm, depth: 50 mm}
    find: [max_stress]
  expect: {max_stress: 52.8 MPa}
- name: slanting-load-on-the-axis
  question:
    topic: combined-loading
    marks: 10
    given: {inclined_load: 6 kN, load_angle: 60 deg, arm: 130 mm, depth_ratio: 2, max_stress: 60 MPa}
    find: [width]
  expect: {width: 25.9808 mm}
- name: twisted-square-bar-with-a-pull
  question:
    topic: combined-loading
    marks: 10
    given: {side: 30 mm, torque: 200 N m, axial_load: 27 kN}
    find: [max_shear_stress]
  expect: {max_shear_stress: 38.6426 MPa}
- name: section-known-by-its-properties
  question:
    topic: combined-loading
    marks: 10
    given: {area: 1200 mm^2, section_modulus: 15000 mm^3, axial_load: 24 kN, eccentricity: 50 mm}
    find: [max_stress, min_stress]
  expect: {max_stress: 100 MPa, min_stress: -60 MPa}
- name: cantilever-combined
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
- name: eccentric-tube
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
- name: offset-link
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
- name: hook-in-inches
  question:
    topic: curved-beam
    marks: 10
    given: {load: 5000 lbf, inner_radius: 2 in, depth: 4 in, width: 0.75 in}
    find: [inner_stress, outer_stress]
  expect: {neutral_radius: 3.641 in, inner_stress: 16901 psi, outer_stress: -5633.7 psi}
- name: hook-safe-load
  question:
    topic: curved-beam
    marks: 10
    given:
      {inner_radius: 50 mm, depth: 120 mm, inner_width: 90 mm, outer_width: 30 mm, yield_strength: 380 MPa,
       factor_of_safety: 3.5}
    find: load
  expect: {load: 94828 N}
- name: hook-triangular
  question:
    topic: curved-beam
    marks: 10
    given: {section: triangular, load: 20 kN, inner_radius: 45 mm, depth: 90 mm, width: 60 mm}
    find: stresses
  expect: {inner_stress: 61.833 MPa, outer_stress: -41.222 MPa}
- name: open-ring-pressed
  question:
    topic: curved-beam
    marks: 10
    given: {action: closing, load: 12 kN, diameter: 50 mm, mean_radius: 70 mm}
    find: [inner_stress, outer_stress, shear_stress]
  expect: {inner_stress: -99.57 MPa, outer_stress: 47.165 MPa, shear_stress: 49.785 MPa}
- name: c-clamp-t-section
  question:
    topic: curved-beam
    marks: 10
    given:
      {inner_radius: 25 mm, depth: 28 mm, flange_width: 20 mm, flange_thickness: 4 mm, web: 4 mm, reach: 50 mm,
       inner_stress: 130 MPa}
    find: [load, outer_stress]
  expect: {load: 2167.4 N, outer_stress: -133.73 MPa}
- name: t-section-outer-fibre-governs
  question:
    topic: curved-beam
    marks: 10
    given:
      {inner_radius: 25 mm, depth: 28 mm, flange_width: 20 mm, flange_thickness: 4 mm, web: 4 mm, stress: 130 MPa}
    find: moment
  expect: {moment: 115050 N*mm}
- name: press-frame-i-section
  question:
    topic: curved-beam
    marks: 10
    given:
      {load: 50 kN, offset: 200 mm, inner_radius: 80 mm, depth: 150 mm, inner_width: 100 mm, inner_flange: 25 mm,
       web: 20 mm, outer_width: 60 mm, outer_flange: 20 mm}
    find: stresses
  expect: {neutral_radius: 124.69 mm, inner_stress: 101.67 MPa, outer_stress: -67.643 MPa}
- name: curved-bar-pure-moment
  question:
    topic: curved-beam
    marks: 10
    given: {moment: 1.2 kN*m, action: closing, mean_radius: 100 mm, depth: 60 mm, width: 30 mm, fibre_radius: 85 mm}
    find: [inner_stress, outer_stress, fibre_stress]
  expect: {inner_stress: -83.373 MPa, outer_stress: 55.15 MPa, fibre_stress: -30.409 MPa}
- name: curved-link-diameter
  question:
    topic: curved-beam
    marks: 10
    given: {section: circle, load: 1.5 kN, radius_ratio: 4, stress: 110 MPa}
    find: design
  expect: {least_diameter: 25.1 mm}
- name: c-frame-in-proportion
  question:
    topic: curved-beam
    marks: 10
    given: {load: 40 kN, offset: 100 mm, inner_radius: 60 mm, depth_ratio: 3, stress: 120 MPa}
    find: design
  expect: {least_width: 43.652 mm}
- name: c-frame-width
  question:
    topic: curved-beam
    marks: 10
    given: {load: 30 kN, arm: 400 mm, inner_radius: 100 mm, outer_radius: 220 mm, stress: 90 MPa}
    find: width
  expect: {width: 77.092 mm}
- name: round-hook-diameter
  question:
    topic: curved-beam
    marks: 10
    given: {load: 15 kN, inner_radius: 40 mm, stress: 100 MPa}
    find: diameter
  expect: {diameter: 53.966 mm}
- name: closed-ring
  question:
    topic: curved-beam
    marks: 10
    given: {loading: [ring-at-load, ring-at-side], load: 20 kN, diameter: 40 mm, inner_radius: 60 mm}
    find: [inner_stress, outer_stress]
  expect:
    {inner_stress_ring_at_load: -99.605 MPa, outer_stress_ring_at_load: 67.869 MPa,
     inner_stress_ring_at_side: 64.812 MPa}
- name: bent-tube
  question:
    topic: curved-beam
    marks: 10
    given: {moment: 900 N*m, diameter: 60 mm, bore: 40 mm, mean_radius: 100 mm}
    find: [inner_stress, outer_stress]
  expect: {inner_stress: 65.928 MPa, outer_stress: -44.314 MPa}
- name: hook-elliptical
  question:
    topic: curved-beam
    marks: 10
    given: {section: ellipse, load: 18 kN, depth: 80 mm, width: 40 mm, inner_radius: 50 mm, yield_strength: 320 MPa}
    find: factor_of_safety
  expect: {factor_of_safety: 3.0695}
- name: c-frame-all-in-one-size
  question:
    topic: curved-beam
    marks: 10
    given:
      {load: 100 kN, offset: 1 m, depth: 3*width, inner_radius: 2*width, ultimate_strength: 200 MPa,
       factor_of_safety: 3}
    find: width
  expect: {width: 128.19 mm}
- name: hook-in-proportion
  question:
    topic: curved-beam
    marks: 10
    given:
      {load: 80 kN, inner_radius: 50 mm, inner_width: 0.6*depth, outer_width: 0.2*depth, allowable_stress: 120 MPa}
    find: design
  expect: {least_depth: 117.43 mm}
- name: open-ring-by-its-diameters
  question:
    topic: curved-beam
    marks: 10
    given: {load: 5 kN, inner_diameter: 80 mm, outer_diameter: 140 mm, section: circular}
    find: inner_stress
  expect: {inner_stress: 137.29 MPa}
- name: closed-ring-safe-load
  question:
    topic: curved-beam
    marks: 10
    given: {loading: ring-at-load, bar_diameter: 30 mm, mean_diameter: 110 mm, allowable_stress: 120 MPa}
    find: load
  expect: {load: 14475 N}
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
- bank: examples/biaxial-safety
  expect:
    {factor_of_safety_max_normal: 2.39008, factor_of_safety_max_shear: 2.23263,
     factor_of_safety_distortion_energy: 2.30466}
- bank: examples/bolt-by-five-theories
  expect:
    {diameter_max_normal: 13.2427 mm, diameter_max_shear: 14.5424 mm, diameter_max_strain: 13.6456 mm,
     diameter_strain_energy: 13.7609 mm, diameter_distortion_energy: 13.9977 mm}
- name: shaft-by-five-theories
  question:
    topic: failure-theories
    marks: 10
    given:
      {bending_moment: 3 kN m, torque: 1.8 kN m, yield_strength: 420 MPa, factor_of_safety: 3,
       poisson_ratio: 0.28, theory: [max-normal, max-shear, max-strain, strain-energy, distortion-energy]}
    find: diameter
  expect:
    {diameter_max_normal: 61.833 mm, diameter_max_shear: 63.3754 mm, diameter_max_strain: 62.2726 mm,
     diameter_strain_energy: 62.3264 mm, diameter_distortion_energy: 62.6563 mm}
- name: bolt-for-an-allowable-stress
  question:
    topic: failure-theories
    marks: 10
    given: {axial_load: 10 kN, shear_load: 5 kN, allowable_stress: 100 MPa, theory: max-shear}
    find: [diameter]
  expect: {diameter: 13.4188 mm}
- name: like-principal-stresses
  question:
    topic: failure-theories
    marks: 10
    given:
      {max_principal_stress: 150 MPa, min_principal_stress: 60 MPa, yield_strength: 300 MPa, poisson_ratio: 0.3,
       theory: [max-normal, max-shear, max-strain, strain-energy, distortion-energy]}
    find: factor_of_safety
  expect:
    {factor_of_safety_max_normal: 2, factor_of_safety_max_shear: 2, factor_of_safety_max_strain: 2.27273,
     factor_of_safety_strain_energy: 2.08514, factor_of_safety_distortion_energy: 2.29416}
- name: three-principal-stresses-unsorted
  question:
    topic: failure-theories
    marks: 10
    given:
      {principal_stress_1: 60 MPa, principal_stress_2: -90 MPa, principal_stress_3: 25 MPa,
       yield_strength: 280 MPa, poisson_ratio: 0.3, theory: [max-normal, max-shear, max-strain, strain-energy,
       distortion-energy]}
    find: factor_of_safety
  expect:
    {factor_of_safety_max_normal: 3.11111, factor_of_safety_max_shear: 1.86667,
     factor_of_safety_max_strain: 2.42424, factor_of_safety_strain_energy: 2.21256,
     factor_of_safety_distortion_energy: 2.05999}
- name: torque-that-a-bent-shaft-allows
  question:
    topic: failure-theories
    marks: 10
    given:
      {diameter: 50 mm, bending_moment: 1.5 kN m, yield_strength: 210 MPa, theory: [max-normal, max-shear,
       distortion-energy]}
    find: torque
  expect: {torque_max_normal: 3332.12 N m, torque_max_shear: 2095.56 N m, torque_distortion_energy: 2419.75 N m}
- name: strength-needed-for-a-stress-state
  question:
    topic: failure-theories
    marks: 10
    given: {stress_x: 100 MPa, stress_y: -40 MPa, shear_stress: 50 MPa, factor_of_safety: 2, theory: distortion-energy}
    find: [yield_strength]
  expect: {yield_strength: 303.974 MPa}
- name: cast-iron-by-three-theories
  question:
    topic: failure-theories
    marks: 10
    given:
      {stress_x: 40 MPa, stress_y: -120 MPa, shear_stress: 50 MPa, ultimate_strength: 210 MPa,
       compressive_strength: 750 MPa, theory: [max-normal, coulomb-mohr, modified-mohr]}
    find: factor_of_safety
  expect:
    {factor_of_safety_max_normal: 3.86457, factor_of_safety_coulomb_mohr: 2.28373,
     factor_of_safety_modified_mohr: 2.73652}
- name: twisted-bar-stronger-in-compression
  question:
    topic: failure-theories
    marks: 10
    given:
      {diameter: 25 mm, torque: 200 N m, yield_strength: 160 MPa, compressive_strength: 175 MPa,
       theory: coulomb-mohr}
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.28213}
- name: hollow-shaft-with-a-pull
  question:
    topic: failure-theories
    marks: 10
    given:
      {power: 30 kW, speed: 300 rpm, bending_moment: 900 N m, axial_load: 20 kN, diameter_ratio: 0.5,
       yield_strength: 300 MPa, factor_of_safety: 2.5, theory: distortion-energy}
    find: design
  expect: {least_diameter: 49.5086 mm, diameter: 50 mm, inner_diameter: 25 mm}
- name: pushed-bent-and-twisted-bar
  question:
    topic: failure-theories
    marks: 10
    given:
      {diameter: 40 mm, compressive_load: 30 kN, bending_moment: 400 N m, torque: 500 N m,
       yield_strength: 330 MPa, theory: max-shear}
    find: [second_principal_stress, factor_of_safety]
  expect: {second_principal_stress: -102.918 MPa, factor_of_safety: 2.78951}
- name: margin-that-falls-short
  question:
    topic: failure-theories
    marks: 10
    given:
      {stress_x: 140 MPa, shear_stress: 60 MPa, yield_strength: 300 MPa, factor_of_safety: 2,
       theory: distortion-energy}
    find: check
  expect: {actual_factor_of_safety: 1.72062}
  passes: no
- name: shaft-for-an-allowable-shear-stress
  question:
    topic: failure-theories
    marks: 10
    given: {bending_moment: 2 kN m, torque: 3 kN m, allowable_shear_stress: 55 MPa}
    find: [diameter]
  expect: {diameter: 69.3734 mm}
- name: safety-in-us-units
  question:
    topic: failure-theories
    marks: 10
    given: {stress_x: 12 ksi, stress_y: 4 ksi, shear_stress: 5 ksi, yield_strength: 40 ksi, theory: distortion-energy}
    find: [factor_of_safety]
  expect: {factor_of_safety: 2.92509}
- name: principal-stresses-in-a-ratio
  question:
    topic: failure-theories
    marks: 10
    given:
      {principal_stress_1: 2*principal_stress_2, yield_strength: 300 MPa, factor_of_safety: 1.5,
       theory: distortion-energy}
    find: [second_principal_stress]
  expect: {second_principal_stress: 115.47 MPa}
- name: components-in-a-ratio
  question:
    topic: failure-theories
    marks: 10
    given: {stress_x: 2*stress_y, yield_strength: 300 MPa, theory: distortion-energy}
    find: [stress_y]
  expect: {stress_y: 173.205 MPa}
- name: moment-that-a-twisted-shaft-allows
  question:
    topic: failure-theories
    marks: 10
    given: {diameter: 60 mm, torque: 4 kN m, yield_strength: 400 MPa, fos: 1.5, theory: max-strain, poisson_ratio: 0.3}
    find: [bending_moment]
  expect: {bending_moment: 4697.94 N m}
- name: torque-as-a-multiple-of-the-moment
  question:
    topic: failure-theories
    marks: 10
    given: {diameter: 50 mm, torque: 1.5*bending_moment, allowable_stress: 120 MPa, theory: max-shear}
    find: [bending_moment]
  expect: {bending_moment: 816.863 N m}
- name: bore-that-a-shaft-allows
  question:
    topic: failure-theories
    marks: 10
    given:
      {outer_diameter: 80 mm, bending_moment: 2 kN m, torque: 3 kN m, yield_strength: 300 MPa,
       factor_of_safety: 3, theory: max-shear}
    find: [inner_diameter]
  expect: {inner_diameter: 58.3339 mm}
- name: bar-in-torsion-alone
  question:
    topic: failure-theories
    marks: 10
    given: {torque: 800 N m, yield_strength: 350 MPa, factor_of_safety: 2, theory: [Tresca, von Mises]}
    find: diameter
  expect: {diameter_max_shear: 35.9764 mm, diameter_distortion_energy: 34.2921 mm}
- name: pin-in-shear-alone
  question:
    topic: failure-theories
    marks: 10
    given: {shear_load: 20 kN, yield_strength: 350 MPa, factor_of_safety: 2, theory: distortion-energy}
    find: [diameter]
  expect: {diameter: 15.8756 mm}
- name: rod-in-tension-alone
  question:
    topic: failure-theories
    marks: 10
    given: {axial_load: 20 kN, yield_strength: 350 MPa, factor_of_safety: 2}
    find: [diameter]
  expect: {diameter: 12.0629 mm}
- name: shaft-sized-with-its-stresses
  question:
    topic: failure-theories
    marks: 10
    given: {bending_moment: 1 kN m, torque: 2 kN m, yield_strength: 300 MPa, factor_of_safety: 2, theory: max-shear}
    find: [diameter, max_principal_stress, max_shear_stress]
  expect: {max_shear_stress: 75 MPa, max_principal_stress: 108.541 MPa}
- name: cast-iron-shaft-sized-by-mohr
  question:
    topic: failure-theories
    marks: 10
    given:
      {bending_moment: 500 N m, torque: 800 N m, ultimate_strength: 200 MPa, compressive_strength: 700 MPa,
       factor_of_safety: 4, theory: coulomb-mohr}
    find: [diameter]
  expect: {diameter: 54.2801 mm}
- name: general-state-by-distortion-energy
  question:
    topic: failure-theories
    marks: 10
    given:
      {stress_x: 70 MPa, stress_y: -40 MPa, stress_z: 10 MPa, shear_stress_xy: 30 MPa, shear_stress_yz: 25 MPa,
       shear_stress_zx: -20 MPa, yield_strength: 300 MPa, theory: distortion-energy}
    find: [factor_of_safety]
  expect: {factor_of_safety: 2.45976}
- name: shear-that-may-join-a-tension
  question:
    topic: failure-theories
    marks: 10
    given: {stress_x: 120 MPa, yield_strength: 240 MPa, theory: max-shear}
    find: [shear_stress]
  expect: {shear_stress: 103.923 MPa}
- name: bolt-rounded-then-checked
  question:
    topic: failure-theories
    marks: 10
    given:
      {tensile_load: 12 kN, shear_force: 6 kN, yield_strength: 300 MPa, factor_of_safety: 3, theory: [max-shear,
       distortion-energy]}
    find: design
  expect: {diameter_max_shear: 15 mm, diameter_distortion_energy: 15 mm}
- name: shear-strength-as-the-datum
  question:
    topic: failure-theories
    marks: 10
    given:
      {torque: 500 N m, bending_moment: 300 N m, shear_yield_strength: 160 MPa, factor_of_safety: 2,
       theory: max-shear}
    find: [diameter]
  expect: {diameter: 33.3585 mm}
- name: both-strengths-with-modified-mohr
  question:
    topic: failure-theories
    marks: 10
    given:
      {stress_x: 90 MPa, shear_stress: 40 MPa, ultimate_strength: 210 MPa, compressive_strength: 750 MPa,
       theory: modified-mohr}
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.99605}
- name: bending-and-shear-stress-as-data
  question:
    topic: failure-theories
    marks: 10
    given: {bending_stress: 80 MPa, shear_stress: 40 MPa, yield_strength: 300 MPa, theory: max-shear}
    find: [factor_of_safety]
  expect: {factor_of_safety: 2.65165}
- name: bolt-theories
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
- name: torque-at-yield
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
- name: fos-theories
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
- bank: examples/mohr-circle
  expect:
    {max_principal_stress: 140 MPa, second_principal_stress: -60 MPa, max_shear_stress: 100 MPa,
     principal_angle: 18.4349 deg, plane_normal_stress: 85.1966 MPa, plane_shear_stress: -89.2035 MPa}
- name: major-stress-nearer-y
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 30 MPa, stress_y: 90 MPa, shear_stress: 40 MPa}
    find: analyse
  expect:
    {max_principal_stress: 110 MPa, second_principal_stress: 10 MPa, principal_angle: 63.4349 deg,
     absolute_max_shear_stress: 55 MPa}
- name: one-normal-stress-and-a-shear
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 80 MPa, shear_stress: -50 MPa}
    find: [max_principal_stress, second_principal_stress, max_shear_stress, principal_angle]
  expect:
    {max_principal_stress: 104.031 MPa, second_principal_stress: -24.0312 MPa, max_shear_stress: 64.0312 MPa,
     principal_angle: -25.6701 deg}
- name: pure-shear-element
  question:
    topic: principal-stresses
    marks: 10
    given: {shear_stress: 45 MPa}
    find: [max_principal_stress, principal_angle, von_mises_stress]
  expect: {max_principal_stress: 45 MPa, principal_angle: 45 deg, von_mises_stress: 77.9423 MPa}
- name: oblique-plane-in-biaxial-stress
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 100 MPa, stress_y: -50 MPa, plane_angle: 30 deg}
    find: [plane_normal_stress, tangential_stress, resultant_stress, obliquity]
  expect:
    {plane_normal_stress: 62.5 MPa, tangential_stress: 64.9519 MPa, resultant_stress: 90.1388 MPa,
     obliquity: 46.1021 deg}
- name: oblique-plane-from-principal-stresses
  question:
    topic: principal-stresses
    marks: 10
    given: {max_principal_stress: 150 MPa, min_principal_stress: 60 MPa, plane_angle: 25 deg}
    find: [plane_normal_stress, tangential_stress]
  expect: {plane_normal_stress: 133.925 MPa, tangential_stress: 34.472 MPa}
- name: shear-allowed-by-a-principal-stress
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 90 MPa, stress_y: -30 MPa, max_principal_stress: 120 MPa}
    find: [shear_stress, second_principal_stress]
  expect: {shear_stress: 67.082 MPa, second_principal_stress: -60 MPa}
- name: six-stress-components
  question:
    topic: principal-stresses
    marks: 10
    given:
      {stress_x: 70 MPa, stress_y: -40 MPa, stress_z: 10 MPa, shear_stress_xy: 30 MPa, shear_stress_yz: 25 MPa,
       shear_stress_zx: -20 MPa}
    find: analyse
  expect:
    {max_principal_stress: 80.3845 MPa, second_principal_stress: 19.6378 MPa,
     third_principal_stress: -60.0224 MPa, max_shear_stress: 70.2034 MPa}
- name: two-equal-principal-stresses
  question:
    topic: principal-stresses
    marks: 10
    given: {shear_stress_xy: 20 MPa, shear_stress_yz: 20 MPa, shear_stress_zx: 20 MPa}
    find: [max_principal_stress, second_principal_stress, third_principal_stress]
  expect: {max_principal_stress: 40 MPa, second_principal_stress: -20 MPa, third_principal_stress: -20 MPa}
- name: third-stress-is-the-greatest
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 50 MPa, stress_y: 10 MPa, shear_stress: 30 MPa, stress_z: 90 MPa}
    find: [max_principal_stress, second_principal_stress, third_principal_stress, octahedral_shear_stress]
  expect:
    {max_principal_stress: 90 MPa, second_principal_stress: 66.0555 MPa, third_principal_stress: -6.05551 MPa,
     octahedral_shear_stress: 40.8248 MPa}
- name: stresses-from-principal-strains
  question:
    topic: principal-stresses
    marks: 10
    given: {strain_1: 0.0006, strain_2: -0.0002, elastic_modulus: 200 GPa, poisson_ratio: 0.3}
    find: [max_principal_stress, second_principal_stress]
  expect: {max_principal_stress: 118.681 MPa, second_principal_stress: -4.3956 MPa}
- name: stresses-behind-known-principals
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 100 MPa, max_principal_stress: 120 MPa, min_principal_stress: 20 MPa}
    find: [stress_y, shear_stress]
  expect: {stress_y: 40 MPa, shear_stress: 40 MPa}
- name: plane-in-a-bar-under-tension
  question:
    topic: principal-stresses
    marks: 10
    given: {stress_x: 80 MPa, angle: 35 deg}
    find: [plane_normal_stress, tangential_stress, max_shear_stress]
  expect: {plane_normal_stress: 53.6808 MPa, tangential_stress: 37.5877 MPa, max_shear_stress: 40 MPa}
- name: principals-analysed
  question:
    topic: principal-stresses
    marks: 10
    given: {max_principal_stress: 90 MPa, min_principal_stress: -30 MPa, plane_angle: 20 deg}
    find: analyse
  expect: {plane_normal_stress: 75.9627 MPa, max_shear_stress: 60 MPa}
- name: mohr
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
