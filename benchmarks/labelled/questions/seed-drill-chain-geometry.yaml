id: labelled/seed-drill-chain-geometry
topic: roller-chain
marks: 6
text: >
  The metering shaft of a seed drill is driven by an endless roller chain of {links} links with a pitch of {pitch}.
  The sprockets have {driver_teeth} and {driven_teeth} teeth. Find the pitch diameter of each sprocket and the centre
  distance, making no allowance for sag.
given:
  links: 96
  pitch: 15.875 mm
  driver_teeth: 19
  driven_teeth: 46
find: [driver_diameter, driven_diameter, centre_distance]
