# Questions in the manner of the textbooks. Values were worked in plain Python, apart from the product.
- name: combined-fillets-as-strong-as-the-plate
  question:
    topic: fillet-weld
    marks: 10
    given:
      {plate_width: 75 mm, plate_thickness: 12.5 mm, transverse_length: 62.5 mm, tensile_stress: 70 MPa,
       shear_stress: 56 MPa}
    find: design
  expect: {load: 65625 N, length: 27.239 mm}
- name: combined-fillets-in-fatigue
  question:
    topic: fillet-weld
    marks: 10
    given:
      {plate_width: 75 mm, plate_thickness: 12.5 mm, transverse_length: 62.5 mm, tensile_stress: 70 MPa,
       shear_stress: 56 MPa, loading: fatigue}
    find: design
  expect: {run: 121.2 mm}
- name: transverse-fillets-in-tension
  question:
    topic: fillet-weld
    marks: 10
    given: {arrangement: transverse, plate_width: 100 mm, plate_thickness: 10 mm, tensile_stress: 70 MPa}
    find: design
  expect: {length: 70.721 mm}
- name: fillet-size-from-strength
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 90 kN, length: 100 mm, yield_strength: 360 MPa, factor_of_safety: 2.5}
    find: design
  expect: {least_leg: 8.8402 mm, leg: 9 mm}
- name: fillets-by-load-per-length
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 150 kN, load_per_length: 300 N/mm, transverse_length: 100 mm, transverse_basis: shear}
    find: [length]
  expect: {length: 200 mm}
- name: combined-fillets-stress
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 100 kN, leg: 8 mm, length: 90 mm, transverse_length: 70 mm}
    find: [shear_stress]
  expect: {shear_stress: 70.721 MPa}
- name: combined-fillets-size
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 100 kN, length: 90 mm, transverse_length: 70 mm, shear_stress: 60 MPa, tensile_stress: 80 MPa}
    find: design
  expect: {least_leg: 8.6246 mm}
- name: four-short-fillets
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 100 kN, welds: 4, length: 60 mm, leg: 8 mm}
    find: [shear_stress]
  expect: {shear_stress: 73.668 MPa}
- name: transverse-fillets-to-be-laid
  question:
    topic: fillet-weld
    marks: 10
    given: {arrangement: transverse, load: 80 kN, plate_thickness: 10 mm, tensile_stress: 70 MPa}
    find: [length, run]
  expect: {length: 80.824 mm, run: 93.324 mm}
- name: parallel-fillets-in-fatigue
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 50 kN, plate_thickness: 12.5 mm, shear_stress: 56 MPa, loading: fatigue}
    find: [run]
  expect: {run: 148.89 mm}
- name: transverse-fillets-under-a-reversed-load
  question:
    topic: fillet-weld
    marks: 10
    given:
      {arrangement: transverse, load: 50 kN, leg: 10 mm, ultimate_strength: 415 MPa, surface_factor: 0.5,
       size_factor: 0.85, reliability_factor: 0.897, transverse_factor: 1.5, factor_of_safety: 2}
    find: [length]
  expect: {length: 134.1 mm}
- name: fillet-efficiency
  question:
    topic: fillet-weld
    marks: 10
    given:
      {length: 100 mm, leg: 8 mm, shear_stress: 80 MPa, plate_width: 100 mm, plate_thickness: 10 mm,
       tensile_stress: 110 MPa}
    find: [load, efficiency]
  expect: {efficiency: 82.269 %}
- name: fillet-rounded-length
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 50 kN, leg: 10 mm, shear_stress: 94 MPa, allowance: 15 mm}
    choose: {length: up to 1 mm}
    find: [length, run]
  expect: {length: 38 mm, run: 53 mm}
- name: fillet-with-a-given-throat
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 120 kN, throat: 6 mm, shear_stress: 80 MPa}
    find: [total_length]
  expect: {total_length: 250 mm}
- name: parallel-fillets-under-a-reversed-load
  question:
    topic: fillet-weld
    marks: 10
    given: {load: 30 kN, leg: 8 mm, endurance_limit: 160 MPa, yield_strength: 300 MPa, factor_of_safety: 2}
    find: [length]
  expect: {length: 179.01 mm}
- name: plate-welded-on-three-sides
  question:
    topic: fillet-weld
    marks: 10
    given:
      arrangement: combined
      plate_width: 75 mm
      plate_thickness: 12.5 mm
      tensile_stress: 70 MPa
      shear_stress: 56 MPa
      transverse_length: 62.5 mm
      loading: fatigue
    find: [length]
  expect: {length: 108.68 mm}
- name: side-fillets-under-a-load-range
  question:
    topic: fillet-weld
    marks: 10
    given:
      welds: 2
      leg: 8 mm
      length: 100 mm
      min_load: 20 kN
      max_load: 60 kN
      parallel_factor: 2.7
      shear_endurance_limit: 100 MPa
      ultimate_shear_strength: 280 MPa
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.6568}
- name: double-transverse-fillet-length
  question:
    topic: fillet-weld
    marks: 10
    given: {arrangement: transverse, welds: 2, load: 150 kN, leg: 10 mm, tensile_stress: 110 MPa}
    find: [length]
  expect: {length: 96.425 mm}
- name: side-fillets-with-end-allowance
  question:
    topic: fillet-weld
    marks: 10
    given: {plate_width: 100 mm, plate_thickness: 10 mm, load: 80 kN, shear_stress: 55 MPa, allowance: 12.5 mm}
    find: [length, run]
  expect: {length: 102.85 mm, run: 115.35 mm}
- name: side-fillets-sized-by-soderberg
  question:
    topic: fillet-weld
    marks: 10
    given:
      leg: 10 mm
      min_load: 20 kN
      max_load: 60 kN
      yield_strength: 400 MPa
      endurance_limit: 180 MPa
      factor_of_safety: 2
    find: [design]
  expect: {length: 113.15 mm}
- name: end-fillets-sized-by-goodman
  question:
    topic: fillet-weld
    marks: 10
    given:
      arrangement: transverse
      length: 80 mm
      min_load: 10 kN
      max_load: 50 kN
      ultimate_strength: 420 MPa
      surface_factor: 0.7
      factor_of_safety: 2
    find: [design]
  expect: {least_leg: 4.8711 mm}
- name: side-fillets-by-gerber
  question:
    topic: fillet-weld
    marks: 10
    given:
      leg: 10 mm
      length: 50 mm
      mean_load: 30 kN
      load_amplitude: 10 kN
      shear_endurance_limit: 80 MPa
      ultimate_shear_strength: 280 MPa
      criterion: gerber
    find: [factor_of_safety]
  expect: {factor_of_safety: 1.9179}
- name: repeated-load-that-side-fillets-bear
  question:
    topic: fillet-weld
    marks: 10
    given:
      leg: 8 mm
      length: 100 mm
      min_load: 0 kN
      shear_endurance_limit: 100 MPa
      ultimate_shear_strength: 280 MPa
      factor_of_safety: 2
    find: [max_load]
  expect: {load: 37002 N}
- name: butt-length
  question:
    topic: butt-weld
    marks: 10
    given: {load: 120 kN, plate_thickness: 10 mm, strength: 300 MPa, factor_of_safety: 3}
    find: [length]
  expect: {length: 120 mm}
- name: double-v-butt
  question:
    topic: butt-weld
    marks: 10
    given: {load: 200 kN, top_throat: 9 mm, bottom_throat: 6 mm, length: 160 mm}
    find: [stress]
  expect: {stress: 83.333 MPa}
- name: girth-weld-pressure
  question:
    topic: butt-weld
    marks: 10
    given: {shell_diameter: 2.5 m, plate_thickness: 12 mm, stress: 85 MPa, efficiency: 0.85}
    find: [pressure]
  expect: {pressure: 1.3872 MPa}
- name: butt-weld-under-a-reversed-load
  question:
    topic: butt-weld
    marks: 10
    given:
      {load: 60 kN, thickness: 30 mm, ultimate_strength: 417 MPa, surface_factor: 0.5, size_factor: 0.85,
       reliability_factor: 0.897, notch_factor: 1.2, factor_of_safety: 1.5}
    find: [length]
  expect: {length: 45.291 mm}
- name: seam-along-a-tank
  question:
    topic: butt-weld
    marks: 10
    given: {seam: longitudinal, shell_diameter: 2 m, thickness: 12 mm, stress: 85 MPa, efficiency: 0.85}
    find: [pressure]
  expect: {pressure: 0.867 MPa}
- name: tank-plate-with-corrosion
  question:
    topic: butt-weld
    marks: 10
    given:
      {seam: longitudinal, shell_diameter: 1.5 m, pressure: 1.2 MPa, stress: 90 MPa, efficiency: 85 %,
       corrosion_allowance: 2 mm}
    find: [thickness]
  expect: {plate_thickness: 13.765 mm}
- name: butt-weld-bent
  question:
    topic: butt-weld
    marks: 10
    given: {moment: 500 N*m, length: 100 mm, thickness: 10 mm}
    find: [stress]
  expect: {stress: 30 MPa}
- name: butt-weld-to-be-laid
  question:
    topic: butt-weld
    marks: 10
    given: {load: 90 kN, thickness: 10 mm, stress: 90 MPa}
    find: [run]
  expect: {run: 112.5 mm}
- name: butt-weld-pulled-and-bent
  question:
    topic: butt-weld
    marks: 10
    given: {moment: 500 N*m, load: 20 kN, length: 100 mm, thickness: 10 mm}
    find: [stress]
  expect: {stress: 50 MPa}
- name: circular-weld-in-bending
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, leg: 15 mm, load: 10 kN, arm: 200 mm}
    find: [normal_stress, shear_stress]
  expect: {normal_stress: 96.422 MPa, shear_stress: 48.398 MPa}
- name: circular-weld-size-in-bending
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, shear_stress: 100 MPa, load: 10 kN, arm: 200 mm}
    find: design
  expect: {least_leg: 7.2597 mm}
- name: circular-weld-torque
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, leg: 10 mm, shear_stress: 80 MPa}
    find: [torque]
  expect: {torque: 2221.1 N*m}
- name: circular-weld-thick-ring
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 40 mm, throat: 8 mm, torque: 900 N*m, ring: thick}
    find: [shear_stress]
  expect: {shear_stress: 35.286 MPa}
- name: circular-weld-bent-and-twisted
  question:
    topic: circular-weld
    marks: 10
    given: {loading: combined, diameter: 60 mm, throat: 6 mm, torque: 900 N*m, moment: 600 N*m}
    find: [shear_stress]
  expect: {shear_stress: 31.88 MPa}
- name: ring-weld-for-a-power
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 60 mm, power: 20 kW, speed: 200 rpm, shear_stress: 50 MPa}
    find: [design]
  expect: {least_leg: 4.777 mm}
- name: ring-weld-with-torque-and-moment
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, torque: 1500 N*m, moment: 1000 N*m, leg: 10 mm, loading: combined}
    find: [shear_stress]
  expect: {shear_stress: 64.933 MPa}
- name: ring-weld-held-to-a-normal-stress
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, load: 10 kN, arm: 200 mm, normal_stress: 100 MPa}
    find: [design]
  expect: {least_leg: 14.463 mm}
- name: ring-weld-as-strong-as-its-shaft
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, shaft_stress: 40 MPa, shear_stress: 80 MPa}
    find: [leg]
  expect: {leg: 4.4201 mm}
- name: stub-shaft-welded-to-a-wall
  question:
    topic: circular-weld
    marks: 10
    given: {diameter: 50 mm, weld_size: 15 mm, load: 10 kN, arm: 200 mm}
    find: [max_normal_stress, max_shear_stress]
  expect: {normal_stress: 96.408 MPa, shear_stress: 48.391 MPa}
- name: angle-from-its-legs
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {width: 200 mm, outstand: 150 mm, thickness: 10 mm, load: 200 kN, shear_stress: 75 MPa}
    find: design
  expect: {heel_length: 262.36 mm, toe_length: 114.82 mm}
- name: angle-with-an-end-weld
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {welds: sides-and-end, width: 100 mm, heel_distance: 35 mm, leg: 8 mm, load: 150 kN, shear_stress: 70 MPa}
    find: design
  expect: {toe_length: 82.603 mm, heel_length: 196.26 mm}
- name: angle-at-full-strength
  question:
    topic: unsymmetrical-weld
    marks: 10
    given:
      {section_area: 1200 mm^2, tensile_stress: 120 MPa, heel_distance: 25 mm, toe_distance: 55 mm,
       load_per_length: 600 N/mm}
    find: [heel_run, toe_run]
  expect: {heel_run: 177.5 mm, toe_run: 87.5 mm}
- name: angle-line-of-action
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {heel_length: 60 mm, toe_length: 40 mm, width: 100 mm, load: 80 kN, shear_stress: 60 MPa}
    find: [leg, heel_distance]
  expect: {leg: 18.859 mm, heel_distance: 40 mm}
- name: angle-weld-sized
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {heel_length: 160 mm, toe_length: 70 mm, load: 100 kN, shear_stress: 75 MPa}
    find: [design]
  expect: {least_leg: 8.1996 mm}
- name: pair-of-angles
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {sections: 2, load: 300 kN, width: 100 mm, centroid: 28 mm, leg: 8 mm, shear_stress: 80 MPa}
    find: [heel_length, toe_length]
  expect: {heel_length: 238.68 mm}
- name: angle-by-both-distances
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {load: 200 kN, heel_distance: 55 mm, toe_distance: 145 mm, leg: 10 mm, shear_stress: 75 MPa}
    find: [heel_load, toe_load]
  expect: {heel_load: 1.45e5 N, toe_load: 55000 N}
- name: angle-welded-at-heel-and-toe
  question:
    topic: unsymmetrical-weld
    marks: 10
    given: {width: 200 mm, centroid: 55.3 mm, leg: 10 mm, load: 200 kN, shear_stress: 75 MPa}
    find: [total_length, heel_length, toe_length]
  expect: {total_length: 377.13 mm, heel_length: 272.85 mm, toe_length: 104.28 mm}
- name: two-level-welds-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: two-horizontal, width: 50 mm, depth: 80 mm, load: 15 kN, eccentricity: 125 mm, shear_stress: 80 MPa}
    find: [throat, leg]
  expect: {throat: 7.283 mm, leg: 10.301 mm}
- name: channel-weld-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: channel, width: 50 mm, depth: 100 mm, load: 60 kN, overhang: 150 mm, shear_stress: 140 MPa}
    find: [design]
  expect: {centroid_x: 12.5 mm, unit_polar_moment: 3.8542e5 mm^3, least_leg: 20.394 mm}
- name: channel-weld-facing-away
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: channel-reversed, width: 56 mm, depth: 190 mm, load: 25 kN, overhang: 100 mm, leg: 6 mm}
    find: [shear_stress, direct_stress]
  expect: {shear_stress: 43.932 MPa, direct_stress: 19.515 MPa}
- name: angle-weld-safe-load
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: angle, width: 50 mm, depth: 50 mm, overhang: 100 mm, leg: 10 mm, shear_stress: 80 MPa}
    find: [load]
  expect: {load: 4966.4 N}
- name: long-angle-weld
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: angle, width: 40 mm, depth: 150 mm, overhang: 300 mm, load: 10 kN, leg: 8 mm}
    find: [shear_stress]
  expect: {shear_stress: 113.11 MPa}
- name: angle-weld-facing-away
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: angle-reversed, width: 120 mm, depth: 80 mm, overhang: 200 mm, load: 10 kN, leg: 8 mm}
    find: [shear_stress]
  expect: {shear_stress: 74.961 MPa}
- name: box-weld-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: box, width: 80 mm, depth: 120 mm, load: 20 kN, eccentricity: 250 mm, leg: 8 mm}
    find: [shear_stress, polar_moment]
  expect: {shear_stress: 53.225 MPa, polar_moment: 7.5413e6 mm^4}
- name: u-weld-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: u, width: 80 mm, depth: 120 mm, load: 20 kN, eccentricity: 250 mm, leg: 8 mm}
    find: [shear_stress, polar_moment]
  expect: {shear_stress: 86.491 MPa, polar_moment: 5.2639e6 mm^4}
- name: two-vertical-weld-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: two-vertical, width: 80 mm, depth: 120 mm, load: 20 kN, eccentricity: 250 mm, leg: 8 mm}
    find: [shear_stress, polar_moment]
  expect: {shear_stress: 103.76 MPa, polar_moment: 3.8008e6 mm^4}
- name: one-weld-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: line, depth: 200 mm, load: 10 kN, eccentricity: 100 mm, leg: 6 mm}
    find: [shear_stress]
  expect: {shear_stress: 37.273 MPa}
- name: box-weld-bent
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: box, loading: bending, width: 100 mm, depth: 150 mm, load: 25 kN, eccentricity: 500 mm,
       shear_stress: 75 MPa}
    find: [design]
  expect: {least_leg: 5.3228 mm}
- name: bar-welded-on-two-sides
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: two-vertical, loading: bending, depth: 40 mm, load: 2 kN, eccentricity: 120 mm,
       shear_stress: 25 MPa}
    find: [leg]
  expect: {leg: 12.808 mm}
- name: u-weld-bent
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: u, loading: bending, width: 60 mm, depth: 120 mm, load: 7.5 kN, eccentricity: 120 mm, leg: 6 mm,
       combination: vector}
    find: [bending_stress, shear_stress]
  expect: {bending_stress: 33.151 MPa, shear_stress: 33.67 MPa}
- name: two-horizontal-weld-bent
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: two-horizontal, loading: bending, width: 60 mm, depth: 120 mm, load: 7.5 kN, eccentricity: 120 mm,
       leg: 6 mm, combination: vector}
    find: [bending_stress, shear_stress]
  expect: {bending_stress: 29.467 MPa, shear_stress: 32.945 MPa}
- name: channel-weld-bent
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: channel, loading: bending, width: 60 mm, depth: 120 mm, load: 7.5 kN, eccentricity: 120 mm,
       leg: 6 mm, combination: vector}
    find: [bending_stress, shear_stress]
  expect: {bending_stress: 22.1 MPa, shear_stress: 23.296 MPa}
- name: angle-weld-bent
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: angle, loading: bending, width: 60 mm, depth: 120 mm, load: 7.5 kN, eccentricity: 120 mm, leg: 6 mm,
       combination: vector}
    find: [bending_stress, shear_stress]
  expect: {bending_stress: 58.934 MPa, shear_stress: 59.747 MPa}
- name: ring-weld-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: circle, diameter: 100 mm, load: 10 kN, eccentricity: 200 mm, leg: 6 mm}
    find: [shear_stress]
  expect: {shear_stress: 37.521 MPa}
- name: ring-weld-bent
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: circle, diameter: 100 mm, load: 16 kN, eccentricity: 300 mm, leg: 6 mm}
    find: [normal_stress]
  expect: {normal_stress: 145.08 MPa}
- name: box-weld-under-a-couple
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: box, width: 60 mm, depth: 40 mm, torque: 900 N*m, shear_stress: 70 MPa}
    find: [leg]
  expect: {leg: 3.9341 mm}
- name: depth-of-bent-welds
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: two-vertical, loading: bending, load: 20 kN, eccentricity: 150 mm, leg: 8 mm, shear_stress: 70 MPa}
    find: [depth]
  expect: {depth: 108.12 mm}
- name: twisted-weld-factor-of-safety
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: two-horizontal, width: 100 mm, depth: 100 mm, load: 6 kN, overhang: 150 mm, leg: 4 mm,
       yield_strength: 340 MPa}
    find: [factor_of_safety]
  expect: {factor_of_safety: 3.2051}
- bank: examples/welded-bracket
  expect: {least_leg: 8.8262 mm}
- name: tee-fillets-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: two-vertical, depth: 1 m, width: 60 mm, leg: 15 mm, torque: 200 kN*m}
    find: [shear_stress]
  expect: {shear_stress: 56.073 MPa}
- name: long-plate-on-two-fillets
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: double-line, depth: 1 m, leg: 15 mm, shear_stress: 80 MPa}
    find: [torque]
  expect: {moment: 2.828e8 N*mm}
- name: welded-joist-bent
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: i-section, loading: bending, width: 100 mm, depth: 150 mm, load: 20 kN, eccentricity: 300 mm,
       leg: 6 mm}
    find: [bending_stress]
  expect: {bending_stress: 37.718 MPa}
- name: weld-with-its-own-section
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {loading: bending, total_length: 500 mm, unit_section_modulus: 22500 mm^2, load: 25 kN, eccentricity: 500 mm,
       shear_stress: 75 MPa}
    find: [throat]
  expect: {throat: 3.7632 mm}
- name: welds-on-both-faces
  question:
    topic: eccentric-weld
    marks: 10
    given:
      {pattern: channel, sets: 2, width: 50 mm, depth: 100 mm, load: 60 kN, overhang: 150 mm, shear_stress: 140 MPa}
    find: [leg]
  expect: {leg: 10.197 mm}
- name: longest-arm-of-a-welded-bracket
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: box, width: 80 mm, depth: 120 mm, load: 20 kN, leg: 8 mm, shear_stress: 80 MPa}
    find: [eccentricity]
  expect: {eccentricity: 390.9 mm}
- name: welded-joist-twisted
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: i-section, width: 100 mm, depth: 150 mm, load: 20 kN, eccentricity: 300 mm, leg: 6 mm}
    find: [shear_stress]
  expect: {shear_stress: 44.618 MPa}
- name: bracket-on-two-level-fillets
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: two-horizontal, width: 50 mm, depth: 80 mm, load: 15 kN, overhang: 100 mm, shear_stress: 80 MPa}
    find: [weld_size]
  expect: {leg: 10.3 mm}
- name: level-fillets-under-a-slanting-load
  question:
    topic: eccentric-weld
    marks: 10
    given:
      pattern: two-horizontal
      width: 100 mm
      depth: 150 mm
      load: 20 kN
      load_angle: 30 deg
      eccentricity: 250 mm
      leg: 8 mm
    find: [shear_stress]
  expect: {shear_stress: 69.707 MPa}
- name: box-section-welded-to-a-wall
  question:
    topic: eccentric-weld
    marks: 10
    given:
      pattern: box
      loading: bending
      width: 100 mm
      depth: 150 mm
      load: 25 kN
      eccentricity: 500 mm
      shear_stress: 75 MPa
    find: [throat, leg]
  expect: {throat: 3.7632 mm, leg: 5.3221 mm}
- name: plate-twisted-on-two-long-fillets
  question:
    topic: eccentric-weld
    marks: 10
    given: {pattern: double-line, depth: 1 m, leg: 15 mm, shear_stress: 80 MPa}
    find: [torque]
  expect: {moment: 2.8284e+08 N*mm}
