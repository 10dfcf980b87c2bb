id: labelled/go-kart-centrifugal-clutch
topic: centrifugal-clutch
marks: 6
text: >
  The centrifugal clutch of a go-kart has {shoes} shoes, each of mass {shoe_mass}, inside a drum of diameter
  {drum_diameter}. When a shoe touches the drum, its centre of mass is {shoe_radius} from the axis. The shoes just
  touch at {engagement_speed}, and the coefficient of friction is {friction}. Find the force of the spring on each
  shoe at contact, and the torque and the power that the clutch can transmit at {speed}.
given:
  shoes: 3
  shoe_mass: 0.16 kg
  drum_diameter: 110 mm
  shoe_radius: 43 mm
  engagement_speed: 1900 rpm
  friction: 0.3
  speed: 3300 rpm
find: [spring_force, torque, power]
