normcheck: 1
kind: table
title:
  en: "The shortest screws, which tell a length (M3×5) from a pitch (M8×1)"
  ru: "Самые короткие винты: по ним длину (M3×5) отличают от шага (M8×1)"
standard: "Catalogues of set screws"
source: >-
  Entered from memory: no screw is under 2 mm long, and set screws start at about 0.6 d or three
  coarse pitches.
trust: unverified
notes:
  - A lone figure after × is a length if it is `least_mm` or more and reaches either other bound.
  - One over the coarsest pitch of the metric tables is a length in any case.
columns: [least_mm, diameters, coarse_pitches]
rows:
  - [2, 0.6, 3]
