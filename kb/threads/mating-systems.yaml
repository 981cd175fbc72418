normcheck: 1
kind: table
title:
  en: "Threads of two systems that are made to go together"
  ru: "Резьбы разных видов, образующие соединение"
standard: "ГОСТ 6211-81"
source: >-
  The scope of ГОСТ 6211-81, in one scan, names an external taper thread in an internal parallel
  one of the ГОСТ 6357 profile. That K (ГОСТ 6111) goes with NPT is entered from memory.
trust: single-source
notes:
  - Threads of one system always go together; R, Rc and Rp are all `taper-pipe`, and G is `pipe`.
invariants:
  - {check: unique, columns: [internal, external]}
columns: [internal, external, trust]
rows:
  - [pipe, taper-pipe, ~]
  - [inch-taper, npt, unverified]
  - [npt, inch-taper, unverified]
