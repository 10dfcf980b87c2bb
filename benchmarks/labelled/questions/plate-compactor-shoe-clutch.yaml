id: labelled/plate-compactor-shoe-clutch
topic: centrifugal-clutch
marks: 7
text: >
  The centrifugal clutch of a plate compactor has {shoes} shoes of {shoe_mass} each, inside a drum of diameter
  {drum_diameter}. The shoes just touch the drum at {engagement_speed}, with their centres of mass {shoe_radius} from
  the axis. The coefficient of friction is {friction}. Find the force of the spring on each shoe, and the torque and
  power that the clutch can transmit at {speed}.
given:
  shoes: 3
  shoe_mass: 0.28 kg
  drum_diameter: 130 mm
  engagement_speed: 1700 rpm
  shoe_radius: 51 mm
  friction: 0.3
  speed: 3000 rpm
find: [spring_force, torque, power]
