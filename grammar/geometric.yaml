order: 20
standard: "ГОСТ 2.308-2011"
kinds:
  geometric: {en: geometric tolerance, ru: допуск формы и расположения}

claims: |
  \|? \ ? (?: [⏤⎯⏥▱⌭∥⫽‖⊥⟂⏊∠⦟◎⌾⊚⌯≡⌖⊕⯐↗⭧⌰⌒◠⌓] | // | [○◯⭘] (?!\ ?[ØR]\ ?[1-9]) | [-─=═×?] \ ?[|;│] )
  | (?i: (?: (?: допуск\w* | отклонени\w+ | відхил\w* | сумм?арн\w+ | предельн\w+ | граничн\w+ | tolerances?
               | от | від | на | of | on | for | полн\w+ | повн\w+ | total | circular | true | рад[иі]альн\w+
               | radial | торц[ое]в\w+ | осев\w+ | осьов\w+ | axial | face ) \s+ ){0,4}
         (?:не)? (?: прямол | плоскостн | площинн | кругл[оі]ст | цил[иі]ндричн | проф[иі]л\w+\s+п[ро] | паралл?ельн
           | перпендикулярн | наклон | нахил | соосн | співвісн | концентричн | симм?етричн | позиц(?:ионн|ійн)
           | пересечени | перетин | биени | битт | форм\w+\s+задан | straightness | flatness | roundness
           | circularity | cylindricity | longitudinal | parallelism | perpendicularity | squareness | angularity
           | coaxiality | concentricity | symmetry | position | intersection | run[\ -]?out | profile\s+of
           | (?:line|surface)\s+profile ) )

terminals:
  VALUE: &value {en: a tolerance in millimetres, ru: значение допуска в миллиметрах}
  SMALL: *value
  LETTERS: {en: a datum's capital letter, ru: прописная буква базы}
  MAXIMUM: {en: a modifier such as Ⓜ, ru: знак вроде Ⓜ}
  FLATNESS: {en: a kind of tolerance such as flatness, ru: вид допуска (например плоскостности)}
  SIGN_CYLINDRICITY: ~
  SIGN_AXIS_INTERSECTION: ~
  SIGN_SURFACE_PROFILE: ~
  UNKNOWN: ~
  _HYPHEN: ~

repairs:
  - {pattern: '(?<=[|\ ])[±+-](?=[0-9])', replace: ""}
  - {pattern: '(?<=[0-9])\ ?Ø', replace: ""}
  # The datum before the value, as on old ASME drawings.
  - {pattern: '^(.)\|([A-ZА-Я-]{1,3})\|([^|]*[0-9][^|]*)$', replace: '\1|\3|\2'}

pieces:
  # Signs that mean nothing else, and signs that mathematics and prose use too.
  own_sign: '[⏤⏥⌭⌯⌖⌰⌓⯐⏊]'
  shared_sign: '(?: [⎯▱○◯∥⫽⊥⟂∠◎⌾⊚↗⌒] | // )'
  zone: '(?: (?: (?:[Сс]фера\ ?|S)? [ØR] | T (?:/2)? ) \ ? )'
  value: '(?: [0-9]{1,3} (?:[.,][0-9]{1,6})? | [.,][0-9]{1,6} ) (?![0-9]|[.,][0-9])'
  extent: 'Ø? [0-9]{1,5} (?:[.,][0-9]{1,4})? (?:\ ?[xX×]\ ?[0-9]{1,5}(?:[.,][0-9]{1,4})?)?'
  modifiers: |
    (?: \ ? (?: [ⓂⓁⓈⒻⓉⓇ]\ufe0f? | \([MLS]\) | (?:[ⓅⓊ]|\([PU]\)|UZ[+-]?) <value>? | CZ\b ) | (?<=[0-9])[ML]\b
      | \ [MLml] (?= \ ?[|│] | \ *$ | [.,;](?:\ |$) | \ [A-EБГД]\b ) ){0,4}
  amount: '<zone>? <value> (?:\ ?(?:мм|mm|in)\b)? (?:\ ?/\ ?<extent>)? <modifiers>'
  letters: '[A-ZА-ЯЄІЇ]{1,2} [0-9]? (?!\w) <modifiers>'
  datum: '<letters> (?: -<letters> ){0,3}'
  bar: '\ ?[|│;]\ ?'
  cells: '<bar> <amount> (?: <bar> (?=[^|;\n]{1,12}/) <amount> )? (?: <bar> <datum> ){0,5}'
  # After a space, a capital that opens a sentence or another callout is no datum.
  spaced: '(?: \ (?![A-Z][0-9]) <datum> (?! \ (?!at\ [ML]MC)[a-zа-яії] | \ ?= ) ){0,4}'
  lead: |
    (?: (?: сумм?арн\w+\s+ | предельн\w+\s+ )? (?: допуск\w{0,2} | отклонени[ея] | відхил(?:ення)? | tolerance )
        \s+ (?: (?:от|від|на|of|on|for) \s+ )? )
  beat: |
    (?: (?: полн\w+ | повн\w+ | total | circular ) \s+ )?
    (?: (?: рад[иі]альн\w+ | radial | торц[ое]в\w+ | осев\w+ | осьов\w+ | axial | face ) \s+ )?
    (?: биени[ея] | биття | run[\ -]?out )
  kind: |
    (?: (?:не)? (?: прямол(?:инейн|інійн) | плоскостн | площинн | кругл | цил[иі]ндричн | паралл?ельн
          | перпендикулярн | соосн | співвісн | концентричн | симм?етричн ) [оі]ст[ьиі]
      | <beat> | позиц(?:ионный|ійний) \s+ допуск | straightness | flatness | roundness | circularity
      | cylindricity | parallelism | perpendicularity | squareness | angularity | coaxiality | concentricity
      | true\ position | position (?=\ (?:of\ )?Ø\ ?0[.,]) | (?: position(?:al)? | symmetry | (?:line|surface)\ profile ) \ tolerance
      | profile\ of\ a\ (?:line|surface) | intersection\ of\ axes )
  kind_after_lead: |
    (?: наклона | нахилу | (?:пересечения|перетину) \s+ осей | форм[ыи] \s+ заданн?о\w+ \s+ (?:проф|поверхн)\w+
      | проф[иі]л[яю] \s+ (?: продольного\s+сечения | поз?довжнього\s+пере\w+ ) | position | symmetry )
  # The rest of one sentence, which is no formula and no report of a measurement.
  between: |
    (?: (?! \b (?: состав[ил] | зазор | толщин | товщин | прокладк | measured | was\b | gap | shim | thick | <kind> ) )
        [^.;=|±+\t]
      | (?<=\b(?:отв|пов|отн|поз))\. | (?<=[0-9])\.(?=[0-9]) | (?<=и\ )<kind> | (?<=та\ )<kind> | (?<=and\ )<kind> ){0,160}?
  small: |
    (?<![0-9.,/]) (?<![0-9]-)
    (?: 0[.,][0-9]{1,4} (?: \ ?(?:мм|mm)\b | (?= \ *(?:$|[.;,](?![0-9])|[\n(Ⓜ/]|(?:на|относительно|to|relative)\ |(?-i:(?:[A-Z]|[ML]MC)\b)) ) )
      | [0-9]{1,3} (?:[.,][0-9])? \ ?(?:мкм|[µμ]m)\b
      | [1-9] (?:[.,][0-9])? \ ?(?:мм|mm) (?= \ *(?:$|[.;(\n]|на\ ) ) )
  portion: |
    (?: \s* (?: / | (?:на|per|over) \s+ (?: (?:длине|довжині|площади|площі|участке|any|a\ length\ of) \s+ )? )
        (?: <extent> (?: \ ?(?:мм|mm)\b | (?! [0-9] | \ ?(?!относ|відн|rel|to)[^\W\d_] ) )
          | (?:1\ )?(?:м|m|метр|metre)\b ) )
  datum_words: |
    (?: ,?\s+ (?: относительно | відносно | relative\ to | with\ respect\ to | to | w\.?r\.?t\.? )
      | \.?\s+ База\b \s* -? )
    (?: \s+ [^\W\d_]{3,}\b | \s+ (?:of|и|and)\b ){0,5}
    (?-i: \s+ <datum> (?: (?:,\s*|\s+(?:и|та|i|and)\s+|\s) <datum> (?!\ [a-zа-я]{3}) ){0,2} )?
  tail: |
    <portion>?
    (?: \s+ (?: на\ вс[еі]й\ (?:длине|довжині|поверхности) | overall ) )?
    (?: ,?\s+ (?:и|та|i|and) \s+ (?:не\ более\ )? <small> <portion> )?
    (?: \ ?[ⓂⓁ] | \s*[(,]\ ?(?:допуск\ )?(?:зависим|залежн|dependent)\w*(?:\ допуск|\ tolerance)?\)? | \ (?:at\ )?[ML]MC\b )?
    (?: <datum_words> | (?-i:<spaced>) ) (?: \ (?:at\ )?[ML]MC\b )?

scan:
  # What a reader knows to be a frame is one, and a broken one is reported.
  - pattern: '\S.*\S'
    roles: [frame]
    sure: true
  - pattern: '(?: <own_sign> | (?<![\w:/]) <shared_sign> | ⊕ ) (?:<own_sign>|[=○])? <cells>'
    needs: ["|", ";", "│"]
    sure: true
  # These signs open cells of tables too, so only a frame with no spaces counts.
  - pattern: '(?<![^\s:]) [-=×?] \| (?=<zone>|0[.,]) <amount> (?: \| <datum> ){0,5} (?![|\w])'
    needs: ["|"]
  - pattern: '<shared_sign>? <own_sign> \ {0,2} <amount> <spaced>'
    needs: [⏤, ⏥, ⌭, ⌯, ⌖, ⌰, ⌓, ⯐, ⏊]
    sure: true
  - pattern: '(?<![\w:/]) (?!//) <shared_sign> \ {0,2} (?= <zone>? 0[.,][0-9] ) <amount> (?!\ ?[°%]|\ [a-zа-я]) <spaced>'
    not_after: '[A-Za-z0-9]\ '
    needs: [⎯, ▱, ○, ◯, ∥, ⫽, ⊥, ⟂, ∠, ◎, ⌾, ⊚, ↗, ⌒]
  - pattern: '<own_sign> \ ?\| (?: [\w|±+/×ⓂⓁ-] | [.,](?=[0-9]) ){1,40} (?<![|/_-])'
    needs: ["|"]
    sure: true
  - pattern: '(?i: \b (?=[^\W\d]) (?: <lead> (?:<kind>|<kind_after_lead>) | <kind> (?<!ст[иі]) (?<!биения) ) \b <between> <small> <tail> )'
    needs: ["0,", "0.", мм, mm, мкм, µm, μm, ММ, MM]
  # A tolerance of form or orientation is the width of a zone, and has no ±.
  - pattern: '(?i: \b допуск \s+ (?!позиц) <kind> \b (?: (?!\b(?:при|зазор|размер)) [^0-9.,;=±\n] ){1,60} ± \ ?0[.,][0-9]{1,4} (?:\ ?мм\b)? ) (?!\ ?[°%0-9])'
    needs: ["±"]
    sure: true
