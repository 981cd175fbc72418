order: 30
standard: "ГОСТ 1139-80"
kinds:
  spline: {en: spline, ru: шлицы}

claims: |
  (?: (?i: шлицы | шліци | splines? | shaft | hub | вал | втулка ) :? \ * )?
  (?: [A-Za-z] \ * - \ * [0-9]{1,2} \ * [xX×*•·] \ * [0-9]
    | [0-9]{1,2} \ ? [xX×*•·] \ ? [0-9]{2,3} (?: \ ?[A-Za-z]{1,2}[0-9]{1,2} (?:/[A-Za-z]{1,2}[0-9]{1,2})? )?
      \ ? [xX×*•·] \ ? [0-9]{2,3}
      (?: [^ГIИ]{0,12} [xX×*•·] \ ? [0-9.,]{1,4} \ ? [A-WYZa-wyz]{1,2} [0-9]
        | .{0,40} (?: ГОСТ\ ?1139 | (?:ISO|ИСО)\ ?14 ) (?![0-9]) ) )
  | (?i: шлицы | шліци | splines? ) :? \ * [0-9]{1,2} (?: \ ?[xX×*•·]\ ? [0-9.,]{1,4} ){2,3} $

latin: [CLASS]
iso_classes: [CLASS]

terminals:
  CENTRING: {en: "the centring surface (D, d or b) and a dash", ru: "поверхность центрирования (D, d или b) и тире"}
  INTEGER: {en: the number of teeth, ru: число зубьев}
  NUMBER: {en: a size, ru: размер}
  CLASS: {en: a tolerance class such as H7, ru: поле допуска (например H7)}
  _TIMES: {en: "'×'", ru: «×»}

repairs:
  - {pattern: '^B\ *-', replace: 'b-'}
  - {pattern: '^Д(?=\ *-?\ *[0-9]{1,2}\ ?[xX×*])', replace: D, anywhere: true}
  - {pattern: '^д(?=\ *-?\ *[0-9]{1,2}\ ?[xX×*])', replace: d, anywhere: true}
  - {pattern: '^[бв](?=\ *-?\ *[0-9]{1,2}\ ?[xX×*])', replace: b, anywhere: true}
  - {pattern: '^([Ddb])\ ?(?=[0-9]{1,2}\ ?[xX×*].*[xX×*])', replace: '\1-', anywhere: true}
  - {pattern: '(?<=[A-Z][0-9])\ ?-?([a-wyz]{1,2}[0-9])', replace: '/\1'}

pieces:
  times: '\ ? [xX×*•·] \ ?'
  class: '\ ? [A-WYZa-wyz]{1,2} [0-9]{1,3} (?![0-9])'
  element: '[0-9]{1,3} (?:[.,][0-9]{1,2})? (?: <class> (?: \ ?/? <class> )? )?'
  cited: '(?: \s{1,3} (?:по\ )? (?:ГОСТ|ISO) \ ? (?:1139|6033|14) (?![0-9]) (?:\ ?[-:]\ ?[0-9]{2,4})? )'

scan:
  # With its centring letter it is a spline, and a broken one is reported. D-6×26×30 could be
  # any product's code, so three sizes need a class or the standard.
  - pattern: |
      (?<![\w.,/-]) [Ddb] \ ?-\ ? [0-9]{1,2} <times> <element> <times> <element>
      (?: <times> <element> <cited>? | <cited> | (?<=[A-Za-z][0-9]) )
    sure: true
    needs: ["x", "X", "×", "*", "•", "·"]
  # A capital B, a Russian letter or no dash, with a class on the width to tell it from a product's code.
  - pattern: '(?<![\w.,/-]) (?: [BДдб]\ ?-\ ? | [Ddb] ) [0-9]{1,2} <times> <element> <times> <element> <times> [0-9]{1,2} <class> (?: / <class> )?'
    sure: true
    needs: ["x", "X", "×"]
  - pattern: |
      (?<![\w.,/×*-]) [0-9]{1,2} <times> <element> <times> <element>
      (?: (?: <times> <element> )? \s{1,3} (?:по\ )? (?: ГОСТ\ ?1139 | ISO\ ?14 ) (?![0-9]) (?:\ ?[-:]\ ?[0-9]{2,4})?
        | <times> [0-9]{1,2} (?:[.,]5)? <class> (?: / <class> )? )
    needs: ["x", "X", "×", "*", "•", "·"]
