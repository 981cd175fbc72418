normcheck: 1
id: general-tolerances-missing
title:
  en: Free sizes on an ESKD sheet have no general tolerances
  ru: У свободных размеров на листе ЕСКД нет общих допусков
applies_to: untoleranced-sizes
severity: warning
source: {standard: "ГОСТ 2.307-2011"}
when: on_drawing and eskd
require: covered
message:
  en: "sizes with no tolerance ({count}, such as {examples}) and no general-tolerance note"
  ru: "есть размеры без допусков ({count}, например {examples}), но нет записи о неуказанных предельных отклонениях"
help:
  en: "add a requirement such as 'Общие допуски по ГОСТ 30893.1-m'"
  ru: "добавьте техническое требование, например «Общие допуски по ГОСТ 30893.1-m»"
examples:
  pass:
    - {profile: drawing, text: "Сталь 45 ГОСТ 1050-2013\nØ30\nH14, h14, ±IT14/2"}
    - {profile: drawing, text: "Сталь 45 ГОСТ 1050-2013\nØ30h9"}
    - {profile: drawing, text: "Сборочный чертеж ГОСТ 2.109\nØ30"}
    - {profile: drawing, text: "Схема гидравлическая ГОСТ 2.704\nØ30"}
    - {profile: drawing, text: "Болтовое соединение\nБолт по ГОСТ 7798\nØ30"}
    - {profile: drawing, text: "Диаграмма 1 Расход по ГОСТ 8.586\nØ30"}
  fail:
    - {profile: drawing, text: "Шлицевое соединение\nСталь 45 ГОСТ 1050-2013\nØ30"}
    - {profile: drawing, text: "Сталь 45 ГОСТ 1050-2013\nØ30\nØ25h6"}
  unchecked:
    - {profile: drawing, text: "Технические требования\nØ30\nØ25H7/g6"}
