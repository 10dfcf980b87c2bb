id: labelled/feeder-arm-goodman-design
topic: fluctuating-stress
marks: 10
text: >
  The arm of a reciprocating feeder is a round cantilever that does not rotate. A transverse force {arm} from its root
  varies between {min_load} and {max_load}, downwards being positive. The fillet at the root has a theoretical stress
  concentration factor of {concentration_factor} and a notch sensitivity of {notch_sensitivity}; apply the fatigue
  notch factor to the alternating stress only. The steel has an ultimate strength of {ultimate_strength} and a
  specimen endurance limit of {specimen_endurance_limit}. Correct this only by a surface factor of {surface_factor}
  and a size factor of {size_factor}. Design the arm for infinite life by Goodman's line with a factor of safety of
  {factor_of_safety}, and state the factor that your chosen diameter gives.
given:
  arm: 260 mm
  min_load: -700 N
  max_load: 1900 N
  concentration_factor: 1.6
  notch_sensitivity: 0.85
  ultimate_strength: 620 MPa
  specimen_endurance_limit: 310 MPa
  surface_factor: 0.8
  size_factor: 0.85
  factor_of_safety: 2
  criterion: goodman
  loading: cantilever
  notch_acts_on: amplitude
find: design
