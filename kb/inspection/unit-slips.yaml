normcheck: 1
kind: table
title: {en: Deviations that may be in micrometres, ru: "Отклонения, которые могут быть в микрометрах"}
standard: "normcheck"
source: The program's own judgement.
trust: official
notes:
  - Whole deviations with no unit may be in µm if one is `least_um` or more, and so many times what the readings deviate.
columns: [least_um, times_readings]
rows:
  - [5, 100]
