id: labelled/welded-bracket-in-torsion
topic: eccentric-weld
marks: 12
text: >
  A plate is lapped on a column and held by two horizontal fillet welds, each {width} long, one {depth} above the
  other. A vertical load of {load} acts in the plane of the welds, {eccentricity} from their centroid. Treating the
  welds as lines, find the greatest resultant force per unit length of weld, and the least throat and leg for an
  allowable shear stress of {shear_stress}.
given:
  width: 90 mm
  depth: 120 mm
  load: 22 kN
  eccentricity: 180 mm
  shear_stress: 85 MPa
  pattern: two-horizontal
  loading: torsion
find: [load_per_length, throat, leg]
