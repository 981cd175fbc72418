order: 10
standard: "ISO 2768-1:1989"
kinds:
  general-tolerance: {en: general tolerances, ru: общие допуски}

claims: |
  (?: [0-9]{1,2} [.)、]? \ ? )?
  (?i: неуказанн | незазначен | невказан | (?:общие|загальні) \s+ допуск | general \s+ tol | unspecified | untoleranced
     | allgemeintol | (?:предельные\s+отклонения|граничні\s+відхил\w*) \s+ р[ао]зм | tolerances?\b.*(?:2768|7168) | toleran(?:ces|zen):?\s+linear | 未[注标]
     | (?: отв\w*\.? | вал\w* | holes? | shafts? ) [\s:-]+ (?:по\s+)? [+-]?[Hht]\ ?[0-9]{1,2} [,;] )
  | [^0-9]{2,24} (?: 2768 | 30893 | 1804 | 1184 | 7168 ) (?![0-9]) [-0-9.:\ ]{0,12} ,?\ ? \(?
    (?: [A-Za-zм] [A-Za-zКН]{0,2} (?![^\W\d]|\ [0-9]) (?<!ISO) | [±+] | (?i: клас | class | tolerance\ class | fine | medium | coarse | very ) )
  | [0-9]{1,2} [.)]? \  H1[0-8] [,;] \ ?h
  | [A-Za-z]{1,2} \ ?[0-9]{1,2} \s* (?: [,;] \s* [A-Za-z±+] | \s [Hh] [0-9]{1,2} [,;\s]+ [±+] )
  | (?:±|\+/?-|\+) \ * (?:0[.,]5\ ?)? \(? (?:[IJ1l]T|t) | IT\ ?[0-9]{1,2}\ ?/

latin: [FIELD, CLASSES, SHARE]
iso_classes: [FIELD]

terminals:
  FIELD: {en: a field such as H14, ru: поле допуска (например H14)}
  SHARE: {en: a term such as ±IT14/2, ru: запись вида ±IT14/2}
  _ISSUER: {en: a standard such as ISO 2768-m, ru: стандарт (например ГОСТ 30893.1-m)}
  CODE: {en: the number of a standard on general tolerances, ru: номер стандарта на общие допуски}
  CLASSES: {en: a class such as m or mK, ru: класс точности (например m или mK)}

repairs:
  - {pattern: '(?<=30893) [,\ ]? (?=[12]\ ?-\ ?[A-Za-z])', replace: .}
  - {pattern: '(IT\ ?[0-9]{1,2})\ ?/\ ?[0-9]*$', replace: '\1/2'}
  - {pattern: '([0-9]{2})([,;]\s*±\ ?IT)(?:/2)?$', replace: '\1\2\1/2'}

pieces:
  lead: |
    (?i: (?: неуказанн\w+ | незазначен\w+ | невказан\w+ ) \s+ (?: (?:пред(?:ельн\w+|\.)|граничн\w+) \s* )?
         (?: откл(?:онени\w+|\.) | відхил\w* | допуск\w* )
       | (?:общие|загальні) \s+ допуски | (?:general|unspecified) \s+ tolerances? | allgemeintoleranz(?:en)? )
  # Words of the same sentence, with no figures.
  words: '(?: [^\W\d_] | [-\s,:()√∇▽] | (?<=\b(?:отв|ост|вал))\. ){0,120}?'
  issuer: '(?i: (?: (?:DIN|EN|BS|NF|SS|SN|UNI|UNE|PN|ČSN|ÖNORM|ДСТУ|DSTU|СТБ|ГОСТ(?:\ ?P)?|GOST(?:\ R)?) [\ -]* ){0,3} )'
  year: '(?: \ ?[-:]\ ?(?:19|20)[0-9]{2} (?![0-9]) | -[0-9]{2} (?![0-9]) )?'
  standard: |
    (?: <issuer> (?: (?:ISO|ИСО|DIN) [\ -]? 2768 (?:-[12](?![0-9]))? | (?:ГОСТ|GOST) \ ? 30893 (?: \.[12] | (?![0-9]) ) | DIN\ ?7168 )
      | GB\ ?/?\ ?T? \ ? (?:1804|1184) ) <year>
  classless: '(?: ГОСТ\ ?(?:25670|25069) | ОСТ\ ?1\ ?00022 | ISO\ ?22081 ) <year>'
  classes: |
    (?: (?: \ ?-\ ? | ,?\ (?i:(?:class|класс(?:\ точности)?|клас)\ )? ) (?i: fine | medium | (?:very\ )?coarse )
      | (?: -(?:sg|[A-Za-zм]) (?:-?[A-DF-Za-zКН])?
          | (?: \ ?-\ ? | ,?\ (?i:(?:tolerance\ )?class|класс(?:\ точности)?|клас)\ ) (?: [a-zм] [A-ZКН]? | [A-Z]{1,2} )
          | \ ? (?: [fmcv]\ ?[HKL] | [fm] ) ) (?:(?:19|20)[0-9]{2})? (?:-E)? )
    (?! [A-Za-zА-Яа-я0-9] )
  half: '(?: \ ?/\ ?2 | \ 2(?![0-9]|[.)]\ ?\w) )'
  share: '(?: (?:±|\+/?-|\+|-) \ {0,2} )? (?:0[.,]5\ ?)? (?: \( (?:IT|t)[0-9]{1,2} <half>? \) | (?:[IJ1l]T\ ?[0-9]{1,2}|t\ ?[0-9₁₂₃₄]) | (?<=±)IT\b ) <half>? (?![0-9])'
  field: '(?<!\w) (?:[Jj][Ss]|[A-Za-z]) \ ?[0-9]{1,2} (?!\w|[.,][0-9]|\ ?/)'
  feature: |
    (?i: (?:для\s+)? (?: отв(?:ерстий|орів|\.) | вал(?:ов|ів|\.) | ост(?:альных|\.) | прочих | інших | решти
       | охватыва\w+ | holes | shafts | others? ) (?:\s+(?:размеров|розмірів|sizes|dimensions))? [\s:]* (?:-\s+)? (?:по\s+)? )
  gap: '(?: \s*[,;]\s* | \s+(?:(?:и|та|and)\s+)? )'
  term: '(?: <feature>? (?: <share> | <field> ) )'
  # Without a comma, only a term that cannot be another callout goes on with the note.
  next: '(?: \s*[,;]\s* <term> | <gap> (?= <feature> | [Hh]\ ?[0-9] | [±+] ) <term> )'
  cited: '(?: \s+ (?:по|за|per|to) \s+ (?: <standard> <classes>? | <classless> ) )?'
  grade: '[0-9]{1,2} (?:-?[а-я]{1,2})? \ ? (?i: квал[иі]тет\w* | кв\b\.? )'
  figure: '(?:±|\+/?-) \ ? [0-9] (?:[.,][0-9]{1,4})? (?![0-9]|[.,][0-9]|\ ?°) (?:\ ?(?:мм|mm))?'

scan:
  - pattern: |
      \b <lead> <words>
      (?: (?: <standard> <classes>? | <classless> ) (?: [\s:,-]{1,4} (?=<feature>|[Hh±+]) <term> <next>{0,3} )?
        | (?= <feature> | <share> | [Hh] | [Jj][Ss] ) <term> <next>{0,3} <cited> | <grade> <cited> | <figure> )
    needs: [еуказанн, ЕУКАЗАНН, езазначен, евказан, опуски, ОПУСКИ, olerance, OLERANCE, oleranz]
    sure: true
  - pattern: '(?<![A-Za-zА-Яа-я0-9]) <standard> (?: <classes> | (?=:\s*[H±+]) ) (?: :\s* <term> <next>{0,3} )?'
    needs: ["2768", "30893", "1804", "1184", "7168"]
    sure: true
  # A class after the words and a number that is no such standard: the number is mistyped.
  - pattern: '\b <lead> <words> (?!<standard>) (?:ГОСТ|ISO) \ ? [0-9]{3,6} (?:\.[0-9])? <year> \ ?-\ ? [fmcv][HKL]? (?!\w)'
    needs: [еуказанн, опуски, olerance]
    sure: true
  # The same note in classes of the ОСТ system: А7, В7, СМ7.
  - pattern: '\b <lead> <words> [AB][5-9] (?: <gap> <feature>? (?:[AB]|CM)[5-9] ){0,2} (?!\w)'
    needs: [еуказанн, ЕУКАЗАНН]
    sure: true
    only: ost
  # A title block's field.
  - pattern: '\b (?i: toleran(?:ces|zen) :? \s+ linear ) :? \s* <figure>'
    needs: [LINEAR, inear]
  # With no words to announce it, a list of fields is a note only if it has IT or t, or is coarse.
  - pattern: |
      (?: (?<!\w) <feature>? (?: [Hh]\ ?[0-9]{1,2} | \+\ ?t[0-9] ) <next> (?= <gap> <feature>? <share> ) <next>
        | (?<![\w/]) (?<![0-9]\ ) <feature>? H1[2-8] (?= <gap> <feature>? h1[2-8] ) <next>{1,2}
        | (?<![0-9]) (?:±|\+/?-) \ ? (?: IT\ ?1[2-8] | t[1-4₁₂₃₄] ) \ ?/\ ?2 (?![0-9]) ) <cited>
    needs: [IT, JT, 1T, t1, t2, t3, t4, t5, h1, ±t]
    sure: true
