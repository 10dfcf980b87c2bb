id: labelled/chain-centres-for-given-links
topic: roller-chain
marks: 6
text: >
  A chain of {links} links, of pitch {pitch}, joins a driving sprocket of {driver_teeth} teeth to a driven sprocket of
  {driven_teeth} teeth. Making no allowance for sag, find the pitch diameter of each sprocket and the distance between
  their centres.
given:
  links: 112
  pitch: 15.875 mm
  driver_teeth: 17
  driven_teeth: 51
find: [driver_diameter, driven_diameter, centre_distance]
