id: vtu-18me62-2023/5
topic: bevel-gear
marks: 20
text: >
  Straight bevel gears join two shafts at {shaft_angle} and carry {power} with a speed ratio of {ratio}. The pinion has a
  pitch diameter of {pinion_diameter} and turns at {pinion_speed}. Both wheels are of cast iron, with an allowable static
  stress of {allowable_stress}, and have composite teeth of pressure angle {pressure_angle}. Find the face width and the
  module for strength by the Lewis equation, then check the pair for dynamic load and for wear.
given:
  power: 5 kW
  pinion_speed: 1200 rpm
  pinion_diameter: 80 mm
  ratio: 3.5
  shaft_angle: 90 deg
  material: cast-iron
  allowable_stress: 55 MN/m^2
  tooth_form: composite
  pressure_angle: 14.5 deg
find: design
define:
  velocity_factor: {formula: 5.55/(5.55 + v), holds_in: {v: m/s}, why: See the note.}
choose:
  service_factor: 1
  face_width: 48 mm
  module: 4 mm
  deformation_factor: 139.7 N/mm
  load_stress_factor: 1.0487 MPa
notes:
  - >
    The velocity factor is taken as $5.55/(5.55 + v)$, with $v$ in m/s. For generated teeth, handbooks put the root of
    $v$ in that formula, which gives a larger factor; the value used here errs on the safe side.
  - >
    The face is just under a third of the cone distance. The deformation factor and the load-stress factor are handbook
    values for carefully cut teeth of cast iron.
vary:
  power: 3 to 5.5 kW step 0.25
  pinion_speed: 900 to 1400 rpm step 50
  ratio: [3, 3.5, 4]
  pinion_diameter: [80, 100]
