id: labelled/band-brake-stops-flywheel
topic: band-brake
marks: 8
text: >
  A simple band brake acts on a drum of diameter {drum_diameter}, with a wrap of {wrap} and a coefficient of friction
  of {friction}. The tight end of the band is anchored at the fulcrum of the lever. The slack end pulls square to the
  lever {band_arm} from the fulcrum, and a hand force of {effort} acts square to it {lever_length} from the fulcrum.
  The drum and its flywheel have a moment of inertia of {inertia} and are coasting at {speed}. Find the tension at the
  tight end, the braking torque and the time taken to stop.
given:
  rotation: slack-end
  drum_diameter: 340 mm
  wrap: 225 deg
  friction: 0.27
  band_arm: 75 mm
  effort: 130 N
  lever_length: 480 mm
  inertia: 38 kg*m^2
  speed: 330 rpm
find: [tight_tension, torque, time]
