normcheck: 1
kind: table
title: {en: Words by which a manual names clauses, ru: "Слова, которыми руководство называет пункты"}
standard: ISO 9001
source: Our own lists, in English, Russian and Ukrainian.
trust: unverified
notes:
  - "`pattern` is a regular expression with no capturing group."
  - "`clause` stands before a number, `and` between two, and `of` between a number and the standard."
  - A sentence that excludes clauses has `requirement`; after `except` come the excluded ones.
invariants:
  - {check: unique, columns: [meaning]}
columns: [meaning, pattern]
rows:
  - [clause, '\b(?:п\.? ?п|пп?|разд)\.|§|\b(?:(?:под|під)?(?:пункт|раздел|розділ)|(?:sub)?clause|section)[^\W\d]{0,3}']
  - [and, 'и|and|та|і']
  - [of, 'of|стандарт[ау]']
  - [except, 'за исключением|за винятком|\bexcept\b']
  - [requirement, 'требовани|вимог|requirement|9001|\b(?:СМК|QMS|clause)']
