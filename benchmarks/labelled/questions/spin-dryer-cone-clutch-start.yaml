id: labelled/spin-dryer-cone-clutch-start
topic: cone-clutch
marks: 7
text: >
  A cone clutch of mean diameter {mean_diameter}, whose face makes {face_angle} with the axis, is held in by an axial
  force of {axial_force}. The coefficient of friction is {friction}. It starts an unloaded drum of moment of inertia
  {inertia} from rest, while the driving shaft keeps a speed of {speed}. Assuming uniform wear, find the friction
  torque, the time taken to reach full speed and the energy lost in slipping.
given:
  mean_diameter: 150 mm
  face_angle: 14 deg
  axial_force: 320 N
  friction: 0.25
  inertia: 1.1 kg*m^2
  speed: 840 rpm
find: [torque, time, energy]
