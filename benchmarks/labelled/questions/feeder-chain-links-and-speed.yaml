id: labelled/feeder-chain-links-and-speed
topic: roller-chain
marks: 6
text: >
  A roller chain of pitch {pitch} drives a feeder. The driving sprocket has {driver_teeth} teeth and turns at
  {driver_speed}, and the driven one has {driven_teeth} teeth. Their centres are to be about {centre_distance} apart.
  Find the speed and the pitch diameter of the driven sprocket, and the number of links, rounded to the nearest even
  number.
given:
  pitch: 15.875 mm
  driver_teeth: 23
  driven_teeth: 57
  driver_speed: 720 rpm
  centre_distance: 620 mm
choose:
  links: nearest even
find: [driven_speed, driven_diameter, links]
