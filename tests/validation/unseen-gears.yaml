# Questions in the manner of the usual textbooks. Each answer was worked in plain Python, apart from the solver.
- name: unseen-spur-rating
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
- name: unseen-spur-estimate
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
- name: unseen-spur-buckingham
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
- name: unseen-spur-bronze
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
- name: unseen-spur-module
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
- name: unseen-spur-geometry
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
- name: unseen-spur-wear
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
- name: unseen-spur-contact
  question:
    topic: spur-gear
    marks: 10
    text: >
      Gears of 19 and 40 teeth, module 6 mm, 20 degrees, have an addendum of one module. Find the path and arc of
      contact and the contact ratio.
    given: {pinion_teeth: 19, gear_teeth: 40, module: 6 mm, pressure_angle: 20 deg, addendum: 1*module}
    find: [path_of_contact, arc_of_contact, contact_ratio]
  expect: {path_of_contact: 28.8477 mm, arc_of_contact: 30.6991 mm, contact_ratio: 1.62864}
- name: unseen-helical-geometry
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
- name: unseen-helical-rating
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
- name: unseen-helical-transverse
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
- name: unseen-helical-angle
  question:
    topic: helical-gear
    marks: 10
    text: >
      Gears of 35 and 105 teeth, normal module 4 mm, must run at 300 mm centres. Find the helix angle and the
      formative teeth of the pinion.
    given: {pinion_teeth: 35, gear_teeth: 105, normal_module: 4 mm, centre_distance: 300 mm}
    find: [helix_angle, virtual_teeth_pinion]
  expect: {helix_angle: 21.0395 deg, virtual_teeth_pinion: 43.0485}
- name: unseen-bevel-forces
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
- name: unseen-bevel-strength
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
- name: unseen-bevel-power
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
- name: unseen-bevel-acute
  question:
    topic: bevel-gear
    marks: 10
    text: >
      Bevels of 20 and 60 teeth and 5 mm module join shafts at 60 degrees. Find both pitch angles and the cone
      distance.
    given: {pinion_teeth: 20, gear_teeth: 60, module: 5 mm, shaft_angle: 60 deg}
    find: [pitch_cone_angle, gear_cone_angle, cone_distance]
  expect: {pitch_cone_angle: 13.8979 deg, gear_cone_angle: 46.1021 deg, cone_distance: 208.167 mm}
- name: unseen-worm-geometry
  question:
    topic: worm-gear
    marks: 10
    text: >
      A worm pair is 1/30/10/8. Find the centre distance, ratio, worm diameter, worm tip diameter, axial pitch and
      wheel diameter.
    given: {starts: 1, wheel_teeth: 30, quotient: 10, module: 8 mm}
    find: [centre_distance, ratio, worm_diameter, worm_tip_diameter, axial_pitch, wheel_diameter]
  expect:
    {centre_distance: 160 mm, ratio: 30.0, worm_diameter: 80 mm, worm_tip_diameter: 96 mm, axial_pitch: 25.1327
        mm, wheel_diameter: 240 mm}
- name: unseen-worm-efficiency
  question:
    topic: worm-gear
    marks: 10
    text: >
      A three-start worm of 50 mm and module 6 mm drives 30 teeth; 14.5 degrees, friction 0.05. Find the lead angle,
      centre distance and efficiency.
    given: {starts: 3, worm_diameter: 50 mm, module: 6 mm, wheel_teeth: 30, pressure_angle: 14.5 deg, friction: 0.05}
    find: [lead_angle, centre_distance, efficiency]
  expect: {lead_angle: 19.7989 deg, centre_distance: 115 mm, efficiency: 0.85828}
- name: unseen-worm-heat
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair at 1440 rpm has friction 0.035 at 20 degrees. Its 0.25 m2 housing sheds 25 W/m2K over 50 K.
      Find the rubbing speed, efficiency and thermal power rating.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, worm_speed: 1440 rpm, friction: 0.035, pressure_angle: 20
          deg, housing_area: 0.25 m2, heat_transfer_coefficient: 25 W/m2 K, temperature_rise: 50 K}
    find: [rubbing_velocity, efficiency, thermal_power]
  expect: {rubbing_velocity: 3.03097 m/s, efficiency: 0.725904, thermal_power: 1140.11 W}
- name: unseen-worm-rating
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/30/10/10 pair has, for the wheel, a speed factor 0.48 and bending stress factor 7. Find the face, root
      length and torque by 17.65 Xb Sb m lr d2 cos(lead angle).
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 10 mm, bending_speed_factor: 0.48, bending_stress_factor: 7}
    find: [effective_face_width, root_length, strength_torque]
  expect: {effective_face_width: 66.3325 mm, root_length: 69.9914 mm, strength_torque: 12390.5 N*m}
- name: unseen-train-epicyclic
  question:
    topic: gear-train
    marks: 10
    text: >
      An arm at 150 rpm carries A (36 teeth) meshing with B (45). A is fixed. Find the speed of B.
    given: {teeth_a: 36, teeth_b: 45, speed_arm: 150 rpm}
    find: [speed_b]
    layout: [A meshes B, arm carries B, A is fixed]
  expect: {speed_b: 270 rpm}
- name: unseen-train-planetary
  question:
    topic: gear-train
    marks: 10
    text: >
      A ring of 72 teeth is held, the sun has 32 and the arm turns at 18 rpm. Find the speeds of sun and planet.
    given: {teeth_ring: 72, teeth_sun: 32, speed_arm: 18 rpm}
    find: [speed_sun, speed_planet]
    layout: [sun meshes planet, planet meshes inside ring, arm carries planet, ring is fixed]
  expect: {speed_sun: 58.5 rpm, speed_planet: -46.8 rpm}
- name: unseen-plate-ratio
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A two-sided plate carries 25 kW at 3000 rpm; radii are in the ratio 1.25, friction 0.255, pressure at most 0.1
      MPa, uniform wear. Find the radii and thrust.
    given:
      {faces: 2, power: 25 kW, speed: 3000 rpm, radius_ratio: 1.25, friction: 0.255, max_pressure: 0.1
          MPa}
    find: [inner_radius, outer_radius, axial_force]
  expect: {inner_radius: 95.9362 mm, outer_radius: 119.92 mm, axial_force: 1445.72 N}
- name: unseen-plate-count
  question:
    topic: plate-clutch
    marks: 10
    text: >
      An oil clutch of 160 by 100 mm, friction 0.1, 0.3 MPa at most, carries 10 kW at 750 rpm. Find the surfaces
      needed, the even number adopted and the total discs.
    given:
      {outer_diameter: 160 mm, inner_diameter: 100 mm, friction: 0.1, max_pressure: 0.3 MPa, power: 10
          kW, speed: 750 rpm}
    find: [unrounded_faces, faces, discs]
  expect: {least_faces: 6.92794, faces: 8.0, discs: 9.0}
- name: unseen-plate-pressures
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A ring 200 by 100 mm is pressed with 4 kN under uniform wear. Find the greatest, least and mean pressures.
    given: {outer_diameter: 200 mm, inner_diameter: 100 mm, axial_force: 4 kN}
    find: [max_pressure, min_pressure, mean_pressure]
  expect: {max_pressure: 0.254648 MPa, min_pressure: 0.127324 MPa, mean_pressure: 0.169765 MPa}
- name: unseen-plate-mean
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A two-sided plate carries 7.5 kW at 900 rpm at a mean pressure of 0.07 MPa and friction 0.25. The mean radius is
      four face widths. Find it, the width and both radii.
    given:
      {faces: 2, power: 7.5 kW, speed: 900 rpm, mean_pressure: 0.07 MPa, friction: 0.25, mean_radius: 4*face_width}
    find: [mean_radius, face_width, outer_radius, inner_radius]
  expect:
    {mean_radius: 113.119 mm, face_width: 28.2797 mm, outer_radius: 127.258 mm, inner_radius: 98.9788
        mm}
- name: unseen-plate-springs
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A two-sided 250 by 150 mm plate, friction 0.3, is to carry 15 kW at 1200 rpm with 25 % overload when new
      (uniform pressure). Six springs of 40 N/mm press it. Find the thrust and each compression.
    given:
      {faces: 2, outer_diameter: 250 mm, inner_diameter: 150 mm, friction: 0.3, power: 15 kW, speed: 1200
          rpm, service_factor: 1.25, theory: uniform-pressure, springs: 6, spring_stiffness: 40 N/mm}
    find: [axial_force, spring_compression]
  expect: {axial_force: 2436.05 N, spring_compression: 10.1502 mm}
- name: unseen-cone-size
  question:
    topic: cone-clutch
    marks: 10
    text: >
      A cone clutch with a 12 degree face carries 7.5 kW at 900 rpm; the face is half the mean radius, pressure 0.09
      MPa, friction 0.2. Find the mean radius, face, outer radius and axial force.
    given:
      {face_angle: 12 deg, power: 7.5 kW, speed: 900 rpm, face_width: half the mean radius, pressure: 0.09
          MPa, friction: 0.2}
    find: [mean_radius, face_width, outer_radius, axial_force]
  expect:
    {mean_radius: 112.061 mm, face_width: 56.0307 mm, outer_radius: 117.886 mm, axial_force: 738.215
        N}
- name: unseen-cone-engage
  question:
    topic: cone-clutch
    marks: 10
    text: >
      A cone of 75 mm mean diameter, semi-angle 15 degrees and friction 0.3 is pressed with 180 N. It brings a 13.5 kg
      flywheel of 150 mm radius of gyration to a steady 1000 rpm. Find the torque, time and energy lost.
    given:
      {mean_diameter: 75 mm, semi_cone_angle: 15 deg, friction: 0.3, axial_force: 180 N, flywheel_mass: 13.5
          kg, radius_of_gyration: 150 mm, speed: 1000 rpm}
    find: [torque, time, energy]
  expect: {torque: 7.824 N*m, time: 4.06552 s, energy: 1665.5 J}
- name: unseen-centrifugal-springs
  question:
    topic: centrifugal-clutch
    marks: 10
    text: >
      Four 8 kg shoes have centres at 125 mm at rest, 5 mm from a drum of 160 mm radius. Each spring pulls 500 N at
      rest and has 50 N/mm. With friction 0.3 find the power at 750 rpm.
    given:
      {shoes: 4, shoe_mass: 8 kg, rest_radius: 125 mm, clearance: 5 mm, drum_radius: 160 mm, spring_preload: 500
          N, spring_stiffness: 50 N/mm, friction: 0.3, speed: 750 rpm}
    find: [power]
  expect: {power: 85429.8 W}
- name: unseen-engage-two
  question:
    topic: clutch-engagement
    marks: 10
    text: >
      Inertias of 0.5 and 2 kg m2, the first at 1440 rpm and the other at rest, are joined by a 60 N m clutch. Find
      the common speed, the time and the heat.
    given: {driving_inertia: 0.5 kg m2, driven_inertia: 2 kg m2, driving_speed: 1440 rpm, torque: 60 N m}
    find: [common_speed, time, energy]
  expect: {common_speed: 288 rpm, time: 1.00531 s, energy: 4547.91 J}
- name: unseen-block-long
  question:
    topic: block-brake
    marks: 10
    text: >
      A block spans 90 degrees of a 250 mm drum with friction 0.35. It is 200 mm from the pivot and 700 N acts at 450
      mm; friction, 50 mm from the pivot, helps. Find the equivalent friction and torque.
    given:
      {shoe_angle: 90 deg, drum_diameter: 250 mm, friction: 0.35, pivot_to_shoe: 200 mm, effort: 700 N,
        lever_length: 450 mm, offset: 50 mm, rotation: self-energising}
    find: [equivalent_friction, torque]
  expect: {equivalent_friction: 0.385075, torque: 83.8874 N*m}
- name: unseen-band-power
  question:
    topic: band-brake
    marks: 10
    text: >
      A band laps three quarters of a 600 mm drum absorbing 35 kW at 200 rpm, friction 0.25. The slack end is 125 mm
      from the fulcrum and the effort 750 mm. Find tensions, effort and the width of a 2.5 mm band at 50 MPa.
    given:
      {wrap: 3/4 turn, drum_diameter: 600 mm, power: 35 kW, speed: 200 rpm, friction: 0.25, slack_arm: 125
          mm, lever_length: 750 mm, thickness: 2.5 mm, stress: 50 MPa}
    find: [tight_tension, slack_tension, effort, width]
  expect: {tight_tension: 8048.16 N, slack_tension: 2477.74 N, effort: 412.957 N, width: 64.3853 mm}
- name: unseen-band-differential
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band laps 210 degrees of a 150 mm drum, friction 0.3. The slack arm is 100 mm, the tight arm 25
      mm and assists; 220 N acts at 200 mm. Find the torque and the tight arm for self-locking.
    given:
      {wrap: 210 deg, drum_diameter: 150 mm, friction: 0.3, slack_arm: 100 mm, tight_arm: 25 mm, effort: 220
          N, lever_length: 200 mm}
    find: [torque, self_locking_arm]
  expect: {torque: 265.127 N*m, self_locking_arm: 33.3018 mm}
- name: unseen-band-blocks
  question:
    topic: band-and-block-brake
    marks: 10
    text: >
      Twelve blocks of 15 degrees, 75 mm thick, ride an 850 mm drum absorbing 225 kW at 240 rpm, friction 0.4. The
      slack arm is 150 mm, the assisting tight arm 30 mm, the lever 500 mm. Taking the torque at the band, find the
      effort.
    given:
      {blocks: 12, block_angle: 15 deg, block_thickness: 75 mm, drum_diameter: 850 mm, power: 225 kW, speed: 240
          rpm, friction: 0.4, slack_arm: 150 mm, tight_arm: 30 mm, lever_length: 500 mm}
    find: [tension_ratio, effort]
  expect: {tension_ratio: 3.54321, effort: 615.371 N}
- name: unseen-disc-pads
  question:
    topic: disc-brake
    marks: 10
    text: >
      Two annular pads of radii 100 and 150 mm give 1500 N m at a uniform 2 MPa with friction 0.35. Find the force on
      each and the pad angle.
    given:
      {pads: 2, inner_radius: 100 mm, outer_radius: 150 mm, torque: 1500 N m, pressure: 2 MPa, theory: uniform-pressure,
        friction: 0.35}
    find: [axial_force, pad_angle]
  expect: {axial_force: 16917.3 N, pad_angle: 77.5432 deg}
- name: unseen-brake-car
  question:
    topic: brake-energy
    marks: 10
    text: >
      A 1200 kg car stops from 90 km/h in 60 m. Four 8 kg drums (460 J/kg K) share the heat; wheels are 700 mm. Find
      the energy, the torque at each wheel and the temperature rise.
    given:
      {mass: 1200 kg, velocity: 90 km/h, distance: 60 m, brakes: 4, heated_mass: 4*8 kg, specific_heat: 460
          J/kg K, wheel_diameter: 700 mm}
    find: [energy, torque_per_brake, temperature_rise]
  expect: {energy: 375000 J, torque_per_brake: 546.875 N*m, temperature_rise: 25.4755 K}
- name: unseen-shoe-inverse
  question:
    topic: internal-shoe-brake
    marks: 10
    text: >
      Leading and trailing shoes in a 300 mm drum are hinged 120 mm from the axis, lined from 10 to 130 degrees, 45 mm
      wide, friction 0.3, force arm 220 mm. For 572 N m find the greatest pressure, force and both moments.
    given:
      {drum_diameter: 300 mm, hinge_distance: 120 mm, start_angle: 10 deg, end_angle: 130 deg, width: 45
          mm, friction: 0.3, lever_length: 220 mm, torque: 572 N m}
    find: [max_pressure, effort, friction_moment, normal_moment]
  expect: {max_pressure: 0.8 MPa, effort: 2509.69 N, friction_moment: 341.397 N*m, normal_moment: 893.53 N*m}
- name: unseen-journal-mckee
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 100 by 160 mm bearing carries 20 kN at 900 rpm in oil of 0.017 kg/m s, clearance ratio 0.0013. By McKee find
      the friction and the heat made, and the heat shed at 1232 W/m2K with oil at 55 C in air at 15.5 C.
    given:
      {diameter: 100 mm, length: 160 mm, load: 20 kN, speed: 900 rpm, viscosity: 0.017 kg/m-s, clearance_ratio: 0.0013,
        dissipation_coefficient: 1232 W/m2/°C, oil_temperature: 55 °C, ambient_temperature: 15.5 °C}
    find: [pressure, friction, heat_generated, heat_dissipated]
  expect: {pressure: 1.25 MPa, friction: 0.00510708, heat_generated: 481.331 W, heat_dissipated: 389.312 W}
- name: unseen-journal-chart
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 50 by 50 mm bearing carries 3.2 kN at 1490 rpm with 0.05 mm radial clearance and 25 cP. The charts give (r/c)f
      3.22, h0/c 0.4 and a flow variable 4.33. Find the Sommerfeld number, friction, power, film and flow.
    given:
      {diameter: 50 mm, length: 50 mm, load: 3.2 kN, speed: 1490 rpm, radial_clearance: 0.05 mm, viscosity: 25
          cP, friction_variable: 3.22, film_ratio: 0.4, flow_variable: 4.33}
    find: [sommerfeld_number, friction, power_loss, film_thickness, volume_flow]
  expect:
    {sommerfeld_number: 0.121257, friction: 0.00644, power_loss: 80.3879 W, film_thickness: 0.02 mm,
      volume_flow: 6720.52 mm^3/s}
- name: unseen-journal-load
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 60 by 90 mm bearing has 0.06 mm diametral clearance, 20 cP and 600 rpm. What load gives a Sommerfeld number of
      0.2?
    given:
      {diameter: 60 mm, length: 90 mm, diametral_clearance: 0.06 mm, viscosity: 20 cP, speed: 600 rpm,
        sommerfeld_number: 0.2}
    find: [load]
  expect: {load: 5400 N}
- name: unseen-hydrostatic
  question:
    topic: hydrostatic-bearing
    marks: 10
    text: >
      A 500 mm step with a 300 mm recess carries 500 kN at 720 rpm on a 0.15 mm film of 160 SUS oil, specific gravity
      0.86. Find the supply pressure, flow, pumping and friction power.
    given:
      {outer_diameter: 500 mm, recess_diameter: 300 mm, load: 500 kN, speed: 720 rpm, film_thickness: 0.15
          mm, saybolt_seconds: 160 s, specific_gravity: 0.86}
    find: [supply_pressure, volume_flow, pumping_power, friction_power]
  expect:
    {supply_pressure: 4.06502 MPa, volume_flow: 479875 mm^3/s, pumping_power: 1950.7 W, friction_power: 5.93178
        kW}
- name: unseen-rolling-rating
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A roller bearing carries 5 kN at 1450 rpm for 8000 h. Find the life in revolutions and the rating needed.
    given: {bearing_type: roller, radial_load: 5 kN, speed: 1450 rpm, life_hours: 8000 h}
    find: [life, dynamic_rating]
  expect: {life: 696 Mrev, dynamic_rating: 35624.8 N}
- name: unseen-rolling-cycle
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing of 50 kN rating carries 5, 10 and 3 kN at 500, 700 and 400 rpm for 25, 50 and 25 % of the time.
      Find the equivalent load and life in hours.
    given:
      {dynamic_rating: 50 kN, load_1: 5 kN, load_2: 10 kN, load_3: 3 kN, speed_1: 500 rpm, speed_2: 700
          rpm, speed_3: 400 rpm, time_share_1: 25 %, time_share_2: 50 %, time_share_3: 25 %}
    find: [equivalent_load, life_hours]
  expect: {equivalent_load: 8620.27 N, life_hours: 5656.24 h}
- name: unseen-rolling-reliable
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing must carry 4 kN at 720 rpm for 8000 h with 99 % reliability (Weibull slope 1.17). Find the rating
      life and capacity.
    given: {radial_load: 4 kN, speed: 720 rpm, life_hours: 8000 h, reliability: 99 %, weibull_slope: 1.17}
    find: [rating_life, dynamic_rating]
  expect: {rating_life: 2575.1 Mrev, dynamic_rating: 54826.6 N}
- name: unseen-rolling-years
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing carries 4 kN radially and 5 kN axially at 1600 rpm, 8 h a day, 300 days a year for 5 years. With
      X 0.56, Y 1.0 and a service factor of 1.5, find the capacity.
    given:
      {radial_load: 4 kN, axial_load: 5 kN, speed: 1600 rpm, hours_per_day: 8 h, days_per_year: 300, years: 5
          years, radial_factor: 0.56, thrust_factor: 1.0, service_factor: 1.5}
    find: [dynamic_rating]
  expect: {dynamic_rating: 113845 N}
- name: unseen-collars
  question:
    topic: collar-bearing
    marks: 10
    text: >
      Collars of 400 by 300 mm carry 150 kN at 105 rpm at a uniform 0.35 MPa, friction 0.05. Find the power lost and
      the collars needed.
    given:
      {outer_diameter: 400 mm, inner_diameter: 300 mm, load: 150 kN, speed: 105 rpm, pressure: 0.35 MPa,
        friction: 0.05}
    find: [power_loss, collars]
    choose: {collars: up to a whole number}
  expect: {power_loss: 14529.9 W, collars: 8.0}
- name: unseen-worm-heat-rise
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair has friction 0.035. Its 0.25 m2 housing sheds 25 W/m2K and the oil may rise 38 K. Find the
      thermal rating.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, friction: 0.035, housing_area: 0.25 m2,
        heat_transfer_coefficient: 25 W/m2 K, temperature_rise: 38 K}
    find: [thermal_power]
  expect: {thermal_power: 866.484 W}
- name: unseen-worm-heat-oil
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair has friction 0.035. Its 0.25 m2 housing sheds 25 W/m2K, with oil at 65 C in air at 30 C. Find
      the heat shed and thermal rating.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, friction: 0.035, housing_area: 0.25 m2,
        heat_transfer_coefficient: 25 W/m2 K, oil_temperature: 65 °C, ambient_temperature: 30 °C}
    find: [heat_dissipated, thermal_power]
  expect: {heat_dissipated: 218.75 W, thermal_power: 798.077 W}
- name: unseen-worm-factor-power
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/30/10/10 pair at 1200 rpm has a speed factor of 0.48 and a bending stress factor of 7. Find the power for
      strength.
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 10 mm, worm_speed: 1200 rpm, bending_speed_factor: 0.48,
        bending_stress_factor: 7}
    find: [strength_power]
  expect: {strength_power: 51901.3 W}
- name: unseen-worm-round
  question:
    topic: worm-gear
    marks: 10
    text: >
      A two-start worm of quotient 10 gives 20:1 at about 190 mm centres. Find the module, the standard one and the
      actual distance.
    given: {starts: 2, quotient: 10, ratio: 20, centre_distance: 190 mm}
    find: [unrounded_module, module, actual_centre_distance]
  expect: {least_module: 7.6 mm, module: 8 mm, actual_centre_distance: 200 mm}
- name: unseen-worm-lewis
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/30/10/6 pair runs at 1200 rpm with a bronze wheel of 84 MPa, a face three quarters of the worm diameter and
      K 0.415 MPa. Find the permissible load on the axial module, and the wear load.
    given:
      {starts: 1, wheel_teeth: 30, quotient: 10, module: 6 mm, worm_speed: 1200 rpm, allowable_stress: 84
          MPa, face_width: 0.75*worm_diameter, wear_factor: 0.415 MPa, lewis_module: axial}
    find: [beam_strength, wear_load]
  expect: {beam_strength: 8286.04 N, wear_load: 3361.5 N}
- name: unseen-spur-round-safety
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
- name: unseen-spur-centres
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
- name: unseen-spur-face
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
- name: unseen-helical-round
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
- name: unseen-bevel-round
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
- name: unseen-plate-round
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A two-sided plate with diameters in the ratio 0.6 carries 20 kW at 1500 rpm, friction 0.3, 0.2 MPa at most, on a
      shaft stressed to 40 MPa. Round the outer diameter up to 5 mm, and find the thrust, pressure and shaft.
    given:
      {faces: 2, inner_ratio: 0.6, power: 20 kW, speed: 1500 rpm, friction: 0.3, max_pressure: 0.2 MPa,
        shaft_shear_stress: 40 MPa}
    find: [unrounded_outer_diameter, outer_diameter, axial_force, actual_max_pressure, shaft_diameter]
    choose: {outer_diameter: up to 5 mm}
  expect:
    {least_outer_diameter: 191.622 mm, outer_diameter: 195 mm, axial_force: 2720.6 N, actual_max_pressure: 0.189786
        MPa, shaft_diameter: 25.3089 mm}
- name: unseen-plate-shaft
  question:
    topic: plate-clutch
    marks: 10
    text: >
      An oil clutch of 160 by 100 mm (friction 0.1, 0.3 MPa) must match a 30 mm shaft at 40 MPa. Find the faces,
      rounded to an even number, and the thrust and pressure then.
    given:
      {outer_diameter: 160 mm, inner_diameter: 100 mm, friction: 0.1, max_pressure: 0.3 MPa, shaft_diameter: 30
          mm, shaft_shear_stress: 40 MPa}
    find: [unrounded_faces, faces, axial_force, mean_pressure]
  expect: {least_faces: 11.5385, faces: 12.0, actual_axial_force: 2718.69 N, mean_pressure: 0.221893 MPa}
- name: unseen-band-round
  question:
    topic: band-brake
    marks: 10
    text: >
      A band 3 mm thick at 55 MPa laps 240 degrees of a 500 mm drum for 2 kN m, friction 0.25. Round its width up to 5
      mm and find the pressure.
    given: {thickness: 3 mm, stress: 55 MPa, wrap: 240 deg, drum_diameter: 500 mm, torque: 2 kN m, friction: 0.25}
    find: [unrounded_width, width, pressure]
    choose: {width: up to 5 mm}
  expect: {least_width: 74.6978 mm, width: 75 mm, pressure: 0.65734 MPa}
- name: unseen-band-lock
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band laps 240 degrees with arms of 150 and 50 mm. What friction needs no effort?
    given: {wrap: 240 deg, slack_arm: 150 mm, tight_arm: 50 mm, effort: 0 N}
    find: [friction]
  expect: {friction: 0.262274}
- name: unseen-band-blocks-simple
  question:
    topic: band-and-block-brake
    marks: 10
    text: >
      Fourteen blocks of 20 degrees (friction 0.25) ride a 1 m drum. One end is on the fulcrum, the slack end 100 mm
      from it; 200 N acts at 800 mm. Find the torque.
    given:
      {blocks: 14, block_angle: 20 deg, friction: 0.25, drum_diameter: 1 m, slack_arm: 100 mm, effort: 200
          N, lever_length: 800 mm}
    find: [torque]
  expect: {torque: 1950.95 N*m}
- name: unseen-cone-round
  question:
    topic: cone-clutch
    marks: 10
    text: >
      A cone of semi-angle 12.5 degrees carries 200 N m at 0.1 MPa and friction 0.2, the mean diameter being six
      faces. Round the mean diameter up to 10 mm; find the axial force.
    given: {semi_cone_angle: 12.5 deg, torque: 200 N m, pressure: 0.1 MPa, friction: 0.2, mean_diameter: 6*face_width}
    find: [unrounded_mean_diameter, mean_diameter, axial_force]
    choose: {mean_diameter: up to 10 mm}
  expect: {least_mean_diameter: 336.778 mm, mean_diameter: 340 mm, axial_force: 1273.17 N}
- name: unseen-journal-size
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A square bearing carries 12 kN at 1.4 MPa. Round its diameter up to 5 mm and find the pressure.
    given: {load: 12 kN, pressure: 1.4 MPa, length_ratio: 1}
    find: [unrounded_diameter, diameter, actual_pressure]
  expect: {least_diameter: 92.582 mm, diameter: 95 mm, actual_pressure: 1.32964 MPa}
- name: unseen-journal-viscosity
  question:
    topic: journal-bearing
    marks: 10
    text: >
      A 100 by 100 mm bearing with 0.1 mm diametral clearance loses 200 W at 600 rpm. By Petroff find the viscosity.
    given:
      {diameter: 100 mm, length: 100 mm, diametral_clearance: 0.1 mm, power_loss: 200 W, speed: 600 rpm,
        friction_formula: petroff}
    find: [viscosity]
  expect: {viscosity: 0.0322515 Pa*s}
- name: unseen-rolling-load
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing of 22.8 kN rating is to last 6000 h at 1000 rpm. Find the load it may carry.
    given: {dynamic_rating: 22.8 kN, life_hours: 6000 h, speed: 1000 rpm}
    find: [radial_load]
  expect: {radial_load: 3205.04 N}
- name: unseen-rolling-reliability
  question:
    topic: rolling-bearing
    marks: 10
    text: >
      A ball bearing of 30 kN rating carries 5 kN for 100 million revolutions. Find its reliability (slope 1.17).
    given: {dynamic_rating: 30 kN, radial_load: 5 kN, life: 100 Mrev}
    find: [reliability]
  expect: {reliability: 0.95811}
- name: unseen-block-width
  question:
    topic: block-brake
    marks: 10
    text: >
      A block must hold 360 N m on a 300 mm drum with friction 0.3, at 1 MPa, its length 1.5 widths. Round the width
      up to 5 mm and find the length and pressure.
    given: {torque: 360 N m, drum_diameter: 300 mm, friction: 0.3, pressure: 1 MPa, length: 1.5*width}
    find: [unrounded_width, width, length, actual_pressure]
    choose: {width: up to 5 mm}
  expect: {least_width: 73.0297 mm, width: 75 mm, length: 112.5 mm, actual_pressure: 0.948148 MPa}
- name: unseen-train-reverted
  question:
    topic: gear-train
    marks: 10
    text: >
      A reverted train reduces 12:1 at 200 mm centres; A 28, B 100, C 36, D 124 teeth. A turns at 1200 rpm; find the
      speed of D.
    given: {teeth_a: 28, teeth_b: 100, teeth_c: 36, teeth_d: 124, speed_a: 1200 rpm}
    find: [speed_d]
    layout: [A meshes B, B and C are compound, C meshes D, A and D are coaxial]
  expect: {speed_d: 97.5484 rpm}
- name: unseen-spur-centres-teeth
  question:
    topic: spur-gear
    marks: 10
    text: >
      20 teeth drive at a ratio of 3 at about 190 mm centres. Find the module, the standard one, the gear teeth and
      the actual centres.
    given: {pinion_teeth: 20, ratio: 3, centre_distance: 190 mm}
    find: [unrounded_module, module, gear_teeth, actual_centre_distance]
  expect: {least_module: 4.75 mm, module: 5 mm, gear_teeth: 60.0, actual_centre_distance: 200 mm}
- name: unseen-spur-teeth-round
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
- name: unseen-spur-face-gear-speed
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
- name: unseen-band-mid
  question:
    topic: band-brake
    marks: 10
    text: >
      A band 5 mm thick laps 270 degrees of a 400 mm drum, friction 0.25, with 4 kN in its tight end. Find the torque,
      the tensions acting at mid-thickness.
    given:
      {thickness: 5 mm, wrap: 270 deg, drum_diameter: 400 mm, friction: 0.25, tight_tension: 4 kN, tension_radius: mid-thickness}
    find: [effective_radius, torque]
  expect: {effective_radius: 202.5 mm, torque: 560.63 N*m}
- name: unseen-band-shaft
  question:
    topic: band-brake
    marks: 10
    text: >
      A band 1 mm thick at 50 MPa laps 240 degrees of a 250 mm drum, friction 0.25, and matches a 30 mm shaft at 40
      MPa. Round its width up to 10 mm and find the tight tension.
    given:
      {thickness: 1 mm, stress: 50 MPa, wrap: 240 deg, drum_diameter: 250 mm, friction: 0.25, shaft_diameter: 30
          mm, shaft_shear_stress: 40 MPa}
    find: [unrounded_width, width, tight_tension]
    choose: {width: up to 10 mm}
  expect: {least_width: 52.2727 mm, width: 60 mm, tight_tension: 2613.64 N}
- name: unseen-worm-heat-both
  question:
    topic: worm-gear
    marks: 10
    text: >
      A 1/40/10/4 pair takes 0.7 kW with friction 0.035 at 20 degrees; its 0.25 m2 housing sheds 25 W/m2K. Find the
      rise, and the power for a rise of 50 K.
    given:
      {starts: 1, wheel_teeth: 40, quotient: 10, module: 4 mm, power: 0.7 kW, friction: 0.035, pressure_angle: 20
          deg, housing_area: 0.25 m2, heat_transfer_coefficient: 25 W/m2 K}
    find: [temperature_rise, thermal_power]
  expect: {temperature_rise: 30.6988 K, thermal_power: 1140.11 W}
- name: unseen-spur-chosen-module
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
- name: unseen-spur-diameter-given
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
- name: unseen-spur-face-for-wear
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
- name: unseen-bevel-diameter-given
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
- name: unseen-helical-to-centres
  question:
    topic: helical-gear
    marks: 10
    text: >
      Helical gears of 24 and 72 teeth at about 20 degrees are to run at 250 mm centres. Find the normal module, the
      standard one, and the centres at that angle.
    given: {pinion_teeth: 24, gear_teeth: 72, helix_angle: 20 deg, centre_distance: 250 mm}
    find: [unrounded_module, module, actual_centre_distance]
  expect: {least_module: 4.89423 mm, module: 5 mm, actual_centre_distance: 255.403 mm}
- name: unseen-worm-area
  question:
    topic: worm-gear
    marks: 10
    text: >
      A worm drive of 80 % efficiency takes 4 kW. What housing area holds the rise to 40 K at 18 W/m2K?
    given: {efficiency: 80 %, power: 4 kW, temperature_rise: 40 K, heat_transfer_coefficient: 18 W/m2 K}
    find: [housing_area]
  expect: {housing_area: 1.11111 m^2}
- name: unseen-plate-springs-round
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A two-sided 240 by 160 mm plate carries 200 N m with friction 0.3. Each spring gives 600 N. Find the thrust and
      the whole number of springs.
    given:
      {faces: 2, outer_diameter: 240 mm, inner_diameter: 160 mm, torque: 200 N m, friction: 0.3, force_per_spring: 600
          N}
    find: [axial_force, springs]
    choose: {springs: up to a whole number}
  expect: {axial_force: 3333.33 N, springs: 6.0}
- name: unseen-centrifugal-width
  question:
    topic: centrifugal-clutch
    marks: 10
    text: >
      Four shoes of 60 degrees in a 300 mm drum carry 15 kW at 900 rpm, friction 0.25, at 0.1 MPa. Round the width up
      to 5 mm and find the pressure.
    given:
      {shoes: 4, shoe_angle: 60 deg, drum_diameter: 300 mm, power: 15 kW, speed: 900 rpm, friction: 0.25,
        pressure: 0.1 MPa}
    find: [unrounded_shoe_width, shoe_width, actual_pressure]
    choose: {shoe_width: up to 5 mm}
  expect: {least_shoe_width: 67.5475 mm, shoe_width: 70 mm, actual_pressure: 0.0964964 MPa}
- name: unseen-band-lock-arm
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band laps 200 degrees, friction 0.3, with a slack arm of 120 mm. Find the tight arm at which no
      effort is needed.
    given: {wrap: 200 deg, friction: 0.3, slack_arm: 120 mm, effort: 0 N}
    find: [tight_arm]
  expect: {tight_arm: 42.1104 mm}
- name: unseen-band-lock-wrap
  question:
    topic: differential-band-brake
    marks: 10
    text: >
      A differential band has arms of 120 and 40 mm and friction 0.3. Find the lap at which no effort is needed.
    given: {friction: 0.3, slack_arm: 120 mm, tight_arm: 40 mm, effort: 0 N}
    find: [wrap]
  expect: {wrap: 209.819 deg}
- name: unseen-collar-round
  question:
    topic: collar-bearing
    marks: 10
    text: >
      A footstep carries 15 kN at 0.8 MPa and 100 rpm, friction 0.05. Round its diameter up to 10 mm and find the
      power lost.
    given: {load: 15 kN, pressure: 0.8 MPa, speed: 100 rpm, friction: 0.05}
    find: [unrounded_outer_diameter, outer_diameter, power_loss]
    choose: {outer_diameter: up to 10 mm}
  expect: {least_outer_diameter: 154.51 mm, outer_diameter: 160 mm, power_loss: 418.879 W}
- name: unseen-spur-face-for-safety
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
