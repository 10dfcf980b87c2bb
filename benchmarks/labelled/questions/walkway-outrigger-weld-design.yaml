id: labelled/walkway-outrigger-weld-design
topic: eccentric-weld
marks: 10
text: >
  The outrigger of a walkway is a rectangular bar {width} wide and {depth} deep, which stands out horizontally from a
  stanchion and is fillet welded to it on all four sides. A downward load of {load} acts {eccentricity} from the weld.
  Choose a leg size for which the maximum shear stress on the throat, from bending and direct shear together, stays
  within {shear_stress}. Treat the weld as a line.
given:
  width: 60 mm
  depth: 110 mm
  load: 10.5 kN
  eccentricity: 440 mm
  shear_stress: 66 MPa
  pattern: box
  loading: bending
find: design
