# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product. Stresses in thick walls mostly came from the boundary conditions of Lamé's solution.
- name: compound-from-junction-pressure
  question:
    topic: compound-cylinder
    marks: 10
    given:
      {inner_diameter: 150 mm, diameter: 200 mm, outer_diameter: 250 mm, junction_pressure: 10 MPa, pressure: 80 MPa,
       elastic_modulus: 200 GPa}
    find: [stresses, interference]
  expect:
    {interference: 0.08127 mm, tube_bore_resultant: 124.29 MPa, tube_outside_resultant: 79.598 MPa,
     jacket_bore_resultant: 160.87 MPa, jacket_outside_resultant: 125.56 MPa}
- name: compound-of-two-metals
  question:
    topic: compound-cylinder
    marks: 10
    given:
      {inner_diameter: 60 mm, diameter: 90 mm, outer_diameter: 130 mm, interference: 0.05 mm, pressure: 70 MPa,
       tube_modulus: 110 GPa, tube_poisson_ratio: 0.34}
    find: stresses
  expect:
    {tube_bore_resultant: 23.388 MPa, tube_outside_resultant: -2.5532 MPa, jacket_bore_resultant: 125.17 MPa,
     jacket_outside_resultant: 81.108 MPa}
- name: compound-safe-pressure
  question:
    topic: compound-cylinder
    marks: 10
    given:
      {inner_diameter: 60 mm, diameter: 90 mm, outer_diameter: 130 mm, interference: 0.05 mm,
       jacket_bore_resultant: 160 MPa}
    find: pressure
  expect: {pressure: 119.65 MPa}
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
- name: fit-pressure-and-grip
  question:
    topic: shrink-fit
    marks: 10
    given: {shaft_diameter: 80 mm, hub_diameter: 150 mm, length: 100 mm, radial_interference: 0.03 mm, friction: 0.15}
    find: [contact_pressure, axial_force, torque]
  expect: {contact_pressure: 55.545 MPa, axial_force: 209400 N, torque: 8376 N*m}
- name: fit-cast-iron-hub-for-a-power
  question:
    topic: shrink-fit
    marks: 10
    given:
      {power: 60 kW, speed: 250 rpm, diameter: 60 mm, outer_diameter: 120 mm, length: 75 mm, friction: 0.12,
       hub_modulus: 100 GPa, hub_poisson_ratio: 0.25, expansion_coefficient: 11e-6 /K, room_temperature: 25 degC}
    find: [interference, hub_bore_stress, temperature_rise, temperature]
  expect: {interference: 0.060923 mm, hub_bore_stress: 75.053 MPa, temperature_rise: 92.308 K}
- name: fit-greatest-interference
  question:
    topic: shrink-fit
    marks: 10
    given:
      {theory: max-shear, inner_diameter: 50 mm, diameter: 100 mm, outer_diameter: 160 mm, yield_strength: 300 MPa,
       factor_of_safety: 2}
    find: [interference, shaft_bore_stress]
  expect: {interference: 0.087183 mm, shaft_bore_stress: -121.88 MPa}
- name: fit-bronze-hub
  question:
    topic: shrink-fit
    marks: 10
    given:
      {theory: distortion-energy, diameter: 50 mm, outer_diameter: 90 mm, interference: 40 um, hub_modulus: 110 GPa,
       hub_poisson_ratio: 0.33, shaft_modulus: 207 GPa, shaft_poisson_ratio: 0.3}
    find: [contact_pressure, stress]
  expect: {contact_pressure: 33.913 MPa, stress: 86.301 MPa}
- name: fit-hub-for-a-pressure
  question:
    topic: shrink-fit
    marks: 10
    given: {diameter: 60 mm, interference: 0.05 mm, contact_pressure: 60 MPa}
    find: outer_diameter
  expect: {outer_diameter: 108.76 mm}
- name: fit-hub-twice-the-shaft
  question:
    topic: shrink-fit
    marks: 10
    given:
      {shaft_diameter: 50 mm, hub_diameter: 2*shaft_diameter, hub_length: 1.5*shaft_diameter,
       allowable_stress: 120 MPa, coefficient_of_friction: 0.1}
    find: [torque, interference]
  expect: {torque: 2120.6 N*m, interference: 0.046377 mm}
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
- name: thick-wall-by-each-formula
  question:
    topic: thick-cylinder
    marks: 10
    given:
      {formula: [lame, clavarino, birnie, barlow, max-shear, distortion-energy], bore: 150 mm, pressure: 30 MPa,
       stress: 110 MPa, poisson_ratio: 0.27}
    find: thickness
  expect:
    {thickness_lame: 24.216 mm, thickness_clavarino: 23.414 mm, thickness_birnie: 26.583 mm,
     thickness_barlow: 28.125 mm, thickness_max_shear: 36.243 mm, thickness_distortion_energy: 28.252 mm}
- name: thick-ram-cylinder
  question:
    topic: thick-cylinder
    marks: 10
    given: {force: 400 kN, pressure: 20 MPa, ultimate_strength: 260 MPa, factor_of_safety: 4}
    find: design
  expect: {inner_diameter: 159.58 mm, least_thickness: 29.87 mm}
- name: thick-wall-both-pressures
  question:
    topic: thick-cylinder
    marks: 10
    given:
      {inner_diameter: 200 mm, outer_diameter: 320 mm, pressure: 60 MPa, external_pressure: 15 MPa, at_radius: 130 mm}
    find: [inner_hoop_stress, outer_hoop_stress, hoop_stress_there, radial_stress_there, bore_change]
  expect:
    {inner_hoop_stress: 87.692 MPa, outer_hoop_stress: 42.692 MPa, hoop_stress_there: 57.542 MPa,
     radial_stress_there: -29.85 MPa, bore_change: 0.098105 mm}
- name: thick-wall-external-only
  question:
    topic: thick-cylinder
    marks: 10
    given: {inner_diameter: 100 mm, external_pressure: 25 MPa, stress: 120 MPa}
    find: design
  expect: {least_thickness: 15.465 mm}
- name: thick-wall-safe-pressure
  question:
    topic: thick-cylinder
    marks: 10
    given: {formula: clavarino, inner_diameter: 150 mm, thickness: 25 mm, stress: 140 MPa, poisson_ratio: 0.27}
    find: pressure
  expect: {pressure: 40.065 MPa}
- name: thick-wall-from-outside
  question:
    topic: thick-cylinder
    marks: 10
    given: {outer_diameter: 250 mm, pressure: 40 MPa, stress: 100 MPa}
    find: design
  expect: {least_thickness: 43.168 mm}
- name: thick-wall-by-radii
  question:
    topic: thick-cylinder
    marks: 10
    given: {inner_radius: 60 mm, outer_radius: 90 mm, internal_pressure: 50 MPa}
    find: [max_hoop_stress, min_hoop_stress, max_shear_stress]
  expect: {inner_hoop_stress: 130 MPa, outer_hoop_stress: 80 MPa, shear_stress: 90 MPa}
- name: thick-wall-for-a-shear-stress
  question:
    topic: thick-cylinder
    marks: 10
    given: {inner_diameter: 120 mm, pressure: 40 MPa, max_shear_stress: 70 MPa}
    find: thickness
  expect: {thickness: 31.652 mm}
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
- name: thin-shell-stresses
  question:
    topic: thin-cylinder
    marks: 10
    given: {diameter: 1.2 m, thickness: 12 mm, pressure: 1.5 MPa}
    find: [hoop_stress, longitudinal_stress, shear_stress]
  expect: {stress: 75 MPa, longitudinal_stress: 37.5 MPa, shear_stress: 18.75 MPa}
- name: thin-shell-code-thickness
  question:
    topic: thin-cylinder
    marks: 10
    given:
      {formula: mean, diameter: 1500 mm, pressure: 1.8 MPa, yield_strength: 255 MPa, factor_of_safety: 1.5,
       efficiency: 0.85, allowance: 2 mm}
    find: design
  expect: {least_thickness: 11.401 mm, thickness: 12 mm}
- name: thin-sphere
  question:
    topic: thin-cylinder
    marks: 10
    given: {shape: sphere, volume: 5000 litre, pressure: 1.5 MPa, stress: 70 MPa, efficiency: 75 %}
    find: [diameter, thickness]
  expect: {diameter: 2121.6 mm, thickness: 15.154 mm}
- name: thin-shell-swelling
  question:
    topic: thin-cylinder
    marks: 10
    given:
      {diameter: 800 mm, thickness: 10 mm, length: 3 m, pressure: 2 MPa, elastic_modulus: 200 GPa,
       poisson_ratio: 0.28}
    find: [diameter_change, length_change, volume_change]
  expect: {diameter_change: 0.2752 mm, length_change: 0.264 mm, volume_change: 1170.2 cm^3}
- name: thin-pipe-safe-pressure
  question:
    topic: thin-cylinder
    marks: 10
    given: {outer_diameter: 520 mm, thickness: 10 mm, stress: 90 MPa}
    find: pressure
  expect: {pressure: 3.6 MPa}
- name: thin-cylinder-for-a-piston-force
  question:
    topic: thin-cylinder
    marks: 10
    given: {piston_force: 25 kN, pressure: 5 MPa, allowable_stress: 50 MPa}
    find: [diameter, thickness]
  expect: {thickness: 3.9894 mm}
- name: thin-shell-for-a-hoop-stress
  question:
    topic: thin-cylinder
    marks: 10
    given: {diameter: 1.2 m, pressure: 1.75 MPa, hoop_stress: 42 MPa}
    find: [thickness]
  expect: {thickness: 25 mm}
- name: spherical-tank-with-joints
  question:
    topic: thin-cylinder
    marks: 10
    given: {shape: sphere, diameter: 3 m, pressure: 1.5 MPa, stress: 90 MPa, efficiency: 75 %}
    find: [thickness]
  expect: {thickness: 16.667 mm}
