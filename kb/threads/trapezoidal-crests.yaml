normcheck: 1
kind: table
title:
  en: "Trapezoidal threads: the grade of the crest diameter where the designation states none"
  ru: "Резьба трапецеидальная: степень точности диаметров d и D1, не указываемая в обозначении"
standard: "ГОСТ 9562-81"
clause: "п. 2.1, табл. 3"
source: >-
  A scan of the standard in ParkhomenkoDV/gear. D1 has one grade; of the two grades of d, only
  the coarser is written.
trust: single-source
invariants:
  - {check: unique, columns: [side]}
columns: [side, grade]
rows:
  - [internal, 4]
  - [external, 4]
