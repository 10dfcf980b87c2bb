id: labelled/pallet-stop-spring-rating
topic: helical-spring
marks: 7
text: >
  The compression spring of a pallet stop has {active_coils} active coils of {wire_diameter} wire, wound to a mean
  diameter of {mean_diameter}. The modulus of rigidity is {shear_modulus}. The shear stress, with Wahl's factor, must
  not exceed {shear_stress}. Find Wahl's factor, the greatest load, the deflection under that load and the energy then
  stored.
given:
  active_coils: 9
  wire_diameter: 7 mm
  mean_diameter: 56 mm
  shear_modulus: 81 GPa
  shear_stress: 480 MPa
find: [wahl_factor, load, deflection, energy]
