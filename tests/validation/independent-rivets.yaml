# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
- name: single-riveted-lap
  question:
    topic: riveted-joint
    marks: 10
    given:
      {joint: lap, rows: 1, plate_thickness: 6 mm, rivet_diameter: 20 mm, pitch: 50 mm, tensile_stress: 120 MPa,
       shear_stress: 90 MPa, crushing_stress: 180 MPa}
    find: [efficiency]
  expect: {tearing_strength: 21600 N, efficiency: 60 %}
- name: double-riveted-butt
  question:
    topic: riveted-joint
    marks: 10
    given:
      {joint: double-cover, rows: 2, thickness: 20 mm, rivet_diameter: 25 mm, pitch: 100 mm,
       tensile_stress: 120 MPa, shear_stress: 100 MPa, crushing_stress: 150 MPa}
    find: [strengths]
  expect: {shearing_strength: 1.9635e5 N, efficiency: 62.5 %}
- name: riveted-rupture-and-working-stresses
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rows: 2, thickness: 15 mm, diameter: 25 mm, pitch: 75 mm, ultimate_tensile_stress: 400 MPa,
       ultimate_shear_stress: 320 MPa, ultimate_crushing_stress: 640 MPa, factor_of_safety: 4}
    find: [rupture_load, safe_load, plate_stress, rivet_stress, bearing_stress]
  expect: {rupture_load: 3e5 N, plate_stress: 100 MPa, rivet_stress: 76.394 MPa, bearing_stress: 100 MPa}
- name: rivet-stresses-at-the-tearing-load
  question:
    topic: riveted-joint
    marks: 10
    given: {rows: 1, thickness: 20 mm, diameter: 25 mm, pitch: 100 mm, tensile_stress: 40 MPa}
    find: [load, rivet_stress, bearing_stress]
  expect: {load: 60000 N, rivet_stress: 122.23 MPa, bearing_stress: 120 MPa}
- name: rivet-stresses-by-their-plain-names
  question:
    topic: riveted-joint
    marks: 10
    given: {joint: double-cover, rows: 1, thickness: 22 mm, diameter: 30 mm, pitch: 100 mm, tensile_stress: 75 MPa}
    find: [load, shear_stress, crushing_stress]
  expect: {load: 1.155e5 N, shear_stress: 81.7 MPa, crushing_stress: 175 MPa}
- name: riveted-lap-design
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rows: 2, pattern: zig-zag, thickness: 13 mm, tensile_stress: 80 MPa, shear_stress: 60 MPa,
       crushing_stress: 120 MPa}
    find: [design]
  expect:
    {least_hole_diameter: 21.633 mm, hole_diameter: 23 mm, balanced_pitch: 70.939 mm, max_pitch: 75.34 mm,
     pitch: 71 mm, least_back_pitch: 38.84 mm, efficiency: 67.52 %}
- name: riveted-thin-plate-design
  question:
    topic: riveted-joint
    marks: 10
    given: {rows: 3, thickness: 7 mm, tensile_stress: 90 MPa, shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [design]
  expect: {least_hole_diameter: 17.825 mm, hole_diameter: 19 mm, pitch: 65 mm, efficiency: 70.769 %}
- name: riveted-pitch-from-the-weaker
  question:
    topic: riveted-joint
    marks: 10
    given:
      {joint: double-cover, rows: 2, thickness: 15 mm, diameter: 25 mm, double_shear_factor: 1.875,
       pitch_rule: weaker, tensile_stress: 100 MPa, shear_stress: 80 MPa, crushing_stress: 120 MPa}
    find: [pitch, efficiency]
  expect: {pitch: 85 mm, efficiency: 70.588 %}
- name: riveted-pitch-for-an-efficiency
  question:
    topic: riveted-joint
    marks: 10
    given: {diameter: 20 mm, efficiency: 75 %}
    find: [pitch]
  expect: {pitch: 80 mm}
- name: riveted-tearing-efficiency
  question:
    topic: riveted-joint
    marks: 10
    given: {diameter: 20 mm, pitch: 60 mm}
    find: [tearing_efficiency]
  expect: {tearing_efficiency: 66.667 %}
- name: riveted-on-the-shank
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rows: 2, thickness: 10 mm, hole_diameter: 21.5 mm, rivet_diameter: 20 mm, rivet_section: shank, pitch: 65 mm,
       tensile_stress: 100 MPa, shear_stress: 80 MPa, crushing_stress: 160 MPa}
    find: [efficiency]
  expect: {shearing_strength: 50265 N, efficiency: 66.923 %}
- name: riveted-unwin-and-pitch
  question:
    topic: riveted-joint
    marks: 10
    given: {rows: 1, thickness: 16 mm, tensile_stress: 90 MPa, shear_stress: 70 MPa}
    find: [rivet_diameter, pitch]
  expect: {rivet_diameter: 24 mm, pitch: 45.991 mm}
- name: riveted-factor-of-safety
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rows: 2, thickness: 10 mm, diameter: 20 mm, pitch: 60 mm, load: 40 kN, ultimate_tensile_stress: 400 MPa,
       ultimate_shear_stress: 300 MPa, ultimate_crushing_stress: 600 MPa}
    find: [factor_of_safety]
  expect: {factor_of_safety: 4}
- name: riveted-outer-row-halved
  question:
    topic: riveted-joint
    marks: 10
    given:
      {joint: lap, rows: 2, outer_row: half, thickness: 12 mm, diameter: 21 mm, pitch: 110 mm,
       tensile_stress: 80 MPa, shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [efficiency]
  expect: {combined_strength: 86062 N, efficiency: 59.039 %}
- name: riveted-stresses-under-a-load
  question:
    topic: riveted-joint
    marks: 10
    given: {rows: 2, thickness: 10 mm, diameter: 20 mm, pitch: 70 mm, load: 30 kN}
    find: [tensile_stress, shear_stress, crushing_stress]
  expect: {tensile_stress: 60 MPa, shear_stress: 47.746 MPa, crushing_stress: 75 MPa}
- bank: examples/riveted-lap-joint
  expect: {tearing_strength: 41400 N, shearing_strength: 39694 N, efficiency: 67.853 %}
- name: riveted-design-with-a-chosen-pitch
  question:
    topic: riveted-joint
    marks: 10
    given:
      {joint: double-cover, rows: 2, pattern: chain, plate thickness: 10 mm, double_shear_factor: 1.875,
       permissible tensile stress: 80 MPa, permissible shear stress: 60 MPa, permissible crushing stress: 120 MPa}
    choose: {pitch: 75 mm}
    find: [design]
  expect: {back_pitch: 38 mm, efficiency: 74.667 %}
- name: riveted-pitch-as-a-multiple
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rows: 1, thickness: 10 mm, rivet_diameter: 20 mm, pitch: 3*rivet_diameter, tensile_stress: 80 MPa,
       shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [efficiency]
  expect: {efficiency: 39.27 %}
- name: riveted-by-another-unwin-constant
  question:
    topic: riveted-joint
    marks: 10
    given: {thickness: 16 mm, unwin_constant: 6.05}
    find: [diameter]
  expect: {hole_diameter: 24.2 mm}
- name: riveted-single-cover
  question:
    topic: riveted-joint
    marks: 10
    given:
      {joint: single-cover, rows: 2, thickness: 12 mm, diameter: 21 mm, pitch: 70 mm, tensile_stress: 80 MPa,
       shear_stress: 60 MPa}
    find: [efficiency, cover_thickness]
  expect: {efficiency: 61.85 %, cover_thickness: 13.5 mm}
- name: riveted-three-efficiencies
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rivets_per_pitch: 2, thickness: 8 mm, diameter: 17 mm, pitch: 55 mm, tensile_stress: 100 MPa,
       shear_stress: 80 MPa, crushing_stress: 160 MPa}
    find: [tearing_efficiency, shearing_efficiency, crushing_efficiency]
  expect: {shearing_efficiency: 82.538 %, crushing_efficiency: 98.909 %}
- name: riveted-shear-equal-to-crushing
  question:
    topic: riveted-joint
    marks: 10
    given: {thickness: 6 mm, shear_stress: 60 MPa, crushing_stress: 120 MPa, diameter_rule: equal-strength}
    find: [diameter]
  expect: {hole_diameter: 15.279 mm}
- name: riveted-at-its-ultimate-stresses
  question:
    topic: riveted-joint
    marks: 10
    given:
      {rows: 2, thickness: 15 mm, diameter: 25 mm, pitch: 75 mm, ultimate_tensile_stress: 400 MPa,
       ultimate_shear_stress: 320 MPa, ultimate_crushing_stress: 640 MPa}
    find: [strength]
  expect: {strength: 3e5 N}
- name: double-strap-seam-efficiency
  question:
    topic: riveted-joint
    marks: 10
    given:
      joint: double-cover
      rows: 2
      thickness: 20 mm
      rivet_diameter: 25 mm
      pitch: 100 mm
      tensile_stress: 120 MPa
      shear_stress: 100 MPa
      crushing_stress: 150 MPa
      double_shear_factor: 2
    find: [tearing_strength, shearing_strength, crushing_strength, efficiency]
  expect: {tearing_strength: 180 kN, shearing_strength: 196.35 kN, crushing_strength: 150 kN, efficiency: 62.5 %}
- name: double-lap-seam-efficiency
  question:
    topic: riveted-joint
    marks: 10
    given:
      rows: 2
      thickness: 6 mm
      rivet_diameter: 20 mm
      pitch: 65 mm
      tensile_stress: 120 MPa
      shear_stress: 90 MPa
      crushing_stress: 180 MPa
    find: [efficiency]
  expect: {efficiency: 69.231 %}
- name: pitch-for-equal-strengths
  question:
    topic: riveted-joint
    marks: 10
    given:
      rows: 2
      thickness: 13 mm
      hole_diameter: 23 mm
      tensile_stress: 80 MPa
      shear_stress: 60 MPa
      crushing_stress: 120 MPa
    find: [pitch, efficiency]
  expect: {pitch: 70.939 mm, efficiency: 67.578 %}
- name: boiler-triple-riveted-unequal-covers
  question:
    topic: boiler-joint
    marks: 10
    given:
      {joint: unequal-covers, rows: 3, outer_row: half, shell_diameter: 1.5 m, pressure: 2.5 MPa,
       assumed_efficiency: 80 %, tensile_stress: 80 MPa, shear_stress: 60 MPa, crushing_stress: 120 MPa}
    choose: {plate_thickness: 32 mm}
    find: [design]
  expect:
    {least_plate_thickness: 30.297 mm, hole_diameter: 34.5 mm, balanced_pitch: 220.73 mm, pitch: 221 mm,
     cover_thickness: 24 mm, narrow_cover_thickness: 20 mm, combined_strength: 4.4521e5 N, efficiency: 78.692 %}
- name: boiler-with-efficiency-given
  question:
    topic: boiler-joint
    marks: 10
    given:
      {rows: 2, shell_diameter: 750 mm, pressure: 1.55 MPa, efficiency: 75 %, tensile_stress: 90 MPa,
       shear_stress: 56 MPa, crushing_stress: 140 MPa}
    find: [design]
  expect:
    {least_plate_thickness: 9.6111 mm, hole_diameter: 19 mm, balanced_pitch: 85.157 mm, pitch: 76 mm,
     actual_efficiency: 75 %}
- name: boiler-from-ultimate-stresses
  question:
    topic: boiler-joint
    marks: 10
    given:
      {rows: 2, shell_diameter: 1500 mm, pressure: 2 MPa, assumed_efficiency: 75 %, corrosion_allowance: 0 mm,
       ultimate_tensile_stress: 420 MPa, ultimate_shear_stress: 330 MPa, ultimate_crushing_stress: 640 MPa,
       factor_of_safety: 5}
    choose: {sizes: whole-millimetre}
    find: [design]
  expect: {least_plate_thickness: 23.81 mm, hole_diameter: 30 mm, pitch: 117 mm, efficiency: 74.17 %}
- name: boiler-safe-pressure
  question:
    topic: boiler-joint
    marks: 10
    given:
      {rows: 2, shell_diameter: 1.2 m, thickness: 14 mm, diameter: 23 mm, pitch: 90 mm, corrosion_allowance: 0 mm,
       tensile_stress: 80 MPa, shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [pressure]
  expect: {pressure: 1.3896 MPa}
- name: boiler-plate-alone
  question:
    topic: boiler-joint
    marks: 10
    given: {shell_diameter: 1.6 m, pressure: 2.5 MPa, efficiency: 0.8, tensile_stress: 80 MPa}
    find: [plate_thickness, hole_diameter]
  expect: {plate_thickness: 32.25 mm, hole_diameter: 34.073 mm}
- name: boiler-with-no-efficiency
  question:
    topic: boiler-joint
    marks: 10
    given:
      {rows: 3, outer_row: half, shell_diameter: 1.25 m, pressure: 2.5 MPa, tensile_stress: 84 MPa,
       shear_stress: 60 MPa, crushing_stress: 130 MPa}
    find: [design]
  expect: {least_plate_thickness: 24.251 mm, hole_diameter: 31.5 mm, pitch: 191 mm, least_cover_thickness: 19.47 mm}
- bank: examples/boiler-seam
  expect: {least_plate_thickness: 19.529 mm, balanced_pitch: 226.26 mm, pitch: 161 mm, efficiency: 79.047 %}
- name: boiler-rivets-counted-by-shear
  question:
    topic: boiler-joint
    marks: 10
    given:
      {shell_diameter: 1.5 m, pressure: 2 MPa, assumed_efficiency: 80 %, corrosion_allowance: 2 mm,
       single_shear_rivets: 1, double_shear_rivets: 4, sizes: whole-millimetre, tensile_stress: 80 MPa,
       shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [design]
  expect: {plate_thickness: 26 mm, hole_diameter: 31 mm, balanced_pitch: 216.06 mm, max_pitch: 197.28 mm}
- name: boiler-lap-seam
  question:
    topic: boiler-joint
    marks: 10
    given:
      {joint: lap, rows: 2, shell_diameter: 900 mm, pressure: 1 MPa, efficiency: 70 %, tensile_stress: 80 MPa,
       shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [design]
  expect: {plate_thickness: 10 mm, pitch: 62 mm}
- name: boiler-plate-from-an-assumed-efficiency
  question:
    topic: boiler-joint
    marks: 10
    given:
      boiler_diameter: 1.5 m
      pressure: 0.95 MPa
      joint_efficiency: 75 %
      rows: 2
      tensile_stress: 90 MPa
      shear_stress: 56 MPa
      crushing_stress: 140 MPa
    find: [design]
  expect: {least_plate_thickness: 11.556 mm}
- name: girth-seam-in-two-rows
  question:
    topic: circumferential-joint
    marks: 10
    given:
      {shell_diameter: 1.5 m, pressure: 2.5 MPa, thickness: 32 mm, diameter: 34.5 mm, shear_stress: 60 MPa, rows: 2}
    find: [design]
  expect: {least_rivets: 78.765, rivets_per_row: 40, pitch: 120.32 mm, efficiency: 71.327 %}
- name: girth-seam-for-an-efficiency
  question:
    topic: circumferential-joint
    marks: 10
    given:
      {shell_diameter: 1 m, pressure: 2 MPa, assumed_efficiency: 85 %, efficiency: 62 %, tensile_stress: 80 MPa,
       shear_stress: 60 MPa, corrosion_allowance: 2 mm}
    find: [design]
  expect:
    {least_plate_thickness: 16.706 mm, hole_diameter: 25 mm, pitch: 65.789 mm, least_rivets_per_row: 48.564,
     rows: 2}
- name: girth-seam-in-one-row
  question:
    topic: circumferential-joint
    marks: 10
    given: {shell_diameter: 1.2 m, pressure: 0.9 MPa, thickness: 12 mm, shear_stress: 65 MPa}
    find: [design]
  expect: {hole_diameter: 21 mm, rivets: 46, rows: 1, overlap: 64 mm}
- name: girth-rivets-alone
  question:
    topic: circumferential-joint
    marks: 10
    given: {shell_diameter: 1200 mm, pressure: 2.5 MPa, diameter: 30 mm, shear_stress: 55 MPa}
    find: [rivets]
  expect: {rivets: 72.727}
- bank: examples/boiler-girth-seam
  expect: {least_rivets: 70.056, pitch: 123.92 mm}
- name: diamond-of-ten
  question:
    topic: diamond-joint
    marks: 10
    given:
      {width: 400 mm, thickness: 20 mm, double_shear_factor: 1.75, tensile_stress: 90 MPa, shear_stress: 60 MPa,
       crushing_stress: 140 MPa}
    choose: {hole_diameter: 29 mm}
    find: [design]
  expect: {least_rivets: 9.6288, strength_2: 6.8495e5 N, strength_4: 9.2733e5 N, efficiency: 92.75 %}
- name: diamond-where-crushing-governs
  question:
    topic: diamond-joint
    marks: 10
    given:
      {width: 200 mm, thickness: 16 mm, sizes: whole-millimetre, tensile_stress: 80 MPa, shear_stress: 60 MPa,
       crushing_stress: 100 MPa}
    find: [design]
  expect: {hole_diameter: 24 mm, rivets: 6, strength_3: 2.7904e5 N, efficiency: 88 %}
- name: diamond-efficiency
  question:
    topic: diamond-joint
    marks: 10
    given:
      {joint: lap, width: 250 mm, thickness: 10 mm, diameter: 20 mm, rivets: 9, tensile_stress: 100 MPa,
       shear_stress: 80 MPa, crushing_stress: 200 MPa}
    choose: {row_4: 2}
    find: [efficiency]
  expect: {strength_2: 2.3513e5 N, efficiency: 90.478 %}
- name: chain-splice-for-a-load
  question:
    topic: diamond-joint
    marks: 10
    given:
      {pattern: chain, row_1: 2, rivets: 4, joint: lap, load: 10 kN, thickness: 3 mm, sizes: whole-millimetre,
       tensile_stress: 80 MPa, shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [design]
  expect: {hole_diameter: 8 mm, least_width: 57.667 mm}
- name: splice-rivets-for-a-load
  question:
    topic: diamond-joint
    marks: 10
    given: {joint: lap, load: 120 kN, diameter: 20 mm, thickness: 10 mm, shear_stress: 80 MPa, crushing_stress: 150 MPa}
    find: [rivets]
  expect: {rivets: 4.7746}
- name: splice-diameter-and-plate
  question:
    topic: diamond-joint
    marks: 10
    given:
      {load: 250 kN, rivets: 5, row_1: 2, width: 200 mm, double_shear_factor: 2, tensile_stress: 80 MPa,
       shear_stress: 60 MPa}
    choose: {hole_diameter: 25 mm}
    find: [design]
  expect: {least_hole_diameter: 23.033 mm, least_plate_thickness: 20.833 mm, efficiency: 75 %}
- bank: examples/diamond-splice
  expect: {least_rivets: 5.6019, efficiency: 90.417 %}
- name: splice-safe-load
  question:
    topic: diamond-joint
    marks: 10
    given:
      {joint: lap, pattern: chain, row_1: 3, rivets: 3, width: 200 mm, thickness: 15 mm, diameter: 20 mm,
       tensile_stress: 80 MPa, shear_stress: 60 MPa, crushing_stress: 120 MPa}
    find: [strength]
  expect: {strength: 56549 N}
- name: splice-stresses
  question:
    topic: diamond-joint
    marks: 10
    given: {joint: lap, row_1: 2, rivets: 4, load: 60 kN, width: 120 mm, thickness: 10 mm, diameter: 16 mm}
    find: [plate_stress, rivet_stress, bearing_stress]
  expect: {plate_stress: 68.182 MPa, rivet_stress: 74.604 MPa, bearing_stress: 93.75 MPa}
- name: splice-load-by-name
  question:
    topic: diamond-joint
    marks: 10
    given:
      {width: 200 mm, thickness: 12 mm, diameter: 20 mm, rivets: 3, tensile_stress: 90 MPa, shear_stress: 70 MPa,
       crushing_stress: 150 MPa}
    find: [load]
  expect: {load: 1.08e5 N}
- name: lap-splice-that-tears-the-other-plate
  question:
    topic: diamond-joint
    marks: 10
    given:
      {joint: lap, width: 150 mm, thickness: 8 mm, diameter: 20 mm, rivets: 6, tensile_stress: 80 MPa,
       shear_stress: 70 MPa}
    find: [strength]
  expect: {strength: 57600 N}
- name: rivets-for-a-tie-bar
  question:
    topic: diamond-joint
    marks: 10
    given:
      width: 200 mm
      thickness: 12.5 mm
      tensile_stress: 80 MPa
      shear_stress: 65 MPa
      crushing_stress: 160 MPa
      hole_diameter: 21.5 mm
      double_shear_factor: 1.75
    find: [design]
  expect: {rivets: 5, efficiency: 89.25 %}
- name: allowable-bearing-stress-limits-a-seam
  question:
    topic: riveted-joint
    marks: 6
    given:
      {thickness: 6 mm, diameter: 20 mm, pitch: 65 mm, rows: 1, tensile_stress: 100 MPa, shear_stress: 80 MPa,
       allowable_bearing_stress: 100 MPa}
    find: efficiency
  expect: {efficiency: 30.769 %}
