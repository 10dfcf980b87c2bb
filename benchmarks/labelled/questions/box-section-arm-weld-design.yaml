id: labelled/box-section-arm-weld-design
topic: eccentric-weld
marks: 10
text: >
  A horizontal arm of rectangular section, {width} wide and {depth} deep, is fillet welded all round to the face of a
  column. It carries a downward load of {load} at {eccentricity} from that face. Treating the weld as a line and
  combining the stresses by the maximum shear stress theory, design the weld for an allowable shear stress of
  {shear_stress} on its throat.
given:
  pattern: box
  loading: bending
  load: 17 kN
  eccentricity: 380 mm
  width: 80 mm
  depth: 140 mm
  shear_stress: 72 MPa
find: design
