normcheck: 1
id: spec-mate-thread-sides
title:
  en: "Threads of two systems mate the wrong way round"
  ru: "Резьбы разных видов сопряжены не теми сторонами"
applies_to: spec-mixed-threads
severity: warning
source: {tables: [threads/mating-systems]}
require: is_listed
message:
  en: "no joint is provided for an external {external} in an internal {internal}"
  ru: "соединение наружной резьбы {external} с внутренней {internal} не предусмотрено"
help:
  en: "these kinds go together when the {internal_system} thread is external and the {external_system} one internal"
  ru: "эти резьбы соединяют, когда {internal_system} — наружная, а {external_system} — внутренняя"
examples:
  pass:
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: R1/2, mates_with: b}
          - {name: b, thread: G1/2-A}
  fail:
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: G1/2-A, mates_with: b}
          - {name: b, thread: Rc1/2}
