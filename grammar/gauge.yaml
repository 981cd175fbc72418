order: 8
standard: "ГОСТ 24853-81"
kinds:
  gauge: {en: gauge, ru: калибр}

claims: |
  (?i: калибр\ ?-?\ ?(?:пробк|скоб|кольц) | пробка | скоба | (?:plug|snap|ring)\ gauge )

latin: [CLASS]
iso_classes: [CLASS]

terminals:
  PLUG: {en: "'Пробка'", ru: «Пробка»}
  SNAP: {en: "'Скоба'", ru: «Скоба»}
  RING: ~
  CODE: {en: "a code such as 8133-0928", ru: "код (например 8133-0928)"}
  NUMBER: {en: a size, ru: размер}
  CLASS: {en: "a tolerance class such as H8", ru: "поле допуска (например H8)"}
  PURPOSE: ~
  VARIANT: ~
  _DIAMETER: ~

pieces:
  plain: '(?: \ гладк(?:ая|ий|ое) )? \s{1,3} (?: (?:ПР(?:-HE)?|HE) \  )?'
  name: '(?<![\w-]) (?i: (?:калибр\ ?-?\ ?)? (?:пробка|скоба) ) <plain>'
  full_name: '(?<![\w-]) (?i: калибр\ ?-?\ ?(?:пробка|скоба|кольцо) | (?:plug|snap|ring)\ gauge ) <plain>'
  class: '[A-Za-z]{1,2} [0-9]{1,3}'
  size: 'Ø?\ ? [0-9]{1,3} (?:[.,][0-9]{1,3})? \ ? <class>'
  purpose: '(?: \ (?:ПР(?:-HE)?|HE) (?!\w) )?'
  cited: ',? \s{1,3} (?:по\ )? (?:ГОСТ|GOST) \ ? [0-9]{4,5} (?![0-9]) (?:\ ?-\ ?[0-9]{2,4})?'

scan:
  # Other groups of codes are gauges for threads, splines and tapers.
  - pattern: '<name> 81(?:13|18|33|36|40) \ ?-\ ? [0-9]{4} (?:-[0-9])? (?: \ <class> )? <purpose> <cited>'
    needs: '81 (?:13|18|33|36|40)'
    sure: true
  # A plug or a clamp that is a part has a size too, so here the name must say "gauge".
  - pattern: '<full_name> <size> (?![\w/(]) <purpose> (?: <cited> )?'
    needs: ["алибр", "АЛИБР", "auge", "AUGE"]
    not_before: '\s*[(/]'
