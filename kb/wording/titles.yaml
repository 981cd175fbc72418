normcheck: 1
kind: word-lists
title: {en: "Words that tell a title from a mention", ru: "Слова, отличающие заглавие от упоминания"}
standard: "Practice of writing requirements"
source: The project's own list.
trust: unverified
lists:
  # After one of these, an English name of a document is a mention of it: "Guide to the Quality Manual".
  before-a-mention: [to, of, for, in, the, a, see]
  # A Russian or Ukrainian title opens with one of these forms.
  undeclined-name: [руководство, настанова, декларация, декларація]
