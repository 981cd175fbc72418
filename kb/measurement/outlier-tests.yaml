normcheck: 1
kind: table
title: {en: "The samples for which Dixon's test is used", ru: "Выборки, к которым применяют критерий Диксона"}
standard: "Textbook practice"
source: Entered from memory.
trust: unverified
notes:
  - It is the default up to `default_upto` readings, and refused over `most`. Grubbs's test serves the rest.
columns: [test, default_upto, most]
rows:
  - [dixon, 10, 30]
