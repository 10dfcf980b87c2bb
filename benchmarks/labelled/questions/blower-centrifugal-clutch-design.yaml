id: labelled/blower-centrifugal-clutch-design
topic: centrifugal-clutch
marks: 10
text: >
  Design a centrifugal clutch with {shoes} shoes to drive a blower that takes {power} at {speed}. The shoes are to
  touch the drum at {engagement_ratio} of the running speed. The drum has an inside diameter of {drum_diameter}, and a
  shoe in contact has its centre of mass {shoe_radius} from the axis. Each lining subtends {shoe_angle}, has a
  coefficient of friction of {friction} and may bear {pressure} on its curved area. Give the mass, length and width of
  a shoe, and the force of its spring.
given:
  power: 12 kW
  speed: 1150 rpm
  engagement_ratio: 0.7
  shoes: 4
  drum_diameter: 270 mm
  shoe_radius: 110 mm
  friction: 0.27
  shoe_angle: 60 deg
  pressure: 0.12 MPa
find: design
