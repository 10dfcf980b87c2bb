id: labelled/autoclave-girth-seam-design
topic: circumferential-joint
marks: 12
text: >
  The shell of an autoclave has an inside diameter of {shell_diameter}, is {plate_thickness} thick and holds a gauge
  pressure of {pressure}. Design the riveted lap seam that holds its end on, with zig-zag rows and a tearing
  efficiency of about {efficiency}. Start from Unwin's formula, and take the rivets to fill their holes and to carry
  {shear_stress} in single shear. Give the size and number of the rivets, their pitch, the number of rows, the
  distance between the rows and the overlap of the plates.
given:
  shell_diameter: 1350 mm
  plate_thickness: 17 mm
  pressure: 2 MPa
  efficiency: 62 %
  shear_stress: 52 MPa
find: design
