normcheck: 1
kind: table
title:
  en: "Types of bearings whose width has other limits than the ring tables give"
  ru: "Типы подшипников, у которых отклонения ширины отличаются от табличных"
standard: "ГОСТ 520-2011"
source: >-
  From memory: angular-contact bearings are often ground to be paired.
trust: unverified
notes:
  - types are those of bearings/types. No limits of width are given for them.
invariants:
  - {check: unique, columns: [type]}
columns: [type]
rows:
  - ["6"]
