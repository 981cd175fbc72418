normcheck: 1
kind: table
title:
  en: "Unified threads: the finest pitch of whole-inch sizes, which tells No. 4 from 4 inches"
  ru: "Резьба унифицированная: самый мелкий шаг целых дюймовых размеров (отличает № 4 от 4 дюймов)"
standard: "ASME B1.1"
source: >-
  Entered from memory of the series of constant pitch.
trust: unverified
notes:
  - A whole number with more threads per inch is a numbered size. 1-32 UN is an inch across, and 1-64 UNC is No. 1.
invariants:
  - {check: grows-down, strict: true, columns: [from_in]}
columns: [from_in, threads_per_inch]
rows:
  - [1, 32]
  - [2, 20]
