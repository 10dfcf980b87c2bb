# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- name: bevel-pair-of-two-materials
  question:
    topic: bevel-gear
    marks: 10
    given:
      {power: 9 kW, pinion_speed: 1200 rpm, pinion_teeth: 21, gear_teeth: 60, pinion_stress: 85 MPa,
       gear_stress: 55 MPa}
    find: design
  expect: {module: 5 mm, induced_stress: 17.011 MPa}
- name: bevel-teeth-rounded-before-the-cones
  question:
    topic: bevel-gear
    marks: 10
    given:
      {power: 35 kW, pinion_speed: 1200 rpm, gear_speed: 780 rpm, pinion_teeth: 30, pressure_angle: 14.5 deg,
       allowable_stress: 55 MPa, face_to_cone_distance_ratio: 0.25}
    find: design
  expect: {pitch_cone_angle: 33.111 deg, module: 10 mm}
- name: bevel-rating
  question:
    topic: bevel-gear
    marks: 10
    given:
      pinion_teeth: 30
      gear_teeth: 48
      module: 4 mm
      face_width: 40 mm
      pinion_speed: 500 rpm
      ultimate_strength: 600 MPa
      hardness: 350
      wear_formula: hardness
    find: rating
  expect:
    beam_strength: 8335.6 N
    wear_load: 11967 N # 0.75 b Q d K/cos(delta), with K = 0.16 (H/100)^2
    rated_power: 17.188 kW
- name: bevel-acute-shafts
  question:
    topic: bevel-gear
    marks: 10
    given:
      pinion_teeth: 20
      gear_teeth: 40
      module: 5 mm
      shaft_angle: 60 deg
    find: [gear_cone_angle, cone_distance, gear_outside_diameter]
  expect:
    gear_cone_angle: 40.893 deg
    cone_distance: 152.75 mm
    gear_outside_diameter: 207.56 mm
- name: bevel-design-from-teeth
  question:
    topic: bevel-gear
    marks: 10
    given:
      power: 9 kW
      pinion_speed: 900 rpm
      pinion_teeth: 20
      ratio: 3
      pinion_stress: 85 MPa
      gear_stress: 55 MPa
      material: cast-iron
    find: design
  expect:
    module: 5 mm
    face_width: 50 mm
    cone_distance: 158.11 mm
- name: bevel-forces
  question:
    topic: bevel-gear
    marks: 10
    text: >
      Right-angle bevels of 24 and 32 teeth, module 4 mm, face 30 mm, 20 degrees, carry 5 kW at 1000 rpm. Find the
      pitch angle, cone distance, mean radius and pinion forces at mid-face.
    given:
      {pinion_teeth: 24, gear_teeth: 32, module: 4 mm, face_width: 30 mm, pressure_angle: 20 deg, power: 5
          kW, pinion_speed: 1000 rpm}
    find: [pitch_cone_angle, cone_distance, mean_radius, tangential_force, radial_force, axial_force]
  expect:
    {pitch_cone_angle: 36.8699 deg, cone_distance: 80 mm, mean_radius: 39 mm, tangential_force: 1224.27
        N, radial_force: 356.478 N, axial_force: 267.358 N}
- name: bevel-strength
  question:
    topic: bevel-gear
    marks: 10
    text: >
      Bevels of 30 and 45 teeth, module 6 mm, face 50 mm, ultimate 570 MPa, 350 BHN and Y 0.3805. Find beam and wear
      strengths, the latter with three quarters of the face.
    given:
      {pinion_teeth: 30, gear_teeth: 45, module: 6 mm, face_width: 50 mm, ultimate_strength: 570 MPa, hardness: 350,
        lewis_form_factor: 0.3805, wear_face_share: 0.75, wear_formula: hardness}
    find: [beam_strength, wear_load]
  expect: {beam_strength: 15004.8 N, wear_load: 22016.1 N}
- name: bevel-power
  question:
    topic: bevel-gear
    marks: 10
    text: >
      Bevels of 20 and 40 teeth, module 5 mm, face 35 mm, static stress 80 MPa, run at 600 rpm. With Cv = 6/(6+v),
      find the formative teeth, tooth load and power.
    given:
      {pinion_teeth: 20, gear_teeth: 40, module: 5 mm, face_width: 35 mm, static_stress: 80 MPa, pinion_speed: 600
          rpm, velocity_formula: accurate}
    find: [virtual_teeth_pinion, large_end_force, power]
  expect: {virtual_teeth_pinion: 22.3607, large_end_force: 2245.09 N, power: 7053.15 W}
- name: bevel-acute
  question:
    topic: bevel-gear
    marks: 10
    text: >
      Bevels of 20 and 60 teeth and 5 mm module join shafts at 60 degrees. Find both pitch angles and the cone
      distance.
    given: {pinion_teeth: 20, gear_teeth: 60, module: 5 mm, shaft_angle: 60 deg}
    find: [pitch_cone_angle, gear_cone_angle, cone_distance]
  expect: {pitch_cone_angle: 13.8979 deg, gear_cone_angle: 46.1021 deg, cone_distance: 208.167 mm}
- name: bevel-round
  question:
    topic: bevel-gear
    marks: 10
    text: >
      20 bevel teeth carry 30 kW at 750 rpm, ratio 3, static stress 100 MPa, face a third of the cone distance, Cv =
      6/(6+v). Find the module, the standard one, the cone distance and gear diameter.
    given:
      {pinion_teeth: 20, power: 30 kW, pinion_speed: 750 rpm, ratio: 3, static_stress: 100 MPa, face_width: cone_distance/3,
        velocity_formula: accurate}
    find: [unrounded_module, module, cone_distance, gear_diameter]
  expect: {least_module: 6.63358 mm, module: 8 mm, cone_distance: 252.982 mm, gear_diameter: 480 mm}
- name: bevel-diameter-given
  question:
    topic: bevel-gear
    marks: 10
    text: >
      A 100 mm bevel pinion takes 5 kW at 1200 rpm, ratio 2, static stress 85 MPa, face a third of the cone distance,
      Cv = 6/(6+v). Find the module, the standard one and the teeth.
    given:
      {pinion_diameter: 100 mm, power: 5 kW, pinion_speed: 1200 rpm, ratio: 2, static_stress: 85 MPa, face_width: cone_distance/3,
        velocity_formula: accurate}
    find: [unrounded_module, module, pinion_teeth, gear_teeth]
  expect: {least_module: 1.75822 mm, module: 2 mm, pinion_teeth: 50.0, gear_teeth: 100.0}
- name: bevel-gear-cone-angles
  question:
    topic: bevel-gear
    marks: 10
    given: {module: 6 mm, pinion_teeth: 30, gear_teeth: 45}
    find: [cone_distance, face_angle, root_angle, back_cone_radius]
  expect: {cone_distance: 162.25 mm, face_angle: 35.8079 deg, root_angle: 31.0435 deg, back_cone_radius: 108.167 mm}
- name: bevel-gear-wear-on-three-quarters
  question:
    topic: bevel-gear
    marks: 10
    given:
      {module: 4 mm, pinion_teeth: 20, gear_teeth: 36, face_width: 25 mm, hardness: 360, wear_formula: hardness,
       wear_face_share: 0.75, ultimate_strength: 600 MPa, lewis_form_factor: 0.3326}
    find: [beam_strength, wear_load]
  expect: {beam_strength: 4632.94 N, wear_load: 5437.96 N}
- name: bevel-gear-forces-from-mean-radius
  question:
    topic: bevel-gear
    marks: 10
    given: {power: 5 kW, pinion_speed: 600 rpm, pinion_teeth: 25, gear_teeth: 75, mean_radius: 32 mm}
    find: [tangential_force, gear_axial_force, gear_torque]
  expect: {tangential_force: 2486.8 N, gear_axial_force: 858.672 N, gear_torque: 238.732 N*m}
- name: bevel-gear-acute-shafts
  question:
    topic: bevel-gear
    marks: 10
    given: {shaft_angle: 70 deg, ratio: 2, pinion_teeth: 24, module: 5 mm}
    find: [pitch_cone_angle, virtual_teeth_gear, pinion_outside_diameter]
  expect: {pitch_cone_angle: 21.8622 deg, virtual_teeth_gear: 71.9272, pinion_outside_diameter: 129.281 mm}
- name: bevel-gear-module-face-a-quarter
  question:
    topic: bevel-gear
    marks: 10
    given:
      {power: 35 kW, pinion_speed: 1200 rpm, gear_speed: 400 rpm, pinion_teeth: 20, pinion_stress: 100 MPa,
       gear_stress: 70 MPa, face_to_cone_distance_ratio: 0.25, velocity_formula: accurate, bending_margin: none}
    find: [module]
  expect: {module: 7.0848 mm}
- name: bevel-gear-mitre-gears
  question:
    topic: bevel-gear
    marks: 10
    given: {ratio: 1, pinion_teeth: 24, module: 4 mm, face_width: cone_distance/3, power: 5 kW, pinion_speed: 500 rpm}
    find: [axial_force]
  expect: {axial_force: 614.416 N}
- name: bevel-gear-forces-by-mean-diameter
  question:
    topic: bevel-gear
    marks: 10
    given: {torque: 100 N*m, mean_diameter: 80 mm, pitch_cone_angle: 30 deg}
    find: [radial_force, gear_radial_force]
  expect: {radial_force: 788.019 N, gear_radial_force: 454.963 N}
- name: helical-design-to-centres
  question:
    topic: helical-gear
    marks: 10
    given:
      power: 20 kW
      pinion_speed: 1440 rpm
      ratio: 3
      centre_distance: 280 mm
      helix_angle: 25 deg
      allowable_stress: 100 MPa
    find: design
  expect:
    module: 4 mm
    pinion_teeth: 32
    gear_teeth: 95
    actual_centre_distance: 280.26 mm
- name: helical-geometry
  question:
    topic: helical-gear
    marks: 10
    given:
      pinion_teeth: 20
      gear_teeth: 40
      normal_module: 3 mm
      centre_distance: 100 mm
      pressure_angle: 20 deg
    find: [helix_angle, transverse_pressure_angle, axial_pitch]
  expect:
    helix_angle: 25.842 deg
    transverse_pressure_angle: 22.019 deg
    axial_pitch: 21.622 mm
- name: helical-rating
  question:
    topic: helical-gear
    marks: 10
    given:
      pinion_teeth: 20
      gear_teeth: 100
      module: 4 mm
      face_width: 40 mm
      helix_angle: 25 deg
      pinion_speed: 720 rpm
      ultimate_strength: 600 MPa
      hardness: 300
      service_factor: 1.5
      factor_of_safety: 2
    find: rating
    choose: {velocity_formula: precision, wear_formula: hardness}
  expect:
    beam_strength: 12069 N
    wear_load: 10317 N
    rated_power: 8.6317 kW
- name: helical-transverse-module
  question:
    topic: helical-gear
    marks: 10
    given:
      power: 15 kW
      pinion_speed: 10000 rpm
      pinion_diameter: 80 mm
      helix_angle: 45 deg
      allowable_stress: 100 MPa
      tooth_form: stub
      face_ratio: 12.5
    find: transverse_module
    choose: {lewis_plane: transverse, velocity_formula: lapped}
  expect:
    transverse_module: 2.2967 mm
- name: helical-geometry-2
  question:
    topic: helical-gear
    marks: 10
    text: >
      Helical gears of 20 and 40 teeth have a 25 degree helix, 20 degree normal pressure angle and 3 mm normal module.
      Find the transverse module and pressure angle, axial pitch, centre distance and pinion tip and root diameters.
    given:
      {pinion_teeth: 20, gear_teeth: 40, helix_angle: 25 deg, normal_pressure_angle: 20 deg, normal_module: 3
          mm}
    find:
      [transverse_module, transverse_pressure_angle, axial_pitch, centre_distance, pinion_outside_diameter,
        pinion_root_diameter]
  expect:
    {transverse_module: 3.31013 mm, transverse_pressure_angle: 21.8802 deg, axial_pitch: 22.3009 mm,
      centre_distance: 99.304 mm, pinion_outside_diameter: 72.2027 mm, pinion_root_diameter: 58.7027
        mm}
- name: helical-rating-2
  question:
    topic: helical-gear
    marks: 10
    text: >
      20 helical teeth at 720 rpm drive 100; helix 25 degrees, normal module 4 mm, face 40 mm, ultimate 600 MPa, 300
      BHN, Y 0.3475, service factor 1.5, safety 2, Cv = 5.6/(5.6+sqrt v). Rate it.
    given:
      {pinion_teeth: 20, gear_teeth: 100, pinion_speed: 720 rpm, helix_angle: 25 deg, normal_module: 4
          mm, face_width: 40 mm, ultimate_strength: 600 MPa, hardness: 300, lewis_form_factor: 0.3475,
        service_factor: 1.5, factor_of_safety: 2, velocity_formula: precision, wear_formula: hardness}
    find: [beam_strength, wear_load, rated_power]
  expect: {beam_strength: 11120 N, wear_load: 10316.5 N, rated_power: 8631.7 W}
- name: helical-transverse
  question:
    topic: helical-gear
    marks: 10
    text: >
      A helical pinion of 80 mm takes 15 kW at 10000 rpm, ratio 4; stub teeth, helix 45 degrees, static stress 100
      MPa, face 12.5 modules, Cv = 0.75/(0.75+sqrt v). Find the transverse module by Lewis in the plane of rotation.
    given:
      {pinion_diameter: 80 mm, power: 15 kW, pinion_speed: 10000 rpm, ratio: 4, tooth_form: stub, helix_angle: 45
          deg, static_stress: 100 MPa, face_ratio: 12.5, lewis_plane: transverse}
    find: [transverse_module]
    define: {velocity_factor: {formula: 0.75/(0.75 + sqrt(v)), holds_in: {v: m/s}}}
  expect: {transverse_module: 2.29674 mm}
- name: helical-angle
  question:
    topic: helical-gear
    marks: 10
    text: >
      Gears of 35 and 105 teeth, normal module 4 mm, must run at 300 mm centres. Find the helix angle and the
      formative teeth of the pinion.
    given: {pinion_teeth: 35, gear_teeth: 105, normal_module: 4 mm, centre_distance: 300 mm}
    find: [helix_angle, virtual_teeth_pinion]
  expect: {helix_angle: 21.0395 deg, virtual_teeth_pinion: 43.0485}
- name: helical-round
  question:
    topic: helical-gear
    marks: 10
    text: >
      20 helical teeth at 30 degrees carry 25 kW at 1500 rpm, ratio 3, static stress 70 MPa, face four normal pitches,
      Cv = 15/(15+v). Find the module, the standard one, the centres and the thrust.
    given:
      {pinion_teeth: 20, helix_angle: 30 deg, power: 25 kW, pinion_speed: 1500 rpm, ratio: 3, static_stress: 70
          MPa, face_to_normal_pitch: 4, velocity_formula: high-speed}
    find: [unrounded_module, module, centre_distance, axial_force]
  expect: {least_module: 3.89239 mm, module: 4 mm, centre_distance: 184.752 mm, axial_force: 1989.44 N}
- name: helical-to-centres
  question:
    topic: helical-gear
    marks: 10
    text: >
      Helical gears of 24 and 72 teeth at about 20 degrees are to run at 250 mm centres. Find the normal module, the
      standard one, and the centres at that angle.
    given: {pinion_teeth: 24, gear_teeth: 72, helix_angle: 20 deg, centre_distance: 250 mm}
    find: [unrounded_module, module, actual_centre_distance]
  expect: {least_module: 4.89423 mm, module: 5 mm, actual_centre_distance: 255.403 mm}
- name: helical-gear-dimensions
  question:
    topic: helical-gear
    marks: 10
    given: {pinion_teeth: 20, gear_teeth: 50, module: 4 mm, helix_angle: 15 deg}
    find: [transverse_pressure_angle, gear_root_diameter, min_face_width]
  expect: {transverse_pressure_angle: 20.6469 deg, gear_root_diameter: 197.055 mm, min_face_width: 48.5527 mm}
- name: helical-gear-angle-for-centres
  question:
    topic: helical-gear
    marks: 10
    given: {pinion_teeth: 35, gear_teeth: 105, module: 3 mm, centre_distance: 220 mm}
    find: [helix_angle]
  expect: {helix_angle: 17.3414 deg}
- name: helical-gear-rated-power
  question:
    topic: helical-gear
    marks: 10
    given:
      {pinion_teeth: 24, gear_teeth: 72, helix_angle: 24 deg, pinion_speed: 720 rpm, module: 5 mm, face_width: 50 mm,
       ultimate_strength: 600 MPa, hardness: 360, wear_formula: hardness, service_factor: 1.4, factor_of_safety: 2,
       lewis_form_factor: 0.3624, velocity_formula: precision}
    find: [wear_load, rated_power]
  expect: {wear_load: 24478.1 N, rated_power: 22.9334 kW}
- name: helical-gear-face-in-normal-pitches
  question:
    topic: helical-gear
    marks: 10
    given:
      {power: 35 kW, pinion_speed: 1500 rpm, pinion_teeth: 30, helix_angle: 30 deg, tooth_form: stub,
       allowable_stress: 56 MPa, face_to_normal_pitch: 3, velocity_formula: high-speed, lewis_plane: transverse,
       bending_margin: none}
    find: [transverse_module]
  expect: {transverse_module: 4.88552 mm}
- name: helical-gear-turbine-pinion
  question:
    topic: helical-gear
    marks: 10
    given:
      {power: 15 kW, pinion_speed: 10000 rpm, pinion_diameter: 80 mm, gear_diameter: 320 mm, helix_angle: 45 deg,
       tooth_form: stub, transverse_pressure_angle: 20 deg, allowable_stress: 100 MPa, face_ratio: 12.5,
       velocity_formula: lapped, lewis_plane: transverse, bending_margin: none}
    find: [transverse_module]
  expect: {transverse_module: 2.29674 mm}
- name: helical-gear-wear-load
  question:
    topic: helical-gear
    marks: 10
    given:
      {pinion_diameter: 80 mm, gear_diameter: 320 mm, helix_angle: 45 deg, transverse_pressure_angle: 20 deg,
       face_width: 32 mm, surface_endurance_limit: 618 MPa, pinion_modulus: 200 GPa, gear_modulus: 200 GPa}
    find: [wear_load]
  expect: {wear_load: 5570.1 N}
- name: helical-gear-fewest-teeth
  question:
    topic: helical-gear
    marks: 10
    given: {helix_angle: 30 deg, ratio: 4}
    find: [least_teeth]
  expect: {least_teeth: 10.4681}
- name: helical-gear-from-transverse-data
  question:
    topic: helical-gear
    marks: 10
    given: {diametral_pitch: 6 /in, pinion_teeth: 18, helix_angle: 25 deg, pressure_angle: 20 deg}
    find: [pinion_diameter, normal_diametral_pitch, axial_pitch]
  expect: {pinion_diameter: 3 in, normal_diametral_pitch: 6.62027 1/in, axial_pitch: 1.12286 in}
- name: helical-gear-helix-from-thrust
  question:
    topic: helical-gear
    marks: 10
    given: {tangential_force: 2000 N, axial_force: 900 N}
    find: [helix_angle, radial_force]
  expect: {helix_angle: 24.2277 deg, radial_force: 798.249 N}
- name: helical-gear-module-at-a-trial-speed
  question:
    topic: helical-gear
    marks: 10
    given:
      {power: 10 kW, pinion_speed: 720 rpm, pinion_teeth: 20, gear_teeth: 100, helix_angle: 23 deg,
       ultimate_strength: 600 MPa, service_factor: 1.5, factor_of_safety: 2, face_ratio: 10, velocity_factor: 0.71464}
    find: [module]
  expect: {module: 4.09903 mm}
- name: helical-gear-design-with-a-face-in-pitches
  question:
    topic: helical-gear
    marks: 10
    given:
      {power: 15 kW, pinion_speed: 1440 rpm, ratio: 3, pinion_teeth: 24, helix_angle: 25 deg,
       allowable_stress: 190 MPa, face_to_normal_pitch: 4, load_stress_factor: 5 MPa}
    find: [design]
  expect: {module: 2.5 mm, face_width: 31.4159 mm}
- name: bevel-wear-by-hardness-counts-three-quarters-of-the-face
  question:
    topic: bevel-gear
    marks: 8
    given:
      {pinion_teeth: 25, gear_teeth: 50, module: 4 mm, face_width: 32 mm, allowable_stress: 200 MPa,
       lewis_form_factor: 0.352, hardness: 350, wear_formula: hardness}
    find: [beam_strength, wear_strength]
  expect: {beam_strength: 6432 N, wear_load: 8414.8 N}
