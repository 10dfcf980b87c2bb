# Questions in the manner of the textbooks, written and worked in plain Python before they were stated as YAML.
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
- name: cast-iron-cylinder-wall
  question:
    topic: thick-cylinder
    marks: 10
    given: {bore: 200 mm, pressure: 10 MPa, allowable_stress: 18 MPa}
    find: [thickness]
  expect: {thickness: 87.083 mm}
- name: closed-ductile-cylinder-wall
  question:
    topic: thick-cylinder
    marks: 10
    given: {bore: 200 mm, pressure: 10 MPa, allowable_stress: 18 MPa, poissons_ratio: 0.27, formula: clavarino}
    find: [thickness]
  expect: {thickness: 106.5 mm}
- name: hub-shrunk-on-a-solid-shaft
  question:
    topic: shrink-fit
    marks: 10
    given:
      shaft_diameter: 75 mm
      hub_diameter: 150 mm
      interference: 0.06 mm
      elastic_modulus: 207 GPa
      length: 100 mm
      friction: 0.12
    find: [contact_pressure, hub_bore_stress, torque]
  expect: {contact_pressure: 62.1 MPa, hub_bore_stress: 103.5 MPa, torque: 6584.4 N*m}
- name: jacketed-tube-under-pressure
  question:
    topic: compound-cylinder
    marks: 10
    given:
      bore: 100 mm
      junction_diameter: 150 mm
      outer_diameter: 200 mm
      junction_pressure: 12 MPa
      pressure: 80 MPa
    find: [stresses]
  expect: {tube_bore_resultant: 90.133 MPa, jacket_bore_resultant: 116.93 MPa}
- name: thin-shell-for-a-hoop-stress
  question:
    topic: thin-cylinder
    marks: 10
    given: {diameter: 1.2 m, pressure: 1.75 MPa, hoop_stress: 42 MPa}
    find: [thickness]
  expect: {thickness: 25 mm}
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
- name: thick-pipe-stress-at-mid-wall
  question:
    topic: thick-cylinder
    marks: 10
    given: {inner_diameter: 200 mm, thickness: 50 mm, pressure: 5 MPa, at_radius: 125 mm}
    find: [hoop_stress, outer_hoop_stress, hoop_stress_there, radial_stress_there]
  expect:
    inner_hoop_stress: 13 MPa
    outer_hoop_stress: 8 MPa
    hoop_stress_there: 9.76 MPa
    radial_stress_there: -1.76 MPa
- name: ram-cylinder-from-its-force
  question:
    topic: thick-cylinder
    marks: 10
    given: {force: 40 kN, pressure: 10 MPa, ultimate_strength: 200 MPa, factor_of_safety: 5}
    find: [bore, thickness]
  expect: {inner_diameter: 71.365 mm, thickness: 10.383 mm}
- name: interference-to-carry-a-torque
  question:
    topic: shrink-fit
    marks: 10
    given:
      diameter: 50 mm
      outer_diameter: 100 mm
      length: 75 mm
      torque: 1 kN-m
      friction: 0.15
      elastic_modulus: 200 GPa
    find: [contact_pressure, interference]
  expect: {contact_pressure: 22.635 MPa, interference: 0.01509 mm}
- name: spherical-tank-with-joints
  question:
    topic: thin-cylinder
    marks: 10
    given: {shape: sphere, diameter: 3 m, pressure: 1.5 MPa, stress: 90 MPa, efficiency: 75 %}
    find: [thickness]
  expect: {thickness: 16.667 mm}
