limits-with-dash:
  says: Two close figures with a dash between them are limits, in a dimension and on a leader.
  drawn: [{dimension: Ø39.999-40.001, measures: 40, made_by: typing}, {leader: 4X Ø6.60–6.75 THRU}]
  read: [Ø39.999 +0.002/0, 4×Ø6.6 +0.15/0]
  planned: [39.999…40.001, 6.6…6.75]

limits-otherwise:
  says: So they are with a stroke or dots, and with the greater one first.
  drawn: [{leader: Ø20.05/19.98}, {leader: "Ø12,1…12,3"}, {leader: Ø16.10 - Ø16.02}]
  read: [Ø20.05 0/-0.07, Ø12.1 +0.2/0, Ø16.1 0/-0.08]
  planned: [19.98…20.05, 12.1…12.3, 16.02…16.1]

range:
  says: A wide range is not planned by its first figure.
  drawn: [{leader: Ø20…45}]
  unread: [Ø20…45]
  not_planned: [Ø20…45]

tolerance-not-read:
  says: Nor is a size whose tolerance is in a form that nobody knows.
  drawn: [{dimension: "30±2%"}, {leader: Ø18 ±T1}]
  unread: ["30±2%", Ø18 ±T1]
  not_planned: ["30±2%", Ø18 ±T1]

sign-after-size:
  says: A Ø may follow its figure.
  drawn: [{dimension: 80ØH7/h6}]
  read: [Ø80H7/h6]
  planned: [80…80.03, 79.981…80]

micrometres:
  says: Deviations may name their own unit.
  drawn: [{dimension: 20 mm ±50 µm}]
  read: [20±0.05]
  planned: [19.95…20.05]

approximate:
  says: An approximate size is read, and has no limits.
  drawn: [{dimension: ≈32}]
  read: [≈32]
  not_planned: [≈32]

with-depth:
  says: A depth is no tolerance; the plan says that it has only the diameter.
  drawn: [{leader: Ø8 DEEP 20}]
  read: [Ø8]
  planned: [7.8…8.2]
  not_planned: [Ø8 DEEP 20]
