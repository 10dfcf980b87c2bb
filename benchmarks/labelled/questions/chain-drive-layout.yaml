id: labelled/chain-drive-layout
topic: roller-chain
marks: 8
text: >
  A roller chain of pitch {pitch} joins a sprocket of {driver_teeth} teeth, which turns at {driver_speed}, to one of
  {driven_teeth} teeth. The centres are to be about {centre_distance} apart. Find the pitch diameters of the
  sprockets, the mean speed of the chain, the number of links to the nearest even number, and the exact centre
  distance that those links give.
given:
  pitch: 19.05 mm
  driver_teeth: 19
  driver_speed: 720 rpm
  driven_teeth: 53
  centre_distance: 700 mm
choose:
  links: nearest even
find: [driver_diameter, driven_diameter, velocity, links, actual_centre_distance]
