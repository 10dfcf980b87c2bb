# Questions in the manner of the textbooks. No answer is from a book: each was worked in plain Python, apart from the
# product.
- name: bushed-pin-coupling-design
  question:
    topic: bushed-pin-coupling
    marks: 10
    given: {power: 32 kW, speed: 960 rpm, service_factor: 1.2, shear_stress: 40 MPa, crushing_stress: 80 MPa, flange_shear_stress: 15
        MPa, bearing_pressure: 0.8 MPa}
    find: design
  expect: {least_shaft_diameter: 36.5018 mm, pins: 5.0, least_neck_diameter: 8.94427 mm}
- name: bushed-pin-coupling-pin-stresses
  question:
    topic: bushed-pin-coupling
    marks: 10
    given: {torque: 381.97 N*m, pins: 6, pin_circle: 132 mm, pin_diameter: 24 mm, bush_diameter: 40 mm, bearing_pressure: 0.8
        MPa}
    find: [bush_length, pin_tensile_stress, pin_shear_stress]
  expect: {bush_length: 30.143 mm, pin_tensile_stress: 14.5772 MPa, pin_shear_stress: 7.44454 MPa}
- name: bushed-pin-coupling-square-bush
  question:
    topic: bushed-pin-coupling
    marks: 10
    given: {torque: 400 N*m, pins: 6, pin_circle: 120 mm, bush_ratio: 1, bearing_pressure: 1 MPa}
    find: bush_diameter
  expect: {bush_diameter: 33.3333 mm}
- name: bushed-pin-coupling-capacity
  question:
    topic: bushed-pin-coupling
    marks: 10
    given: {pins: 8, pin_circle: 200 mm, bush_diameter: 36 mm, bush_length: 40 mm, bearing_pressure: 0.6 MPa, speed: 720
        rpm}
    find: power
  expect: {power: 52.1153 kW}
- name: bushed-pin-coupling-pin-in-bending
  question:
    topic: bushed-pin-coupling
    marks: 10
    given:
      {power: 20 kW, speed: 720 rpm, service_factor: 1.5, pins: 6, pin_circle: 140 mm, bush_length: 35 mm, gap: 5 mm,
       pin_bending_stress: 200 MPa}
    find: [pin_force, pin_moment, pin_diameter]
  expect: {pin_diameter: 10.278 mm}
- name: bushed-pin-coupling-bush-for-pressure
  question:
    topic: bushed-pin-coupling
    marks: 10
    given: {power: 30 kW, speed: 720 rpm, pins: 6, pin_circle: 140 mm, bush_ratio: 1, bearing_pressure: 1 MPa}
    find: [bush_diameter]
  expect: {bush_diameter: 30.779 mm}
- name: bushed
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
- bank: examples/clamp-coupling
  expect: {shaft_diameter: 80 mm, least_bolt_diameter: 25.553 mm}
- name: clamp-coupling-core
  question:
    topic: clamp-coupling
    marks: 10
    given: {torque: 2865 N*m, shaft_diameter: 75 mm, bolts: 6, friction: 0.3, bolt_stress: 70 MPa}
    find: core_diameter
  expect: {core_diameter: 22.1695 mm}
- name: clamp-coupling-line-grip
  question:
    topic: clamp-coupling
    marks: 10
    given: {power: 50 kW, speed: 120 rpm, shaft_diameter: 80 mm, bolts: 8, friction: 0.3, grip: line}
    find: bolt_force
  expect: {bolt_force: 41446.6 N}
- name: clamp-coupling-capacity
  question:
    topic: clamp-coupling
    marks: 10
    given: {speed: 200 rpm, shaft_diameter: 50 mm, bolts: 4, friction: 0.25, core_diameter: 13.5 mm, bolt_stress: 80 MPa}
    find: power
  expect: {power: 9.41816 kW}
- name: clamp-coupling-bolts-from-strength
  question:
    topic: clamp-coupling
    marks: 10
    given:
      {power: 50 kW, speed: 120 rpm, shaft_diameter: 80 mm, bolts: 8, friction: 0.3, grip: line,
       bolt_yield_strength: 400 MPa, factor_of_safety: 5}
    find: [bolt_force, core_diameter]
  expect: {bolt_force: 41447 N, core_diameter: 25.684 mm}
- name: clamp-coupling-design-six-bolts
  question:
    topic: clamp-coupling
    marks: 10
    given: {power: 30 kW, speed: 100 rpm, shear_stress: 40 MPa, bolts: 6, tensile_stress: 70 MPa, friction: 0.3}
    choose: {shaft_diameter: 75 mm}
    find: [design, core_diameter]
  expect: {sleeve_diameter: 163 mm, bolt_force: 27019 N, least_bolt_diameter: 26.391 mm}
- name: clamp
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
- name: flange-coupling-overload
  question:
    topic: flange-coupling
    marks: 10
    given: {power: 15 kW, speed: 900 rpm, service_factor: 1.35, shear_stress: 40 MPa, crushing_stress: 80 MPa, flange_shear_stress: 8
        MPa}
    find: design
  expect: {shaft_diameter: 35 mm, induced_hub_shear_stress: 3.40297 MPa, induced_flange_shear_stress: 1.59514 MPa, least_bolt_diameter: 6.58964
      mm}
- name: flange-coupling-yield-strengths
  question:
    topic: flange-coupling
    marks: 10
    given: {power: 37.5 kW, speed: 180 rpm, service_factor: 1.5, yield_strength: 380 MPa, key_yield_strength: 400 MPa,
      factor_of_safety: 2.5, flange_shear_stress: 16.67 MPa}
    find: design
  expect: {least_shaft_diameter: 58.478 mm, least_bolt_diameter: 11.486 mm}
- name: flange-coupling-mixed-data
  question:
    topic: flange-coupling
    marks: 10
    given: {torque: 500 N*m, yield_strength: 360 MPa, factor_of_safety: 3, key_shear_stress: 50 MPa, crushing_stress: 130
        MPa}
    find: design
  expect: {least_shaft_diameter: 34.8816 mm, induced_crushing_stress: 123.153 MPa}
- name: flange-coupling-bolt-capacity
  question:
    topic: flange-coupling
    marks: 10
    given: {bolts: 6, bolt_diameter: 12 mm, bolt_circle: 160 mm, bolt_shear_stress: 30 MPa, speed: 250 rpm}
    find: power
  expect: {power: 42.6367 kW}
- name: flange-coupling-light
  question:
    topic: flange-coupling
    marks: 10
    given: {power: 15 kW, speed: 1000 rpm, shear_stress: 60 MPa, bolt_shear_stress: 25 MPa, proportions: light}
    find: design
  expect: {hub_diameter: 50.25 mm, bolts: 4.0, least_bolt_diameter: 6.97382 mm}
- name: flange-coupling-by-friction
  question:
    topic: flange-coupling
    marks: 10
    given:
      {power: 50 kW, speed: 300 rpm, service_factor: 1.5, bolts: 6, outer_diameter: 250 mm, recess_diameter: 150 mm,
       friction: 0.15, bolt_tensile_stress: 125 MPa}
    find: [friction_radius, bolt_tension, bolt_diameter]
  expect: {friction_radius: 102.08 mm, bolt_tension: 25984 N, bolt_diameter: 16.269 mm}
- name: flange-coupling-marine
  question:
    topic: flange-coupling
    marks: 10
    given: {power: 3750 kW, speed: 150 rpm, shear_stress: 50 MPa, bolt_shear_stress: 50 MPa, flange: marine}
    choose: {shaft_diameter: 300 mm}
    find: [design]
  expect:
    {least_shaft_diameter: 289.71 mm, bolt_circle: 480 mm, bolts: 10, flange_thickness: 100 mm,
     least_bolt_diameter: 50.329 mm, outer_diameter: 660 mm}
- name: flange-coupling-bolts-as-strong-as-shaft
  question:
    topic: flange-coupling
    marks: 10
    given: {shaft_diameter: 70 mm, shear_stress: 60 MPa, bolts: 6, bolt_circle: 200 mm, bolt_shear_stress: 40 MPa}
    find: [bolt_diameter]
  expect: {bolt_diameter: 14.642 mm}
- name: flange-coupling-how-many-bolts
  question:
    topic: flange-coupling
    marks: 10
    given: {torque: 4 kN*m, bolt_diameter: 16 mm, bolt_circle: 220 mm, bolt_shear_stress: 35 MPa}
    find: [bolts]
  expect: {bolts: 5.1674}
- name: flange-coupling-a-steel-for-each-part
  question:
    topic: flange-coupling
    marks: 10
    given:
      {power: 37.5 kW, speed: 180 rpm, service_factor: 1.5, yield_strength: 380 MPa, key_yield_strength: 400 MPa,
       bolt_yield_strength: 400 MPa, cast_iron_strength: 200 MPa, factor_of_safety: 2.5, cast_iron_safety: 6}
    find: [design]
  expect:
    {least_shaft_diameter: 58.478 mm, shaft_diameter: 60 mm, flange_shear_stress: 16.667 MPa,
     least_bolt_diameter: 11.486 mm}
- name: flange-coupling-twist-in-20-diameters
  question:
    topic: flange-coupling
    marks: 10
    given:
      {power: 90 kW, speed: 250 rpm, shear_stress: 40 MPa, twist: 1 deg, length_ratio: 20, shear_modulus: 84 GPa,
       bolt_shear_stress: 30 MPa, flange_shear_stress: 14 MPa}
    find: [design]
  expect:
    {least_shaft_diameter_for_induced_shear_stress: 75.927 mm, least_shaft_diameter_for_induced_twist: 78.172 mm,
     shaft_diameter: 80 mm}
- name: flange-coupling-stresses-in-a-given-one
  question:
    topic: flange-coupling
    marks: 10
    given:
      {power: 30 kW, speed: 360 rpm, shaft_diameter: 50 mm, hub_diameter: 100 mm, flange_thickness: 25 mm, bolts: 4,
       bolt_diameter: 12 mm, bolt_circle: 150 mm}
    find: [bolt_shear_stress, bolt_crushing_stress, hub_shear_stress, flange_shear_stress]
  expect:
    {bolt_shear_stress: 23.454 MPa, bolt_crushing_stress: 8.8419 MPa, hub_shear_stress: 4.323 MPa,
     flange_shear_stress: 2.0264 MPa}
- name: flange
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
- name: usual-hub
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
- name: coupling-twist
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
- bank: examples/muff-coupling
  expect: {shaft_diameter: 55 mm, induced_sleeve_shear_stress: 3.1113 MPa, least_key_length: 99.213 mm}
- name: sleeve-coupling-stresses
  question:
    topic: sleeve-coupling
    marks: 10
    given: {torque: 1100 N*m, shaft_diameter: 55 mm, sleeve_diameter: 125 mm, sleeve_length: 195 mm, key_section: square}
    find: [sleeve_shear_stress, key_shear_stress, crushing_stress]
  expect: {sleeve_shear_stress: 2.98005 MPa, key_shear_stress: 29.8368 MPa, crushing_stress: 59.6737 MPa}
- name: sleeve-coupling-pinned
  question:
    topic: sleeve-coupling
    marks: 10
    given: {power: 3 kW, speed: 500 rpm, shear_stress: 45 MPa, pin_shear_stress: 80 MPa}
    find: design
  expect: {shaft_diameter: 20 mm, sleeve_diameter: 30 mm, least_pin_diameter: 6.75237 mm}
- name: sleeve-coupling-outer-diameter
  question:
    topic: sleeve-coupling
    marks: 10
    given: {torque: 900 N*m, shaft_diameter: 50 mm, sleeve_shear_stress: 12 MPa}
    find: sleeve_diameter
  expect: {sleeve_diameter: 77.3493 mm}
- name: sleeve-coupling-from-strengths
  question:
    topic: sleeve-coupling
    marks: 10
    given:
      {power: 25 kW, speed: 360 rpm, yield_strength: 400 MPa, key_yield_strength: 400 MPa, factor_of_safety: 4,
       cast_iron_strength: 200 MPa, cast_iron_safety: 6}
    find: [design]
  expect:
    {least_shaft_diameter: 40.726 mm, sleeve_diameter: 103 mm, sleeve_shear_stress: 16.667 MPa,
     induced_sleeve_shear_stress: 3.2076 MPa}
- name: sleeve-coupling-key-for-its-length
  question:
    topic: sleeve-coupling
    marks: 10
    given:
      {power: 12 kW, speed: 300 rpm, service_factor: 1.25, shaft_diameter: 40 mm, key_length: 70 mm,
       key_shear_stress: 50 MPa, crushing_stress: 100 MPa}
    find: [width_for_shear, height_for_crushing]
  expect: {width_for_shear: 6.8209 mm, height_for_crushing: 6.8209 mm}
- name: muff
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
