# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- bank: examples/gear-fatigue-power
  expect: {geometry_factor: 0.454823, power: 26.9403 kW}
- name: idler-with-20-degree-teeth
  question:
    topic: gear-fatigue
    marks: 10
    given:
      {pinion_teeth: 26, gear_teeth: 45, module: 5 mm, face_width: 100 mm, speed: 720 rpm, power: 15 kW,
       ultimate_strength: 900 MPa, cutting: ground, bending: reversed, driven: moderate shock}
    find: safety
  expect: {geometry_factor: 0.365, factor_of_safety: 7.43584}
- name: face-width-against-fatigue
  question:
    topic: gear-fatigue
    marks: 10
    given:
      {pinion_teeth: 20, gear_teeth: 50, pressure_angle: 25, module: 4 mm, tangential_load: 9 kN,
       endurance_limit: 250 MPa, cutting: precision, mounting: accurate, factor_of_safety: 2.5}
    find: face_width
  expect: {face_width: 68.4406 mm}
- name: stress-in-the-larger-gear
  question:
    topic: gear-fatigue
    marks: 10
    given:
      {member: gear, pinion_teeth: 17, ratio: 2, pressure_angle: 25, module: 6 mm, face_in_modules: 10,
       tangential_load: 12 kN, velocity_factor: 0.7}
    find: bending_stress
  expect: {bending_stress: 101.831 MPa}
- bank: examples/gear-tooth
  expect: {bending_stress: 47.867 MPa, lewis_form_factor: 0.33426}
- name: tooth-safe-load
  question:
    topic: gear-tooth
    marks: 10
    given:
      module: 4 mm
      face_width: 40 mm
      form_factor: 0.11
      allowable_stress: 90 MPa
    find: load
  expect:
    tangential_force: 4976.3 N
- name: tooth-thickness
  question:
    topic: gear-tooth
    marks: 10
    given:
      load: 3 kN
      height: 8 mm
      face_width: 36 mm
      stress: 60 MPa
    find: thickness
  expect:
    thickness: 8.165 mm
- name: spur-pair-with-a-weaker-gear
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 12 kW, pinion_speed: 300 rpm, ratio: 3, pinion_teeth: 16, face_ratio: 14, pinion_stress: 105 MPa,
       gear_stress: 60 MPa, velocity_formula: careful, surface_endurance_limit: 600 MPa, pinion_modulus: 200 GPa,
       gear_modulus: 100 GPa}
    find: design
  expect: {module: 6 mm, dynamic_load: 15146 N, wear_load: 15957 N}
- name: spur-power-from-strength
  question:
    topic: spur-gear
    marks: 10
    given:
      pinion_teeth: 16
      ratio: 4
      module: 6 mm
      face_width: 90 mm
      pinion_speed: 300 rpm
      pinion_stress: 84 MPa
      gear_stress: 105 MPa
    find: power
  expect:
    power: 13.872 kW
- name: spur-face-from-strength
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 12 kW
      pinion_teeth: 25
      gear_teeth: 75
      module: 5 mm
      pinion_speed: 900 rpm
      pinion_stress: 140 MPa
      gear_stress: 56 MPa
    find: face_width
  expect:
    face_width: 48.387 mm
- name: spur-module-from-strength
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 20 kW
      pinion_teeth: 16
      pinion_speed: 300 rpm
      allowable_stress: 120 MPa
      face_ratio: 14
      tooth_form: stub
      velocity_formula: careful
    find: module
  expect:
    module: 5.4348 mm
- name: spur-safety-by-grade
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 7.5 kW
      pinion_teeth: 20
      gear_teeth: 41
      module: 5 mm
      face_width: 50 mm
      pinion_speed: 1440 rpm
      ultimate_strength: 600 MPa
      service_factor: 1.5
      grade: 8
      deformation_constant: 11400 MPa
      hardness: 400
    find: [dynamic_bending_safety, dynamic_wear_safety]
    choose: {dynamic_formula: increment, form_factor_method: table, wear_formula: hardness}
  expect:
    error: 52.099 um
    dynamic_load: 16062 N
    dynamic_bending_safety: 0.99612
    dynamic_wear_safety: 1.0712
- name: spur-dynamic-load-by-spotts
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 7.5 kW
      pinion_teeth: 20
      gear_teeth: 41
      module: 5 mm
      face_width: 50 mm
      pinion_speed: 1440 rpm
      error: 20 um
      dynamic_formula: spotts
    find: dynamic_load
  expect:
    dynamic_load: 1506.3 N
- name: spur-hardness-for-wear
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 7.5 kW
      pinion_teeth: 20
      gear_teeth: 41
      module: 5 mm
      face_width: 50 mm
      pinion_speed: 1440 rpm
      service_factor: 1.5
      factor_of_safety: 2
    find: hardness
    choose: {dynamic_formula: velocity-factor, velocity_formula: ordinary, wear_formula: hardness}
  expect:
    hardness: 312.23
- name: spur-forces
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 10 kW
      velocity: 10 m/s
      pinion_diameter: 1 m
      pressure_angle: 20 deg
    find: [tangential_force, torque, radial_force, normal_force]
  expect:
    tangential_force: 1000 N
    torque: 500 N*m
    radial_force: 363.97 N
    normal_force: 1064.2 N
- name: spur-centre-distance
  question:
    topic: spur-gear
    marks: 10
    given:
      pinion_teeth: 19
      gear_teeth: 37
      module: 5 mm
      working_centre_distance: 142 mm
    find: [centre_distance, working_pressure_angle, pinion_root_diameter]
  expect:
    centre_distance: 140 mm
    working_pressure_angle: 22.111 deg
    pinion_root_diameter: 82.5 mm
- name: spur-teeth-from-centres
  question:
    topic: spur-gear
    marks: 10
    given:
      centre_distance: 300 mm
      ratio: 4
      module: 6 mm
    find: [pinion_teeth, gear_teeth]
  expect:
    pinion_teeth: 20
    gear_teeth: 80
- name: spur-module-from-blank
  question:
    topic: spur-gear
    marks: 10
    given:
      pinion_outside_diameter: 110 mm
      pinion_teeth: 20
    find: module
  expect:
    module: 5 mm
- name: spur-chordal-sizes
  question:
    topic: spur-gear
    marks: 10
    given:
      teeth: 32
      module: 4 mm
    find: [chordal_thickness, chordal_addendum]
  expect:
    chordal_thickness: 6.2807 mm
    chordal_addendum: 4.0771 mm
- name: spur-sliding
  question:
    topic: spur-gear
    marks: 10
    given:
      pinion_teeth: 20
      ratio: 2
      module: 5 mm
      velocity: 1.2 m/s
    find: [angle_of_action, max_sliding_velocity]
  expect:
    angle_of_action: 29.433 deg
    max_sliding_velocity: 0.45527 m/s
- name: spur-addendum-for-contact-ratio
  question:
    topic: spur-gear
    marks: 10
    given:
      pinion_teeth: 40
      gear_teeth: 40
      module: 6 mm
      pressure_angle: 20 deg
      contact_ratio: 1.75
    find: addendum
  expect:
    addendum: 6.1444 mm
- name: spur-contact-ratio-from-teeth
  question:
    topic: spur-gear
    marks: 10
    given:
      pinion_teeth: 20
      gear_teeth: 40
    find: contact_ratio
  expect:
    contact_ratio: 1.6352
- name: spur-least-teeth
  question:
    topic: spur-gear
    marks: 10
    given:
      ratio: 3
      pressure_angle: 20 deg
    find: interference
  expect:
    least_teeth: 14.981
    pinion_teeth: 15
    gear_teeth: 45
- name: spur-least-teeth-with-rack
  question:
    topic: spur-gear
    marks: 10
    given:
      pressure_angle: 14.5 deg
    find: interference
  expect:
    least_teeth_with_rack: 31.903
    pinion_teeth: 32
- name: spur-internal-mesh
  question:
    topic: spur-gear
    marks: 10
    given:
      mesh: internal
      pinion_teeth: 20
      gear_teeth: 72
      module: 4 mm
      face_width: 40 mm
      load_stress_factor: 1.2 MPa
    find: [centre_distance, contact_ratio, wear_load]
  expect:
    centre_distance: 104 mm
    contact_ratio: 1.908
    wear_load: 10634 N
- name: spur-diametral-pitch
  question:
    topic: spur-gear
    marks: 10
    given:
      diametral_pitch: 8 1/in
      pinion_teeth: 16
      pinion_speed: 1200 rpm
      power: 5 hp
      face_width: 1.5 in
      lewis_form_factor: 0.296
      dynamic_factor: 1.52
    find: bending_stress
  expect:
    bending_stress: 7192.1 psi
- name: spur-design-free-teeth
  question:
    topic: spur-gear
    marks: 10
    given:
      power: 9 kW
      pinion_speed: 900 rpm
      gear_speed: 270 rpm
      pinion_material: forged-steel
      gear_material: cast-steel
      load_type: light-shock
      error: 0.025 mm
    find: design
  expect:
    module: 4 mm
    gear_teeth: 67
    dynamic_load: 8712.8 N
- bank: examples/contact-ratio
  expect: {path_of_contact: 29.406 mm, contact_ratio: 1.6602}
- bank: examples/spur-gear-rating
  expect: {beam_strength: 10784 N, rated_power: 8.1834 kW}
- name: spur-rating
  question:
    topic: spur-gear
    marks: 10
    text: >
      A 20-tooth pinion at 1440 rpm drives 41 teeth; module 3 mm, face 40 mm, ultimate strength 600 MPa, 400 BHN, Y
      0.32, service factor 1.75, safety 1.5, Cv = 3/(3+v). Rate it.
    given:
      {pinion_teeth: 20, gear_teeth: 41, pinion_speed: 1440 rpm, module: 3 mm, face_width: 40 mm, ultimate_strength: 600
          MPa, hardness: 400 BHN, lewis_form_factor: 0.32, service_factor: 1.75, factor_of_safety: 1.5,
        velocity_formula: ordinary, wear_formula: hardness}
    find: [beam_strength, wear_load, rated_power]
  expect: {beam_strength: 7680 N, wear_load: 8259.15 N, rated_power: 5277.44 W}
- name: spur-estimate
  question:
    topic: spur-gear
    marks: 10
    text: >
      Estimate the module for 10 kW at 1440 rpm on 18 teeth (Y 0.308), ultimate strength 600 MPa, face 10 modules,
      service and safety factors 1.5, assuming 5 m/s in Cv = 3/(3+v).
    given:
      {power: 10 kW, pinion_speed: 1440 rpm, pinion_teeth: 18, lewis_form_factor: 0.308, ultimate_strength: 600
          MPa, face_ratio: 10, service_factor: 1.5, factor_of_safety: 1.5, velocity_factor: 3/8}
    find: [module]
  expect: {module: 4.15571 mm}
- name: spur-buckingham
  question:
    topic: spur-gear
    marks: 10
    text: >
      18 and 72 teeth of 5 mm module and 50 mm face carry 10 kW at 1440 rpm, service factor 1.5. With 11400 MPa and 16
      microns of error find the dynamic increment, effective load, and hardness for a wear safety of 2.
    given:
      {pinion_teeth: 18, gear_teeth: 72, module: 5 mm, face_width: 50 mm, power: 10 kW, pinion_speed: 1440
          rpm, service_factor: 1.5, deformation_constant: 11400 MPa, error: 16 microns, factor_of_safety: 2,
        wear_formula: hardness}
    find: [dynamic_increment, dynamic_load, hardness]
  expect: {dynamic_increment: 6485.8 N, dynamic_load: 8696.29 N, hardness: 388.558}
- name: spur-bronze
  question:
    topic: spur-gear
    marks: 10
    text: >
      A 16-tooth bronze pinion (84 MPa static) at 600 rpm drives a steel gear (105 MPa) at 4:1; 20 degree full depth,
      module 8 mm, face 90 mm. Find the power on strength.
    given:
      {pinion_teeth: 16, pinion_stress: 84 MPa, gear_stress: 105 MPa, pinion_speed: 600 rpm, ratio: '4:1',
        module: 8 mm, face_width: 90 mm, velocity_formula: ordinary}
    find: [tangential_force, power]
  expect: {tangential_force: 7874.83 N, power: 31666.6 W}
- name: spur-module
  question:
    topic: spur-gear
    marks: 10
    text: >
      Find the module for 20 kW at 300 rpm on 15 teeth, ratio 3, static stresses 120 and 100 MPa, face 14 modules, Cv
      = 3/(3+v), then the standard size and diameters.
    given:
      {power: 20 kW, pinion_speed: 300 rpm, pinion_teeth: 15, ratio: 3, pinion_stress: 120 MPa, gear_stress: 100
          MPa, face_width: 14*module, velocity_formula: ordinary}
    find: [unrounded_module, module, pinion_diameter, gear_diameter]
  expect: {least_module: 6.37387 mm, module: 8 mm, pinion_diameter: 120 mm, gear_diameter: 360 mm}
- name: spur-geometry
  question:
    topic: spur-gear
    marks: 10
    text: >
      Gears of module 4 mm at 250 mm centres reduce 1200 rpm to 300 rpm and carry 5 kW at 20 degrees. Find the teeth,
      the forces and the base circle of the pinion.
    given:
      {module: 4 mm, centre_distance: 250 mm, pinion_speed: 1200 rpm, gear_speed: 300 rpm, power: 5 kW,
        pressure_angle: 20 deg}
    find: [pinion_teeth, gear_teeth, tangential_force, radial_force, pinion_base_diameter]
  expect:
    {pinion_teeth: 25.0, gear_teeth: 100.0, tangential_force: 795.775 N, radial_force: 289.638 N, pinion_base_diameter: 93.9693
        mm}
- name: spur-wear
  question:
    topic: spur-gear
    marks: 10
    text: >
      A 24-tooth steel pinion (200 GPa) drives 72 iron teeth (100 GPa); module 6 mm, face 60 mm, surface endurance 600
      MPa, 20 degrees. Find the load-stress factor and wear load.
    given:
      {pinion_teeth: 24, gear_teeth: 72, pinion_modulus: 200 GPa, gear_modulus: 100 GPa, module: 6 mm,
        face_width: 60 mm, surface_endurance_limit: 600 MPa, pressure_angle: 20 deg}
    find: [load_stress_factor, wear_load]
  expect: {load_stress_factor: 1.31922 MPa, wear_load: 17097.1 N}
- name: spur-contact
  question:
    topic: spur-gear
    marks: 10
    text: >
      Gears of 19 and 40 teeth, module 6 mm, 20 degrees, have an addendum of one module. Find the path and arc of
      contact and the contact ratio.
    given: {pinion_teeth: 19, gear_teeth: 40, module: 6 mm, pressure_angle: 20 deg, addendum: 1*module}
    find: [path_of_contact, arc_of_contact, contact_ratio]
  expect: {path_of_contact: 28.8477 mm, arc_of_contact: 30.6991 mm, contact_ratio: 1.62864}
- name: spur-round-safety
  question:
    topic: spur-gear
    marks: 10
    text: >
      20 teeth (Y 0.32) carry 10 kW at 1440 rpm to a gear at 480 rpm; 600 MPa ultimate, service factor 1.25, safety
      1.5, face 10 modules, Cv = 3/(3+v). Find the module, round it, and find the centres and actual safety.
    given:
      {pinion_teeth: 20, lewis_form_factor: 0.32, power: 10 kW, pinion_speed: 1440 rpm, gear_speed: 480
          rpm, ultimate_strength: 600 MPa, service_factor: 1.25, factor_of_safety: 1.5, face_ratio: 10,
        velocity_formula: ordinary}
    find: [unrounded_module, module, centre_distance, bending_safety]
  expect: {least_module: 3.84882 mm, module: 4 mm, centre_distance: 160 mm, bending_safety: 1.64129}
- name: spur-centres
  question:
    topic: spur-gear
    marks: 10
    text: >
      Stub gears at 360 mm centres carry 20 kW at 200 rpm, ratio 2, static stress 60 MPa, face 10 modules, Cv =
      3/(3+v). Find the module, the standard one and the teeth.
    given:
      {tooth_form: stub, centre_distance: 360 mm, power: 20 kW, pinion_speed: 200 rpm, ratio: 2, static_stress: 60
          MPa, face_ratio: 10, velocity_formula: ordinary}
    find: [unrounded_module, module, pinion_teeth, gear_teeth]
  expect: {least_module: 7.19717 mm, module: 8 mm, pinion_teeth: 30.0, gear_teeth: 60.0}
- name: spur-face
  question:
    topic: spur-gear
    marks: 10
    text: >
      20 teeth of 5 mm module carry 8 kW at 900 rpm at a static stress of 140 MPa, Cv = 3/(3+v). Find the face, and
      round it up to 5 mm.
    given:
      {pinion_teeth: 20, module: 5 mm, power: 8 kW, pinion_speed: 900 rpm, static_stress: 140 MPa, velocity_formula: ordinary}
    find: [unrounded_face_width, face_width]
    choose: {face_width: up to 5 mm}
  expect: {least_face_width: 18.3079 mm, face_width: 20 mm}
- name: spur-centres-teeth
  question:
    topic: spur-gear
    marks: 10
    text: >
      20 teeth drive at a ratio of 3 at about 190 mm centres. Find the module, the standard one, the gear teeth and
      the actual centres.
    given: {pinion_teeth: 20, ratio: 3, centre_distance: 190 mm}
    find: [unrounded_module, module, gear_teeth, actual_centre_distance]
  expect: {least_module: 4.75 mm, module: 5 mm, gear_teeth: 60.0, actual_centre_distance: 200 mm}
- name: spur-teeth-round
  question:
    topic: spur-gear
    marks: 10
    text: >
      Gears of module 4 mm give 3:1 at about 210 mm centres. Round the pinion teeth and find the gear teeth and
      centres.
    given: {module: 4 mm, ratio: 3, centre_distance: 210 mm}
    find: [unrounded_pinion_teeth, pinion_teeth, gear_teeth, actual_centre_distance]
  expect:
    {calculated_pinion_teeth: 26.25, pinion_teeth: 26.0, gear_teeth: 78.0, actual_centre_distance: 208
        mm}
- name: spur-face-gear-speed
  question:
    topic: spur-gear
    marks: 10
    text: >
      Gears of module 5 mm and 60 teeth at 300 rpm take 8 kW from a pinion at 900 rpm; static stress 140 MPa, Cv =
      3/(3+v). Round the face up to 5 mm and find the centres and beam strength.
    given:
      {gear_teeth: 60, module: 5 mm, power: 8 kW, pinion_speed: 900 rpm, gear_speed: 300 rpm, static_stress: 140
          MPa, velocity_formula: ordinary}
    find: [unrounded_face_width, face_width, centre_distance, beam_strength]
    choose: {face_width: up to 5 mm}
  expect:
    {least_face_width: 18.3079 mm, face_width: 20 mm, centre_distance: 200 mm, beam_strength: 4767.68
        N}
- name: spur-chosen-module
  question:
    topic: spur-gear
    marks: 10
    text: >
      18 teeth take 12 kW from 960 to 240 rpm at a static stress of 110 MPa, face 10 modules, Cv = 3/(3+v). Find the
      module needed; with 7 mm, find the gear teeth, centres and tooth force.
    given:
      {pinion_teeth: 18, power: 12 kW, pinion_speed: 960 rpm, gear_speed: 240 rpm, static_stress: 110 MPa,
        face_ratio: 10, velocity_formula: ordinary}
    find: [unrounded_module, gear_teeth, centre_distance, tangential_force]
    choose: {module: 7 mm}
  expect: {least_module: 4.42634 mm, gear_teeth: 72.0, centre_distance: 315 mm, tangential_force: 1894.7 N}
- name: spur-diameter-given
  question:
    topic: spur-gear
    marks: 10
    text: >
      A 120 mm pinion with a 50 mm face takes 10 kW at 900 rpm, ratio 2.5, static stress 90 MPa, Cv = 4.5/(4.5+v).
      Find the module, the standard one and the teeth.
    given:
      {pinion_diameter: 120 mm, face_width: 50 mm, power: 10 kW, pinion_speed: 900 rpm, ratio: 2.5, static_stress: 90
          MPa, velocity_formula: careful}
    find: [unrounded_module, module, pinion_teeth, gear_teeth]
  expect: {least_module: 2.03794 mm, module: 2.5 mm, pinion_teeth: 48.0, gear_teeth: 120.0}
- name: spur-face-for-wear
  question:
    topic: spur-gear
    marks: 10
    text: >
      Gears of 20 and 60 teeth and 5 mm module have K 1.44 MPa. What face gives a wear load of 10 kN? Round it up to 5
      mm and find the centres.
    given: {pinion_teeth: 20, ratio: 3, module: 5 mm, load_stress_factor: 1.44 MPa, wear_load: 10 kN}
    find: [unrounded_face_width, face_width, centre_distance]
    choose: {face_width: up to 5 mm}
  expect: {least_face_width: 46.2963 mm, face_width: 50 mm, centre_distance: 200 mm}
- name: spur-face-for-safety
  question:
    topic: spur-gear
    marks: 10
    text: >
      20 teeth (Y 0.32) of 4 mm module take 5 kW from 720 to 240 rpm at a static stress of 150 MPa, Cv = 3/(3+v).
      Round up to 5 mm the face for a safety of 2, and find the centres and the safety then.
    given:
      {pinion_teeth: 20, lewis_form_factor: 0.32, module: 4 mm, power: 5 kW, pinion_speed: 720 rpm, gear_speed: 240
          rpm, static_stress: 150 MPa, velocity_formula: ordinary, bending_safety: 2}
    find: [unrounded_face_width, face_width, centre_distance, actual_bending_safety]
    choose: {face_width: up to 5 mm}
  expect: {least_face_width: 34.6305 mm, face_width: 35 mm, centre_distance: 160 mm, actual_bending_safety: 2.02134}
- name: spur-gear-proportions
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 25, gear_teeth: 60, module: 5 mm}
    find: [centre_distance, dedendum, clearance, fillet_radius]
  expect: {centre_distance: 212.5 mm, dedendum: 6.25 mm, clearance: 1.25 mm, fillet_radius: 2 mm}
- name: spur-gear-bronze-pinion-power
  question:
    topic: spur-gear
    marks: 10
    given:
      {pinion_teeth: 16, ratio: 4, module: 8 mm, face_width: 90 mm, pinion_speed: 600 rpm, pinion_stress: 84 MPa,
       gear_stress: 105 MPa, velocity_formula: ordinary}
    find: [power_for_strength]
  expect: {power_for_strength: 31.6666 kW}
- name: spur-gear-module-by-lewis
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 20 kW, pinion_speed: 300 rpm, ratio: 3, pinion_teeth: 15, pinion_stress: 120 MPa, gear_stress: 100 MPa,
       face_ratio: 14, velocity_formula: ordinary, bending_margin: none}
    find: [module]
  expect: {module: 6.37387 mm}
- name: spur-gear-module-plainly-asked
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 6 kW, pinion_speed: 800 rpm, gear_speed: 200 rpm, pinion_teeth: 18, ultimate_strength: 450 MPa,
       factor_of_safety: 2, service_factor: 1.4, face_ratio: 10, velocity_formula: ordinary}
    find: [module]
  expect: {module: 4.62528 mm}
- name: spur-gear-hardness-for-wear
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 8 kW, pinion_speed: 1200 rpm, gear_speed: 240 rpm, centre_distance: 300 mm, module: 4 mm,
       face_width: 40 mm, service_factor: 1.5, factor_of_safety: 2, velocity_formula: ordinary,
       dynamic_formula: velocity-factor, wear_formula: hardness, wear_margin: none}
    find: [hardness]
  expect: {hardness: 332.881}
- name: spur-gear-spotts-dynamic-load
  question:
    topic: spur-gear
    marks: 10
    given:
      {module: 5 mm, pinion_teeth: 18, gear_teeth: 90, face_width: 50 mm, pinion_speed: 800 rpm, grade: 10,
       dynamic_formula: spotts}
    find: [dynamic_increment]
  expect: {dynamic_increment: 1358.58 N}
- name: spur-gear-spotts-iron-gear
  question:
    topic: spur-gear
    marks: 10
    given:
      {module: 5 mm, pinion_teeth: 18, gear_teeth: 90, face_width: 50 mm, pinion_speed: 800 rpm, error: 0.05 mm,
       dynamic_formula: spotts-steel-iron}
    find: [dynamic_increment]
  expect: {dynamic_increment: 507.18 N}
- name: spur-gear-safety-on-buckingham
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 7.5 kW, pinion_speed: 1440 rpm, module: 4 mm, pinion_teeth: 18, gear_teeth: 72, face_width: 40 mm,
       error: 0.02 mm, deformation_constant: 11400 MPa, service_factor: 1.5, dynamic_formula: increment,
       ultimate_strength: 600 MPa, lewis_form_factor: 0.308}
    find: [dynamic_load, dynamic_bending_safety]
  expect: {dynamic_load: 7602.65 N, dynamic_bending_safety: 1.29639}
- name: spur-gear-beam-strength-of-each
  question:
    topic: spur-gear
    marks: 10
    given:
      {module: 6 mm, face_width: 60 mm, pinion_teeth: 20, gear_teeth: 50, pinion_stress: 140 MPa, gear_stress: 56 MPa}
    find: [pinion_beam_strength, gear_beam_strength]
  expect: {pinion_beam_strength: 17163.7 N, gear_beam_strength: 8598.29 N}
- name: spur-gear-face-for-strength
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 10 kW, pinion_speed: 900 rpm, module: 5 mm, pinion_teeth: 20, gear_teeth: 60, allowable_stress: 100 MPa,
       velocity_formula: ordinary}
    find: [face_width]
  expect: {face_width: 32.0389 mm}
- name: spur-gear-lewis-in-inches
  question:
    topic: spur-gear
    marks: 10
    given:
      {diametral_pitch: 8 /in, pinion_teeth: 16, face_width: 1.5 in, pinion_speed: 1200 rpm, bending_stress: 10 ksi,
       lewis_form_factor: 0.296, velocity_formula: milled}
    find: [power]
  expect: {power: 6.93567 hp}
  tolerance: 0.002
- name: spur-gear-hertz-stress
  question:
    topic: spur-gear
    marks: 10
    given:
      {module: 4 mm, pinion_teeth: 16, gear_teeth: 50, face_width: 40 mm, tangential_force: 1500 N,
       dynamic_factor: 1.5, elastic_coefficient: 174}
    find: [contact_stress]
  expect: {contact_stress: 467.524 MPa}
- name: spur-gear-contact
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 20, gear_teeth: 80, module: 6 mm, addendum: 6 mm, velocity: 1.2 m/s}
    find: [arc_of_contact, contact_ratio, max_sliding_velocity]
  expect: {arc_of_contact: 31.8801 mm, contact_ratio: 1.69129, max_sliding_velocity: 0.404238 m/s}
- name: spur-gear-sliding-over-rolling
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 20, gear_teeth: 80, module: 6 mm}
    find: [sliding_ratio_at_engagement]
  expect: {sliding_ratio_at_engagement: 0.336865}
- name: spur-gear-addendum-for-an-arc
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 40, gear_teeth: 40, module: 5 mm, contact_ratio: 1.75}
    find: [addendum]
  expect: {addendum: 5.12036 mm}
- name: spur-gear-unequal-addenda
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 20, gear_teeth: 40, module: 10 mm, path_of_approach: 17.101 mm, path_of_recess: 34.202 mm}
    find: [gear_addendum, pinion_addendum]
  expect: {gear_addendum: 6.47518 mm, pinion_addendum: 16.2296 mm}
- name: spur-gear-teeth-from-centres
  question:
    topic: spur-gear
    marks: 10
    given: {centre_distance: 495 mm, ratio: 4.5, module: 6 mm}
    find: [pinion_teeth, gear_teeth]
  expect: {pinion_teeth: 30, gear_teeth: 135}
- name: spur-gear-stress-in-the-teeth
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 12 kW, pinion_speed: 1440 rpm, module: 5 mm, pinion_teeth: 18, face_width: 10*m,
       velocity_formula: accurate}
    find: [bending_stress]
  expect: {bending_stress: 46.4328 MPa}
- name: spur-gear-module-from-torque
  question:
    topic: spur-gear
    marks: 10
    given: {torque: 300 N*m, pinion_teeth: 20, allowable_stress: 55 MPa, velocity_factor: 0.4, face_ratio: 12}
    find: [unrounded_module, module]
  expect: {least_module: 6.93606 mm, module: 8 mm}
- name: spur-gear-module-for-centres
  question:
    topic: spur-gear
    marks: 10
    given:
      {power: 10 kW, pinion_speed: 600 rpm, ratio: 4, centre_distance: 300 mm, tooth_form: stub,
       allowable_stress: 60 MPa, face_ratio: 10, velocity_formula: ordinary}
    find: [module]
  expect: {module: 4.7317 mm}
- name: spur-gear-face-by-load-per-width
  question:
    topic: spur-gear
    marks: 10
    given: {power: 500 kW, pinion_speed: 1800 rpm, ratio: 10, centre_distance: 660 mm, pressure_angle: 22.5 deg}
    find: [normal_force, least_teeth]
  expect: {normal_force: 47852.2 N, least_teeth: 13.1058}
- name: spur-gear-wear-steel-on-iron
  question:
    topic: spur-gear
    marks: 10
    given:
      {module: 8 mm, pinion_teeth: 16, gear_teeth: 64, face_width: 90 mm, surface_endurance_limit: 600 MPa,
       pinion_modulus: 200 GPa, gear_modulus: 100 GPa, endurance_limit: 84 MPa}
    find: [wear_load, endurance_strength]
  expect: {wear_load: 24315.9 N, endurance_strength: 18430.3 N}
- name: spur-gear-pressure-angle-for-no-interference
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 13, gear_teeth: 50, module: 10 mm, max_gear_addendum: 10 mm}
    find: [pressure_angle]
  expect: {pressure_angle: 21.8793 deg}
- name: spur-gear-rack
  question:
    topic: spur-gear
    marks: 10
    given: {pinion_teeth: 20, pinion_diameter: 125 mm, addendum: 6.25 mm, least_teeth_with_rack: 20}
    find: [pressure_angle]
  expect: {pressure_angle: 18.4349 deg}
- name: spur-gear-rack-contact
  question:
    topic: spur-gear
    marks: 10
    given: {mesh: rack, pinion_teeth: 20, module: 5 mm}
    find: [contact_ratio]
  expect: {contact_ratio: 1.76882}
- name: spur-gear-power-on-the-dynamic-load
  question:
    topic: spur-gear
    marks: 10
    given:
      {module: 3 mm, face_width: 30 mm, pinion_teeth: 20, gear_teeth: 41, pinion_speed: 1440 rpm,
       ultimate_strength: 600 MPa, lewis_form_factor: 0.32, service_factor: 1.5, dynamic_bending_safety: 1.5,
       error: 0.01 mm, deformation_constant: 11400 MPa, dynamic_formula: increment}
    find: [power]
  expect: {power: 3925.91 W}
