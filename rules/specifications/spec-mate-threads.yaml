normcheck: 1
id: spec-mate-threads
title:
  en: "Mating threads do not match"
  ru: "Сопрягаемые резьбы не совпадают"
applies_to: spec-mate
severity: error
source: {standard: "ГОСТ 11708-82"}
when: kind == "thread"
require: not differences
message:
  en: "{first} ({first_callout}) and {second} ({second_callout}) differ in {differences}"
  ru: "{first} ({first_callout}) и {second} ({second_callout}) не совпадают: {differences}"
examples:
  pass:
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: M12-6H, mates_with: b}
          - {name: b, thread: M12×1.75-6g}
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: G1/2-A, mates_with: b}
          - {name: b, thread: R1/2}
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: K1/2, mates_with: b}
          - {name: b, thread: 1/2 NPT}
  fail:
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: 1/2 NPT, mates_with: b}
          - {name: b, thread: 3/4 NPT}
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: M12-6H, mates_with: b}
          - {name: b, thread: M12×1.25-6g}
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: M12-6H, mates_with: b}
          - {name: b, thread: M12-6g-LH}
    - file: part.yaml
      text: |
        normcheck: 1
        kind: part
        features:
          - {name: a, thread: M20×2-6H, mates_with: b}
          - {name: b, thread: Tr20×2-7e}
