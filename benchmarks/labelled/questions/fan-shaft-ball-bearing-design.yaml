id: labelled/fan-shaft-ball-bearing-design
topic: rolling-bearing
marks: 8
text: >
  A fan shaft of diameter {shaft_diameter} turns at {speed} and puts a purely radial load of {radial_load} on one of
  its bearings, whose outer ring is fixed. The service factor is {service_factor}, and the life is to be {life_hours}
  at 90 % reliability. Find the dynamic load rating needed, select a deep-groove ball bearing from a catalogue, and
  state the life to be expected of it.
given:
  bearing_type: ball
  shaft_diameter: 45 mm
  radial_load: 2.9 kN
  service_factor: 1.2
  speed: 1200 rpm
  life_hours: 12000 h
find: design
