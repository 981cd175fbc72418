normcheck: 1
kind: table
title: {en: Readings that are taken for slips, ru: "Показания, принимаемые за описки"}
standard: "normcheck"
source: The program's own judgement.
trust: official
notes:
  - A reading this far out is a slip of the pen or a deviation. It is named, and scraps no part.
  - Between two limits it must be both so many tolerances and such a share of the size out.
columns: [tolerances, share_of_size, times_lone_limit]
rows:
  - [20, 0.25, 100]
