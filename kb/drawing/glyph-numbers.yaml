normcheck: 1
kind: table
title: {en: Glyph numbers of drawing fonts, ru: Номера глифов чертёжных шрифтов}
standard: "ГОСТ 2.304-81"
source: The fonts of real PDF drawings; the rows for any font are the standard TrueType order.
trust: single-source
notes:
  - Used where a PDF names a character only by its glyph's number, and holds no font that tells it.
  - "`font` is how the font's name begins, in small letters with no spaces; `any` is every font."
  - The glyphs from `first` on are the characters of `codes`, in turn.
  - The readers of files use the built-in table, and not a copy in your own folder.
columns: [font, first, codes]
rows:
  - [any, 131, °]
  - [any, 145, Ø]
  - [any, 147, ±]
  - [any, 161, ø]
  - [aigdt, 35, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~']
  - [isocpeur, 110, °]
  - [isocpeur, 142, Ø]
  - [isocpeur, 588, □]
  - [gostcommonitalic, 109, °]
  - [gostcommonitalic, 457, АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя]
  - [gostcommonitalic, 556, №]
  - [gostcommonitalic, 626, Ø]
