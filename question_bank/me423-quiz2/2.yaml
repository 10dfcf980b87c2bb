id: me423-quiz2/2
title: Bearings for a shaft with two gears
marks: 16
text: >
  A shaft turns at {speed} in ball bearings O and C, {position_c} apart. Gear A, of pitch diameter {diameter_a}, is
  {position_a} from O; its teeth carry {tooth_force_a} at a pressure angle of {pressure_angle}, with the tangential
  force upwards and the radial force to the right. Gear B, of pitch diameter {diameter_b}, overhangs C at {position_b}
  from O; its tangential force acts to the left and its radial force downwards. What dynamic load rating does each
  bearing need to last {life_hours}, with an application factor of {service_factor}?
given:
  speed: 1500 rpm
  life_hours: 5000 hour
  service_factor: 1.2
  bearing_type: ball
parts:
  - name: shaft
    title: Shaft
    topic: shaft-loads
    layout: [bearing O, gear A tangential up radial right, bearing C, gear B tangential left radial down]
    given:
      tooth_force_a: 1334.466 N
      pressure_angle: 20 deg
      diameter_a: 508 mm
      diameter_b: 203.2 mm
      position_a: 406.4 mm
      position_c: 762 mm
      position_b: 990.6 mm
    find: reactions
  - name: o
    title: Bearing O
    topic: rolling-bearing
    given:
      equivalent_load: shaft.reaction_o
    find: dynamic_rating
  - name: c
    title: Bearing C
    topic: rolling-bearing
    given:
      equivalent_load: shaft.reaction_c
    find: dynamic_rating
vary:
  speed: 1000 to 1800 rpm step 100
  life_hours: 4000 to 8000 hour step 500
  tooth_force_a: 1000 to 1700 N step 50
