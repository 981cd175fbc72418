order: 80
standard: "ГОСТ 2.307-2011"

claims: '[0-9]{1,3} (?:[.,][0-9]+)? \ ?°'

terminals:
  ARC: {en: "an angle with its unit, such as 1° or 30'", ru: "угол с единицей (например 1° или 30')"}
  SIGN: {en: a deviation with its sign, ru: отклонение со знаком}
  ZERO: ~
  _BAR: ~

pieces:
  degrees: '[0-9]{1,3} (?:[.,][0-9]{1,4})? \ ?°'
  minutes: '(?: [0-9]{1,2} [''′’] (?!'') (?: [0-9]{1,2} (?: ["″”] | '''' ) )? | [0-9]{1,2} (?: ["″”] | '''' ) )'
  arc: '(?: \.[0-9]{1,4}° | <degrees> (?:\ ?<minutes>)? | <minutes> )'
  # 30°-45° is a range, so a lone minus is not taken.
  angle: |
    (?<![\w.,/×*°+-]) <degrees> (?:\ ?<minutes>)? \ ?
    (?: (?:±|\+/?-) \ ?<arc> | (?: [+-]<arc> | 0°? ) \ ?/\ ? (?: [+-]<arc> | 0°? (?![.,][0-9]) ) | \+<arc> )
    (?! \w | \ [CF]\b | \ ?[=+*/] )

# Degrees alone may be a temperature: it takes a drawing's dimension, the word, or minutes.
scan:
  - pattern: '^\ * (?P<callout> <angle> ) \ *$'
    needs: ["°"]
    roles: [dimension]
    sure: true
  - pattern: '<angle>'
    needs: ["°"]
    after: '\b (?i: (?<!\bв\ ) уг(?:ол|л[аоуеы]\w?) | кут(?:а|ом|и)? | angles? | конус\w* | taper ) \b [^0-9.;=]{1,40}'
    not_before: '\ ?[+-]'
    sure: true
  - pattern: '<angle> (?<=[''′’″])'
    needs: ["°"]
    not_after: '[-=+]\ ?'
    sure: true
