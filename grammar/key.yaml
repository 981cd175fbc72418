order: 28
standard: "ГОСТ 23360-78"
kinds:
  key: {en: key, ru: шпонка}

claims: |
  (?i: (?: (?:призматич|сегментн)\w*\  | parallel\  | woodruff\  )? (?: шпонк | key (?![a-z]) ) )
  | [0-9] [^ГG]{2,40} (?:ГОСТ|GOST) \ ? (?: 23360 | 24071 ) (?![0-9])

latin: [CLASS]
iso_classes: [CLASS]

terminals:
  NUMBER: {en: "a size, as in 14×9×70", ru: "размер (например 14×9×70)"}
  CLASS: ~
  _TIMES: {en: "'×'", ru: «×»}

repairs:
  - {pattern: '[xX×]{2}', replace: ×}

pieces:
  word: '(?<!\w) (?i: (?: (?:призматич|сегментн)[а-я]{1,5}\  )? шпонк[а-яіо]{1,2} (?: \ (?:призматич|сегментн)[а-я]{1,5} )? | (?:parallel|woodruff)\ key ) :? \s{1,3}'
  times: '\ ? [xX×*•·] \ ?'
  size: '[0-9]{1,3} (?:[.,][0-9]{1,2})? (?: [a-hjH][0-9]{1,2} )?'
  section: '(?: [0-9]\ ?-\ ? )? <size> <times> <size>'
  year: '(?![0-9]) (?:\ ?-\ ?[0-9]{2,4})?'
  end: '(?! \w | [.,][0-9] | <times> [0-9] )'

scan:
  - pattern: '(?: <word> | \b[Kk]ey\  ) <section> (?: <times> <size> )? ,? \s{1,3} (?:по\ )? (?:ГОСТ|GOST) \ ? [0-9]{4,5} <year>'
    needs: ["ГОСТ", "GOST"]
    sure: true
  # A doubled sign.
  - pattern: '<word> [0-9]{1,2} (?: [xX×]{1,2} [0-9]{1,3} ){1,2} \s{1,3} ГОСТ \ ? (?:23360|24071) <year>'
    needs: ["23360", "24071"]
    sure: true
  - pattern: '(?<![\w.,/×*-]) <section> (?: <times> <size> )? \s{1,3} (?:по\ )? ГОСТ \ ? (?:23360|24071) <year>'
    needs: ["23360", "24071"]
  # Two numbers alone may be a width and a length. Another standard has other sizes.
  - pattern: '(?: <word> | \bKey\  ) <section> <times> <size> <end>'
    needs: ["понк", "ПОНК", "ey ", "EY "]
    not_before: ',?\s*(?:мм\s*)?(?:по\ )?(?:DIN|ISO|ОСТ|ТУ|СТП|BS|GB|JIS|ANSI|PN)'

# A parts list names the group once, "Шпонки по ГОСТ 23360-78", and then gives only the sizes.
group:
  heading: 'шпонк[аи] (?: \s+ (?:призматич|сегментн)\w+ )?'
  word: Шпонка
  item: '(?: [0-9]\ ?-\ ? )? [0-9.,]{1,4} (?: \ ?[xXх×*•·]\ ? [0-9.,]{1,4} ){1,2}'
