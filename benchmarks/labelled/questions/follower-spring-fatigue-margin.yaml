id: labelled/follower-spring-fatigue-margin
topic: spring-fatigue
marks: 10
text: >
  The spring of a cam follower is wound from wire of diameter {wire_diameter} on a mean diameter of {mean_diameter}.
  Its load varies between {min_load} and {load}. The wire yields in shear at {shear_strength}, and its endurance limit
  in shear, for a stress that rises from zero to a peak, is {endurance_limit}. Apply the direct shear factor 1 + 0.5/C
  to the mean stress and Wahl's factor to the amplitude, where C is the spring index. Find the mean shear stress, the
  shear stress amplitude and the factor of safety by the modified Soderberg line.
given:
  wire_diameter: 5 mm
  mean_diameter: 35 mm
  min_load: 180 N
  load: 420 N
  shear_strength: 690 MPa
  endurance_limit: 360 MPa
find: [mean_stress, stress_amplitude, factor_of_safety]
