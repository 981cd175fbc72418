normcheck: 1
id: dimensions-measurable
title:
  en: Dimensions can be compared with the geometry
  ru: Размеры можно сверить с геометрией
applies_to: dimension_geometry
severity: note
source: {standard: normcheck}
require: known
message:
  en: "the dimensions have no measured points, so their figures and closed chains were not checked"
  ru: "у размеров нет измеряемых точек, поэтому размерные числа и замкнутые цепи не проверены"
examples:
  pass:
    - {fact: {known: true}}
  fail:
    - {fact: {known: false}}
  unchecked:
    - {profile: drawing, text: "Ø25h6"}
