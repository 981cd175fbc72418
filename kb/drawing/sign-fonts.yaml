normcheck: 1
kind: table
title: {en: Fonts that show signs in the places of letters, ru: Шрифты со знаками на местах букв}
standard: "ГОСТ 2.304-81"
source: The fonts' own glyphs, as met in real drawings and documents.
trust: single-source
notes:
  - "`font` is a regular expression, searched for in a font's name. Letter case is ignored."
  - "`typed` are codes, written as Windows-1252 characters; `shown` has the sign for each in turn."
  - The readers of files use the built-in table, and not a copy in your own folder.
columns: [font, typed, shown]
rows:
  # AutoCAD's GDT, AMGDT and GENISO, and Inventor's AIGDT
  - [&gdt gdt, 'abcdefghijklm', '∠⊥⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂ']
  - [*gdt, 'nopqrstuvwxyz`~', 'Ø□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧⌲⌳±°']

  # KOMPAS-3D's Symbol_A and Symbol_B
  - [&kompas 'symbol[_ ]?(?:type ?)?[ab](?![a-z])', '=ÄÅÇãäíñ•', '≈·°Ø⟲⇴∓Ø×']
  - [*kompas, &capitals ABCDEFGHIJKLMNOPQRSTUVWXYZ, &greek-capitals ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ]
  - [*kompas, &small abcdefghijklmnopqrstuvwxyz, &greek-small αβχδεφγηιϕκλμνοπθρστυϖωξψζ]

  - [&symbol '^symbol(?: ?(?:mt|ps))?(?:\.ttf|[-,]\w+)?$', *capitals, *greek-capitals]
  - [*symbol, *small, *greek-small]
  - [*symbol, '@^¢£¤¥«¬®¯°±²³´µ¶·¸¹º»¼¾', '≅⊥′≤/∞↔←→↓°±″≥×∝∂•÷≠≡≈…—']
  - [*symbol, "\xAD", '↑']
  - [*symbol, 'ÄÅÆÇÈÎÐÑÒÓÔÕÖ×ÛÞàáåñò', '⊗⊕Ø∩∪∈∠∇®©™∏√·⇔⇒◊⟨∑⟩∫']
