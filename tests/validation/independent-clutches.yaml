# Questions in the textbooks' manner. Each answer was worked in plain Python, apart from the product.
- bank: examples/centrifugal-clutch
  expect: {shoe_mass: 1.9829 kg, spring_force: 1465.4 N}
- name: centrifugal-clutch-with-clearance
  question:
    topic: centrifugal-clutch
    marks: 8
    given:
      {shoes: 4, shoe_mass: 8 kg, rest_radius: 160 mm, clearance: 5 mm, spring_preload: 500 N,
       spring_stiffness: 50 N/mm, drum_diameter: 400 mm, friction: 0.3, speed: 500 rpm}
    find: [power, engagement_speed]
  expect: {power: 36.051 kW, engagement_speed: 227.62 rpm}
- name: centrifugal-clutch-speed-for-a-power
  question:
    topic: centrifugal-clutch
    marks: 8
    given:
      {shoes: 3, shoe_mass: 1.5 kg, shoe_radius: 100 mm, drum_radius: 125 mm, spring_force: 700 N, friction: 0.3,
       power: 12 kW}
    find: [speed]
  expect: {speed: 1017.1 rpm}
- name: centrifugal-springs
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
- name: centrifugal-width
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
- name: centrifugal-clutch-with-clearance-2
  question:
    topic: centrifugal-clutch
    marks: 10
    given:
      {shoes: 4, shoe_mass: 8 kg, rest_radius: 160 mm, clearance: 5 mm, drum_diameter: 400 mm, spring_preload: 500 N,
       spring_stiffness: 50 N/mm, friction: 0.3, speed: 500 rpm}
    find: [power, engagement_speed]
  expect: {power: 36.0511 kW, engagement_speed: 227.622 rpm}
- name: centrifugal-clutch-two-speeds
  question:
    topic: centrifugal-clutch
    marks: 10
    given:
      {power: 18.5 kW, speed: 720 rpm, engagement_speed: 540 rpm, shoes: 4, drum_radius: 165 mm, shoe_radius: 140 mm,
       friction: 0.35}
    find: [shoe_mass, spring_force]
  expect: {shoe_mass: 3.05049 kg, spring_force: 1365.66 N}
- name: centrifugal-clutch-speed-for-a-power-2
  question:
    topic: centrifugal-clutch
    marks: 10
    given:
      {power: 20 kW, engagement_speed: 600 rpm, shoes: 3, drum_radius: 150 mm, shoe_radius: 120 mm, friction: 0.3,
       shoe_mass: 2 kg}
    find: [speed]
  expect: {speed: 959.33 rpm}
- name: centrifugal-clutch-spring-force-given
  question:
    topic: centrifugal-clutch
    marks: 10
    given:
      {shoes: 4, shoe_mass: 1.5 kg, shoe_radius: 110 mm, drum_diameter: 280 mm, spring_force: 700 N, friction: 0.3,
       speed: 1000 rpm}
    find: [torque]
  expect: {torque: 186.384 N*m}
- name: centrifugal-clutch-design-with-preload
  question:
    topic: centrifugal-clutch
    marks: 10
    given:
      {power: 22.5 kW, speed: 750 rpm, engagement_speed: 0.75*speed, shoes: 4, drum_diameter: 300 mm,
       shoe_radius: 125 mm, friction: 0.25, pressure: 0.1 MPa}
    find: [shoe_mass, shoe_width]
  expect: {shoe_mass: 5.66153 kg, shoe_width: 121.585 mm}
- name: centrifugal-clutch-cg-as-a-share
  question:
    topic: centrifugal-clutch
    marks: 10
    given:
      {shoes: 3, shoe_mass: 1.2 kg, drum_radius: 120 mm, shoe_radius: drum_radius - 25 mm, friction: 0.3,
       speed: 1440 rpm, power: 12 kW}
    find: [engagement_speed]
  expect: {engagement_speed: 1218.28 rpm}
- bank: examples/clutch-engagement
  expect: {common_speed: 857.14 rpm, time: 1.5957 s, energy: 9023.6 J}
- name: clutch-engagement-from-a-steady-motor
  question:
    topic: clutch-engagement
    marks: 8
    given: {torque: 9.27 N*m, speed: 900 rpm, mass: 14 kg, radius_of_gyration: 160 mm}
    find: [time, energy]
  expect: {time: 3.6438 s, energy: 1591.8 J}
- name: clutch-engagement-torque-and-warming
  question:
    topic: clutch-engagement
    marks: 8
    given:
      {driving_inertia: 2 kg*m^2, driven_inertia: 3 kg*m^2, driving_speed: 1500 rpm, driven_speed: 300 rpm,
       time: 2 s, heated_mass: 3 kg, specific_heat: 460 J/(kg*K)}
    find: [torque, temperature_rise]
  expect: {torque: 75.398 N*m, temperature_rise: 6.8658 K}
- name: engage-two
  question:
    topic: clutch-engagement
    marks: 10
    text: >
      Inertias of 0.5 and 2 kg m2, the first at 1440 rpm and the other at rest, are joined by a 60 N m clutch. Find
      the common speed, the time and the heat.
    given: {driving_inertia: 0.5 kg m2, driven_inertia: 2 kg m2, driving_speed: 1440 rpm, torque: 60 N m}
    find: [common_speed, time, energy]
  expect: {common_speed: 288 rpm, time: 1.00531 s, energy: 4547.91 J}
- name: clutch-engagement-of-two-rotors
  question:
    topic: clutch-engagement
    marks: 10
    given:
      {driving_mass: 800 kg, driving_gyration: 200 mm, driven_mass: 1300 kg, driven_gyration: 180 mm,
       driving_speed: 1250 rpm, torque: 150 N*m}
    find: [common_speed, time, energy]
  expect: {common_speed: 539.665 rpm, time: 15.869 s, energy: 155794 J}
- name: cone-clutch-from-proportions
  question:
    topic: cone-clutch
    marks: 8
    given: {power: 7.5 kW, speed: 900 rpm, face_angle: 12 deg, radius_to_width: 3, pressure: 0.09 MPa, friction: 0.2}
    find: [mean_diameter, face_width, outer_radius, inner_radius]
  expect: {mean_diameter: 256.56 mm, face_width: 42.759 mm, outer_radius: 132.72 mm, inner_radius: 123.83 mm}
- name: cone-clutch-design
  question:
    topic: cone-clutch
    marks: 8
    given: {power: 7.5 kW, speed: 900 rpm, face_angle: 12 deg, pressure: 0.09 MPa, friction: 0.2}
    find: design
  expect: {least_mean_diameter: 256.56 mm, mean_diameter: 257 mm, axial_force: 643.78 N}
- name: cone-clutch-design-of-the-face
  question:
    topic: cone-clutch
    marks: 8
    given: {power: 90 kW, speed: 1500 rpm, cone_angle: 40 deg, mean_diameter: 375 mm, pressure: 0.25 MPa, friction: 0.2}
    find: design
  expect: {least_face_width: 51.876 mm, outer_diameter: 392.79 mm}
- name: cone-clutch-force-by-both-theories
  question:
    topic: cone-clutch
    marks: 8
    given:
      {torque: 200 N*m, outer_diameter: 330 mm, inner_diameter: 306 mm, axial_length: 60 mm, friction: 0.26,
       theory: [uniform-wear, uniform-pressure]}
    find: [axial_force]
  expect: {axial_force_uniform_wear: 948.8 N, axial_force_uniform_pressure: 948.35 N}
- name: cone-clutch-slipping-torque
  question:
    topic: cone-clutch
    marks: 8
    given: {mean_diameter: 80 mm, face_angle: 15 deg, friction: 0.3, axial_force: 200 N}
    find: [torque, releasing_force]
  expect: {torque: 9.2729 N*m, releasing_force: 23.923 N}
- name: cone-clutch-force-and-face
  question:
    topic: cone-clutch
    marks: 10
    given:
      {power: 45 kW, speed: 1000 rpm, face_angle: 12.5 deg, mean_diameter: 500 mm, friction: 0.2, pressure: 0.1 MPa}
    find: [engaging_force, face_width]
  expect: {engaging_force: 3538.3 N, face_width: 54.713 mm}
- name: cone-clutch-with-a-load-factor
  question:
    topic: cone-clutch
    marks: 10
    given:
      {power: 30 kW, speed: 1250 rpm, face_angle: 12.5 deg, diameter_to_width: 6, friction: 0.2, pressure: 0.1 MPa,
       service_factor: 1.75}
    find: design
  expect: {least_mean_diameter: 424.69 mm}
- name: cone-clutch-with-its-shaft
  question:
    topic: cone-clutch
    marks: 10
    given:
      {power: 15 kW, speed: 900 rpm, friction: 0.2, pressure: 0.1 MPa, face_angle: 12.5 deg,
       shaft_shear_stress: 40 MPa}
    find: design
  expect: {least_shaft_diameter: 27.263 mm, least_mean_diameter: 312.09 mm}
- name: cone-size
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
- name: cone-engage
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
- name: cone-round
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
- name: cone-clutch-width-and-load
  question:
    topic: cone-clutch
    marks: 10
    given: {power: 90 kW, speed: 1500 rpm, face_angle: 20 deg, friction: 0.2, mean_diameter: 375 mm, pressure: 0.25 MPa}
    find: [face_width, outer_radius, axial_force]
  expect: {face_width: 51.8764 mm, outer_radius: 196.371 mm, axial_force: 5225.68 N}
- name: cone-clutch-radius-twice-width
  question:
    topic: cone-clutch
    marks: 10
    given: {power: 7.5 kW, speed: 900 rpm, face_angle: 12 deg, radius_to_width: 2, pressure: 0.09 MPa, friction: 0.2}
    find: [mean_radius, inner_radius, axial_force]
  expect: {mean_radius: 112.061 mm, inner_radius: 106.237 mm, axial_force: 738.215 N}
- name: cone-clutch-speeds-up-a-flywheel
  question:
    topic: cone-clutch
    marks: 10
    given:
      {mean_diameter: 75 mm, face_angle: 15 deg, friction: 0.3, axial_force: 180 N, speed: 1000 rpm,
       driven_mass: 13.5 kg, radius_of_gyration: 150 mm}
    find: [torque, time, energy]
  expect: {torque: 7.824 N*m, time: 4.06552 s, energy: 1665.5 J}
- name: cone-clutch-small-end
  question:
    topic: cone-clutch
    marks: 10
    given:
      {power: 15 kW, speed: 500 rpm, outer_diameter: 300 mm, face_angle: 12.5 deg, friction: 0.3,
       max_pressure: 0.1 MPa}
    find: [inner_diameter, face_width, axial_force]
  expect: {inner_diameter: 264.811 mm, face_width: 81.2911 mm, axial_force: 1463.74 N}
- name: cone-clutch-from-its-length
  question:
    topic: cone-clutch
    marks: 10
    given: {outer_diameter: 330 mm, inner_diameter: 306 mm, axial_length: 60 mm, friction: 0.26, torque: 200 N*m}
    find: [axial_force, max_pressure]
  expect: {axial_force: 948.796 N, max_pressure: 0.082247 MPa}
- name: cone-clutch-new-lining
  question:
    topic: cone-clutch
    marks: 10
    given:
      {theory: uniform-pressure, outer_diameter: 250 mm, inner_diameter: 220 mm, cone_angle: 24 deg, friction: 0.2,
       torque: 150 N*m}
    find: [axial_force, mean_pressure]
  expect: {axial_force: 1325.3 N, mean_pressure: 0.119675 MPa}
- name: cone-clutch-angle-for-a-force
  question:
    topic: cone-clutch
    marks: 10
    given: {torque: 200 N*m, mean_diameter: 300 mm, friction: 0.25, axial_force: 1200 N}
    find: [face_angle]
  expect: {face_angle: 13.0029 deg}
- name: cone-clutch-with-a-service-factor
  question:
    topic: cone-clutch
    marks: 10
    given:
      {power: 10 kW, speed: 500 rpm, service_factor: 1.2, face_angle: 12.5 deg, friction: 0.2, pressure: 0.1 MPa,
       mean_diameter: 6*face_width}
    find: [mean_diameter, engaging_force]
  expect: {mean_diameter: 352.421 mm, engaging_force: 2677.32 N}
- name: plate-clutch-radii-from-their-ratio
  question:
    topic: plate-clutch
    marks: 8
    given: {power: 25 kW, speed: 3000 rpm, faces: 2, friction: 0.255, radius_ratio: 1.25, max_pressure: 0.1 MPa}
    find: [inner_radius, outer_radius, axial_force]
  expect: {inner_radius: 95.936 mm, outer_radius: 119.92 mm, axial_force: 1445.7 N}
- name: plate-clutch-mean-radius-and-width
  question:
    topic: plate-clutch
    marks: 8
    given: {power: 7.5 kW, speed: 900 rpm, faces: 2, friction: 0.25, radius_to_width: 4, mean_pressure: 0.07 MPa}
    find: [mean_radius, face_width, outer_radius, inner_radius]
  expect: {mean_radius: 113.12 mm, face_width: 28.28 mm, outer_radius: 127.26 mm, inner_radius: 98.979 mm}
- name: plate-clutch-three-pressures
  question:
    topic: plate-clutch
    marks: 8
    given: {axial_force: 4 kN, inner_radius: 50 mm, outer_radius: 100 mm}
    find: [max_pressure, min_pressure, mean_pressure]
  expect: {max_pressure: 0.25465 MPa, min_pressure: 0.12732 MPa, mean_pressure: 0.16977 MPa}
- name: plate-clutch-design-with-service-factor
  question:
    topic: plate-clutch
    marks: 8
    given: {power: 20 kW, speed: 1500 rpm, service_factor: 1.3, friction: 0.3, inner_ratio: 0.6, pressure: 0.2 MPa}
    find: design
  expect: {least_outer_diameter: 209.14 mm, outer_diameter: 210 mm, axial_force: 3284.1 N}
- name: plate-clutch-discs-between-two-diameters
  question:
    topic: plate-clutch
    marks: 8
    given:
      {power: 10 kW, speed: 750 rpm, outer_diameter: 150 mm, inner_diameter: 70 mm, friction: 0.1,
       pressure: 0.35 MPa}
    find: design
  expect: {least_faces: 7.5192, faces: 8, actual_axial_force: 2893.7 N}
- name: plate-clutch-springs-when-new
  question:
    topic: plate-clutch
    marks: 8
    given:
      {torque: 500 N*m, faces: 2, outer_diameter: 300 mm, inner_diameter: 200 mm, friction: 0.3, springs: 8,
       spring_stiffness: 40 N/mm, theory: uniform-pressure}
    find: [spring_compression]
  expect: {spring_compression: 20.559 mm}
- name: plate-clutch-discs-round-a-given-bore
  question:
    topic: plate-clutch
    marks: 8
    given: {power: 10 kW, speed: 1000 rpm, friction: 0.1, pressure: 0.3 MPa, plates: multiple, inner_diameter: 80 mm}
    find: design
  expect: {least_faces: 7.9013}
- name: plate-clutch-discs-and-actual-force
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 25 kW, speed: 1575 rpm, outer_diameter: 240 mm, inner_diameter: 120 mm, friction: 0.3,
       max_pressure: 0.1 MPa}
    find: design
  expect: {least_faces: 2.4819, actual_axial_force: 1403.5 N}
- name: plate-clutch-pressure-from-disc-counts
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 25 kW, speed: 1575 rpm, driving_discs: 3, driven_discs: 2, outer_diameter: 240 mm,
       inner_diameter: 120 mm, friction: 0.3}
    find: [max_pressure]
  expect: {max_pressure: 0.062048 MPa}
- name: plate-clutch-springs-for-an-engine
  question:
    topic: plate-clutch
    marks: 10
    given:
      {torque: 500 N*m, faces: 2, radius_ratio: 1.25, max_pressure: 0.07 MPa, friction: 0.3, springs: 8,
       spring_stiffness: 40 N/mm}
    find: [inner_radius, outer_radius, spring_compression]
  expect: {inner_radius: 188.86 mm, spring_compression: 12.257 mm}
- name: plate-clutch-design-from-a-mean-diameter-ratio
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 10 kW, speed: 1440 rpm, diameter_ratio: 1.5, friction: 0.3, mean_pressure: 0.1 MPa,
       theory: uniform-pressure}
    find: design
  expect: {least_outer_diameter: 181.7 mm}
- name: plate-clutch-with-its-shaft
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 15 kW, speed: 900 rpm, service_factor: 1.5, friction: 0.3, pressure: 0.2 MPa, diameter_ratio: 1.5,
       shaft_shear_stress: 40 MPa}
    find: design
  expect: {least_shaft_diameter: 31.209 mm, least_outer_diameter: 239.15 mm}
- name: plate-clutch-whole-discs
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 25 kW, speed: 1575 rpm, outer_diameter: 240 mm, inner_diameter: 120 mm, friction: 0.3,
       max_pressure: 0.1 MPa}
    find: [discs, driving_discs, driven_discs]
  expect: {discs: 5, driving_discs: 3, driven_discs: 2}
- name: plate-ratio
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
- name: plate-count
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
- name: plate-pressures
  question:
    topic: plate-clutch
    marks: 10
    text: >
      A ring 200 by 100 mm is pressed with 4 kN under uniform wear. Find the greatest, least and mean pressures.
    given: {outer_diameter: 200 mm, inner_diameter: 100 mm, axial_force: 4 kN}
    find: [max_pressure, min_pressure, mean_pressure]
  expect: {max_pressure: 0.254648 MPa, min_pressure: 0.127324 MPa, mean_pressure: 0.169765 MPa}
- name: plate-mean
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
- name: plate-springs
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
- name: plate-round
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
- name: plate-shaft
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
- name: plate-springs-round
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
- name: plate-clutch-three-pressures-2
  question:
    topic: plate-clutch
    marks: 10
    given: {axial_force: 4 kN, inner_radius: 50 mm, outer_radius: 100 mm}
    find: [max_pressure, min_pressure, mean_pressure]
  expect: {max_pressure: 0.254648 MPa, min_pressure: 0.127324 MPa, mean_pressure: 0.169765 MPa}
- name: plate-clutch-radii-from-a-ratio
  question:
    topic: plate-clutch
    marks: 10
    given: {power: 25 kW, speed: 3000 rpm, faces: 2, friction: 0.255, diameter_ratio: 1.25, max_pressure: 0.1 MPa}
    find: [inner_radius, outer_radius, axial_force]
  expect: {inner_radius: 95.9362 mm, outer_radius: 119.92 mm, axial_force: 1445.72 N}
- name: plate-clutch-mean-radius-and-width-2
  question:
    topic: plate-clutch
    marks: 10
    given: {power: 7.5 kW, speed: 900 rpm, faces: 2, friction: 0.25, radius_to_width: 4, mean_pressure: 0.07 MPa}
    find: [mean_radius, face_width, outer_radius]
  expect: {mean_radius: 113.119 mm, face_width: 28.2797 mm, outer_radius: 127.258 mm}
- name: plate-clutch-inner-from-outer
  question:
    topic: plate-clutch
    marks: 10
    given: {torque: 200 N*m, outer_diameter: 300 mm, faces: 2, friction: 0.3, max_pressure: 0.1 MPa}
    find: [inner_diameter]
  expect: {inner_diameter: 230.647 mm}
- name: plate-clutch-count-of-discs
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 10 kW, speed: 750 rpm, inner_diameter: 100 mm, outer_diameter: 150 mm, friction: 0.1,
       max_pressure: 0.35 MPa}
    find: [discs, driving_discs, driven_discs]
  expect: {least_faces: 7.41092, discs: 9}
- name: plate-clutch-after-wear
  question:
    topic: plate-clutch
    marks: 10
    given:
      {faces: 4, outer_radius: 125 mm, inner_radius: 75 mm, friction: 0.3, speed: 500 rpm, springs: 6,
       spring_stiffness: 13 N/mm, axial_force: 3000 N, wear_per_surface: 1.25 mm}
    find: [worn_force, worn_power]
  expect: {worn_force: 2220 N, worn_power: 13.9487 kW}
- name: plate-clutch-spring-compression
  question:
    topic: plate-clutch
    marks: 10
    given:
      {torque: 100 N*m, service_factor: 1.3, faces: 2, outer_diameter: 200 mm, inner_diameter: 120 mm, friction: 0.3,
       springs: 8, spring_stiffness: 40 N/mm}
    find: [spring_compression]
  expect: {spring_compression: 8.46354 mm}
- name: plate-clutch-both-theories
  question:
    topic: plate-clutch
    marks: 10
    given:
      {outer_diameter: 200 mm, inner_diameter: 120 mm, max_pressure: 0.17 MPa, friction: 0.25, faces: 2,
       speed: 1200 rpm, theory: [uniform-wear, uniform-pressure]}
    find: [power]
  expect: {power_uniform_wear: 12.8858 kW, power_uniform_pressure: 17.5389 kW}
- name: plate-clutch-speeds-up-a-flywheel
  question:
    topic: plate-clutch
    marks: 10
    given:
      {outer_diameter: 250 mm, inner_diameter: 150 mm, axial_force: 1500 N, friction: 0.3, faces: 2, speed: 900 rpm,
       inertia: 6.5 kg*m^2}
    find: [time, energy]
  expect: {time: 6.80678 s, energy: 28868.6 J}
- name: plate-clutch-greatest-torque
  question:
    topic: plate-clutch
    marks: 10
    given: {power: 35 kW, speed: 1440 rpm, faces: 8, friction: 0.08, max_pressure: 1 MPa, proportions: greatest-torque}
    find: [inner_radius, outer_radius]
  expect: {inner_radius: 38.6461 mm, outer_radius: 66.937 mm}
- name: plate-clutch-diameters-by-a-formula
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 11 kW, speed: 1000 rpm, faces: 2, friction: 0.3, max_pressure: 0.085 MPa,
       outer_diameter: 1.25*inner_diameter}
    find: [inner_diameter, axial_force]
  expect: {inner_diameter: 210.477 mm, axial_force: 1478.72 N}
- name: plate-clutch-inner-from-force
  question:
    topic: plate-clutch
    marks: 10
    given: {outer_diameter: 250 mm, axial_force: 2500 N, max_pressure: 0.12 MPa, friction: 0.3, faces: 2}
    find: [inner_diameter]
  expect: {inner_diameter: 173.601 mm}
- name: plate-clutch-pressure-from-power
  question:
    topic: plate-clutch
    marks: 10
    given:
      {driving_discs: 5, driven_discs: 4, power: 16 kW, speed: 1440 rpm, friction: 0.1, outer_radius: 75 mm,
       inner_radius: 50 mm, theory: uniform-pressure}
    find: [mean_pressure]
  expect: {mean_pressure: 0.213308 MPa}
- name: plate-clutch-average-pressure-discs
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 4.5 kW, speed: 750 rpm, inner_radius: 30 mm, outer_radius: 60 mm, mean_pressure: 0.35 MPa,
       friction: 0.1}
    find: [faces]
  expect: {faces: 4.28873}
- name: plate-clutch-actual-pressure-after-rounding
  question:
    topic: plate-clutch
    marks: 10
    given:
      {power: 4.5 kW, speed: 750 rpm, inner_radius: 40 mm, outer_radius: 70 mm, mean_pressure: 0.1 MPa, friction: 0.1}
    find: [design]
  expect: {faces: 12, actual_axial_force: 868.118 N, actual_mean_pressure: 0.0837365 MPa}
- name: plate-clutch-temperature-rise
  question:
    topic: plate-clutch
    marks: 10
    given: {torque: 100 N*m, speed: 1440 rpm, inertia: 2 kg*m^2, heated_mass: 5 kg, specific_heat: 460 J/kg/K}
    find: [temperature_rise]
  expect: {temperature_rise: 9.88677 K}
