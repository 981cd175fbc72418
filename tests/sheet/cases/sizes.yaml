free-sizes:
  says: Sizes with no tolerance take the general one.
  drawn: [{dimension: "40"}, {dimension: "12,5"}, {dimension: Ø8}]
  read: ["40", "12.5", Ø8]
  planned: [39.7…40.3, 12.3…12.7, 7.8…8.2]

classes:
  says: A class gives the limits, whether it is typed after the figure or is the style's suffix.
  drawn: [{dimension: Ø25H7}, {dimension: Ø40k6, made_by: suffix}, {dimension: 12N9, made_by: typing}]
  read: [Ø25H7, Ø40k6, 12N9]
  planned: [25…25.021, 40.002…40.018, 11.957…12]

class-undefined:
  says: A faulty class is an error and is not planned.
  drawn: [{dimension: Ø20t6}]
  read: [Ø20t6]
  findings: [class-undefined-for-size]
  not_planned: [Ø20t6]

symmetric:
  says: Equal deviations are written with ±.
  drawn: [{dimension: "50±0,1"}]
  read: [50±0.1]
  planned: [49.9…50.1]

count-of-holes:
  says: A count before a diameter is no size.
  drawn: [{dimension: 4X Ø9H12}]
  read: [4×Ø9H12]
  planned: [9…9.15]

repeated-digits:
  says: A digit that is written twice is read twice, at any slant.
  drawn: [{diameter: Ø55h7, turn: 35}, {radius: R100, turn: 20}, {diameter: Ø22, turn: -50}]
  read: [Ø55h7, R100, Ø22]
  planned: [54.97…55, 99.7…100.3, 21.8…22.2]

upright:
  says: A size that reads from the right of the sheet.
  drawn: [{dimension: Ø30f7, turn: 90}, {dimension: "18", turn: 90}]
  read: [Ø30f7, "18"]
  planned: [29.959…29.98, 17.8…18.2]

boxed:
  says: A size in a box is theoretically exact, so it gets no general tolerance.
  drawn: [{dimension: "25", boxed: true}, {dimension: "60"}]
  read: ["[25]", "60"]
  planned: [59.7…60.3]
  not_planned: ["[25]"]

boxed-upright:
  says: The box turns with its size.
  drawn: [{dimension: Ø36, boxed: true, turn: 90}]
  read: ["[Ø36]"]
  not_planned: ["[Ø36]"]

reference:
  says: A size in brackets is for reference.
  drawn: [{dimension: (45)}]
  read: [45*]
  not_planned: [(45)]

chamfer:
  says: A chamfer takes the tolerance of broken edges.
  drawn: [{dimension: 2×45°}]
  read: [2×45°]
  planned: [1.8…2.2]

angles:
  says: An angle with a tolerance is planned in degrees; one without is listed.
  drawn: [{angle: 60°±1°}, {angle: 120°}]
  read: [60°±1°]
  planned: [59…61 deg]
  not_planned: [120°]

threads:
  says: A thread is read on a dimension and on a leader.
  drawn: [{dimension: "M20×1,5-6g"}, {leader: M8-6H}]
  read: [M20×1.5-6g, M8-6H]
  planned: ["M20×1,5-6g", 19.732…19.968, M8-6H, 6.647…6.912]

signs-as-lines:
  says: Ø, ±, □, × and ° are read where a program draws them as lines.
  signs_as_lines: Ø±□×°
  drawn: [{dimension: Ø30k6}, {dimension: "70±0,2"}, {dimension: □14h11}, {dimension: 3×45°}]
  read: [Ø30k6, 70±0.2, □14h11, 3×45°]
  planned: [30.002…30.015, 69.8…70.2, 13.89…14, 2.8…3.2]

signs-as-lines-turned:
  says: A drawn Ø turns with its figure.
  signs_as_lines: Ø
  drawn: [{dimension: Ø32H8, turn: 90}, {diameter: Ø28H7, turn: 40}]
  read: [Ø32H8, Ø28H7]
  planned: [32…32.039, 28…28.021]

thread-with-drawn-cross:
  says: A fine thread keeps its pitch where the cross is drawn.
  signs_as_lines: ×
  drawn: [{dimension: M20×1.5-6g}]
  read: [M20×1.5-6g]
  planned: [M20×1.5-6g, 19.732…19.968]

reduced-view:
  says: At 1:10 model space holds letters 35 mm high.
  view_scale: 0.1
  drawn: [{dimension: "600{+0,5|-0,2}"}, {dimension: Ø400H7}, {frame: [⊥, "0,1", A]}, {datum: A}]
  read: [600 +0.5/-0.2, Ø400H7, ⊥|0.1|A]
  planned: [599.8…600.5, 400…400.057, …0.1]
  datums: [A]

enlarged-view:
  says: At 10:1 they are 0.35 mm high, and the PDF is a print reduced to A4.
  view_scale: 10
  printed_at: 0.707
  signs_as_lines: Ø
  drawn: [{dimension: "Ø4{+0,012|0}"}, {dimension: "2,5"}]
  read: [Ø4 +0.012/0, "2.5"]
  planned: [4…4.012, 2.4…2.6]

hidden:
  says: What nobody sees is neither judged nor planned.
  drawn: [{dimension: Ø40H7}, {dimension: Ø20t6, seen: false}, {note: Ø30H77, seen: false}]
  read: [Ø40H7]
  planned: [40…40.025]

small-table:
  says: Four figures in a grid are a table.
  drawn: [{dimension: Ø20h7}, {table: [["12", "30"], ["15", "40"]]}]
  read: [Ø20h7]
  planned: [19.979…20]
  rows: [12 | 30, 15 | 40]

stray-number:
  says: A number with no line near it measures nothing.
  drawn: [{dimension: Ø20h7}, {dimension: "40"}, {note: "17"}]
  read: [Ø20h7, "40"]
  planned: [19.979…20, 39.7…40.3]
