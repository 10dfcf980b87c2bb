id: labelled/centrifugal-shoe-mass-needed
topic: centrifugal-clutch
marks: 7
text: >
  A centrifugal clutch with {shoes} shoes must transmit {power} at {speed}. The shoes first touch the drum at
  {engagement_speed}. The drum has an inside diameter of {drum_diameter}, and the centre of mass of a shoe that
  touches it is {shoe_radius} from the axis. Between lining and drum the friction coefficient is {friction}. Find the
  torque, the mass that each shoe needs and the force in each spring while the shoes touch the drum.
given:
  shoes: 3
  power: 8 kW
  speed: 1400 rpm
  engagement_speed: 1000 rpm
  drum_diameter: 240 mm
  shoe_radius: 98 mm
  friction: 0.28
find: [torque, shoe_mass, spring_force]
