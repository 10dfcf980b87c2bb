id: labelled/angle-to-gusset-weld-design
topic: unsymmetrical-weld
marks: 8
text: >
  An angle tie carries {load} along its centroidal axis. Its connected leg is {width} wide, and the axis is
  {heel_distance} from the heel. Design the two side fillet welds, of leg {leg}, that join it to a gusset along the
  heel and the toe without any eccentricity. The allowable shear stress on the throat is {shear_stress}. Give the
  effective length of each weld, and the length to be laid with {allowance} added to each for starting and stopping.
given:
  load: 165 kN
  width: 125 mm
  heel_distance: 41 mm
  leg: 8 mm
  shear_stress: 78 MPa
  allowance: 10 mm
find: [design, heel_run, toe_run]
