id: labelled/three-level-miner-life
topic: cumulative-damage
marks: 6
text: >
  A suspension link works at three levels of fully reversed stress. Of all its cycles, {fraction_1} are at a level at
  which it would last {life_1} cycles, {fraction_2} at a level at which it would last {life_2} cycles, and
  {fraction_3} at a level at which it would last {life_3} cycles. By Miner's rule, find its whole life in cycles, and
  in hours at {speed}, with one cycle to each turn of its crank.
given:
  fraction_1: 10 %
  life_1: 40000
  fraction_2: 30 %
  life_2: 180000
  fraction_3: 60 %
  life_3: 750000
  speed: 90 rpm
layout:
  - 3 levels
find: [life, hours]
