id: labelled/derrick-band-brake-design
topic: band-brake
marks: 10
text: >
  A derrick holds a load of {load} on a rope barrel of diameter {hoist_diameter}. A brake drum of diameter
  {drum_diameter} is keyed to the same shaft. A steel band {thickness} thick wraps {wrap} of the drum, with a
  coefficient of friction of {friction}. The tight end of the band is fixed at the fulcrum of the lever, and the slack
  end meets the lever at right angles {band_arm} from the fulcrum. The operator can exert {effort} square to the
  lever, and the band may carry {stress}. Neglect the band's thickness in finding the tensions. Design the brake: give
  the two tensions, the length of the lever from the fulcrum, the width of the band and the greatest pressure on the
  drum.
given:
  load: 9 kN
  hoist_diameter: 320 mm
  drum_diameter: 600 mm
  thickness: 2.5 mm
  wrap: 225 deg
  friction: 0.3
  band_arm: 75 mm
  effort: 220 N
  stress: 60 MPa
  rotation: slack-end
find: [design, lever_length, pressure]
