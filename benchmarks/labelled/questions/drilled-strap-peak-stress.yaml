id: labelled/drilled-strap-peak-stress
topic: stress-concentration
marks: 4
text: >
  A strap of a brittle alloy, {width} wide and {thickness} thick, has a central hole of diameter {hole_diameter} and
  carries an axial pull of {load}. The stress concentration factor on the net section is {concentration_factor}, and
  the alloy breaks at {strength}. Find the nominal stress on the net section, the peak stress and the factor of
  safety.
given:
  section: plate-with-hole
  load: 21 kN
  width: 70 mm
  thickness: 10 mm
  hole_diameter: 14 mm
  concentration_factor: 2.5
  strength: 260 MPa
find: [nominal_stress, max_stress, factor_of_safety]
