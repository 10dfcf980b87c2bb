id: labelled/muff-sleeve-and-key-stresses
topic: sleeve-coupling
marks: 6
text: >
  Two shafts of diameter {shaft_diameter} are joined by a cast iron muff of outside diameter {sleeve_diameter}, and
  carry {power} at {speed}. Each shaft drives through a key {key_width} wide and {key_height} high, which is
  {key_length} long in that shaft and is sunk to half its height. Neglecting the keyway in the muff, find the torque,
  the greatest shear stress in the muff, and the shear and crushing stresses in a key.
given:
  shaft_diameter: 50 mm
  sleeve_diameter: 112 mm
  power: 21 kW
  speed: 260 rpm
  key_width: 14 mm
  key_height: 9 mm
  key_length: 88 mm
find: [torque, sleeve_shear_stress, key_shear_stress, crushing_stress]
