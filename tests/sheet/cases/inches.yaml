stated:
  says: Where a note says inches, sizes are planned in millimetres.
  unit_mm: 25.4
  header: none
  general: ALL DIMENSIONS ARE IN INCHES
  drawn: [{dimension: 2±0.005}, {dimension: "1.25"}]
  read: [50.8±0.127, "31.75"]
  planned: [50.673…50.927]
  not_planned: ["1.25"]

leading-point:
  says: Figures with no nought before the point tell inches by themselves.
  unit_mm: 25.4
  header: inch
  general: ""
  drawn: [{dimension: .750±.002}, {dimension: "Ø1.500{+.002|-.000}"}, {leader: R.125},
          {dimension: (2) .250±.005, measures: 0.25, made_by: typing}]
  read: [19.05±0.0508, Ø38.1 +0.0508/0, R3.175, 6.35±0.127 2 pcs]
  planned: [6.223…6.477, 18.9992…19.1008, 38.1…38.1508]
  not_planned: [R.125]

fractions:
  says: A common fraction is one figure, in a size and in its tolerance.
  unit_mm: 25.4
  header: inch
  general: ""
  drawn: [{dimension: 1 1/2±1/64, measures: 1.5, made_by: typing}, {leader: Ø15/32 THRU}]
  read: [38.1±0.396875, Ø11.90625]
  planned: [37.703125…38.496875]
  not_planned: [Ø15/32]

stacked-fraction:
  says: So is one with a level bar.
  unit_mm: 25.4
  header: inch
  general: "UNITS: INCH"
  drawn: [{dimension: "2{3/8}±.010", measures: 2.375, made_by: typing}]
  read: [60.325±0.254]
  planned: [60.071…60.579]

limits-and-frame:
  says: Limits, frames and roughness are in the sheet's unit too.
  unit_mm: 25.4
  header: inch
  general: DIMENSIONS IN INCHES
  drawn:
    - {dimension: "{1.252|1.248}", measures: 1.25, made_by: typing}
    - frame: [⏥, ".002"]
    - {roughness: "63", shelf: false}
  read: [31.8008 0/-0.1016, ⏥|0.0508, Ra 1.6002]
  planned: [31.6992…31.8008, …0.0508, …1.6002 um]

metric-among-inches:
  says: A metric thread and a size that names its unit stay as they are; a class is in doubt.
  unit_mm: 25.4
  header: inch
  general: DIMENSIONS ARE IN INCHES
  drawn: [{dimension: 1.500±.005}, {leader: M6-6H}, {leader: Ø12±0.1 mm}, {leader: Ø25H7}]
  read: [38.1±0.127, M6-6H, Ø12±0.1]
  unread: [Ø25H7]
  planned: [37.973…38.227, M6-6H, 4.917…5.153, 11.9…12.1]
  not_planned: [Ø25H7]

dual-inches-first:
  says: A size in two units is one size, in the unit that stands first.
  unit_mm: 25.4
  header: none
  general: ""
  drawn: [{dimension: "2.000±.005 [50.80±0.13]"}]
  read: [50.8±0.127]
  planned: [50.673…50.927]

dual-millimetres-first:
  says: The same the other way round.
  drawn: [{dimension: "50±0.1 [1.969±.004]"}, {dimension: "76.2 [3.000]"}]
  read: [50±0.1, "76.2"]
  planned: [49.9…50.1, 75.9…76.5]

inch-template:
  says: A metric sheet that was begun from an inch template stays metric.
  header: inch
  drawn: [{dimension: "60"}, {dimension: Ø25H7}, {dimension: "8.50"}]
  read: ["60", Ø25H7, "8.5"]
  planned: [59.7…60.3, 25…25.021, 8.3…8.7]

taps:
  says: A tap's size is a thread.
  unit_mm: 25.4
  header: inch
  general: DIMENSIONS ARE IN INCHES
  drawn: [{leader: "#8-32 TAP THRU"}, {leader: (3) 1/2-13 TAP}, {leader: 1/4 N.P.T.}]
  read: ["#8-32 UNC", 1/2-13 UNC, 1/4-18 NPT]
  planned: ["#8-32 TAP", 1/2-13 TAP, 1/4 N.P.T.]

hyphenated-fraction:
  says: A whole number and a fraction with a hyphen between them are no date.
  unit_mm: 25.4
  header: inch
  general: DIMENSIONS ARE IN INCHES
  drawn: [{leader: 1-1/2±1/64}, {leader: 2-3/16}]
  read: [38.1±0.396875, "55.5625"]
  planned: [37.703125…38.496875]
  not_planned: [2-3/16]

unit-under-its-label:
  says: A title block may name the unit in the cell under its label.
  unit_mm: 25.4
  header: none
  general: ""
  drawn: [{dimension: 2.50±0.01}, {table: [[UNITS, FINISH], [INCH, NONE]]}]
  read: [63.5±0.254]
  planned: [63.246…63.754]
  rows: [UNITS | FINISH, INCH | NONE]

small-metric-part:
  says: Figures in eighths do not make inches of a sheet that follows a metric standard.
  header: none
  drawn: [{dimension: Ø6.00±0.02}, {dimension: 2.500±0.005}, {dimension: 3.125±0.005}]
  read: [Ø6±0.02, 2.5±0.005, 3.125±0.005]
  planned: [5.98…6.02, 2.495…2.505, 3.12…3.13]

high-limit-first:
  says: A dash joins two limits in either order, unless the second is small enough for a deviation.
  unit_mm: 25.4
  header: inch
  general: "UNITS: INCH"
  drawn: [{leader: R.030-.020}, {leader: R.005-.015}, {leader: Ø.250-.010}]
  read: [R0.762 0/-0.254, R0.127 +0.254/0, Ø6.35 0/-0.254]
  planned: [0.508…0.762, 0.127…0.381, 6.096…6.35]

two-minus-deviations:
  says: The dash between two deviations is a sign, so their wrong order is found.
  unit_mm: 25.4
  header: inch
  general: "UNITS: INCH"
  drawn: [{leader: Ø.500 -.002 -.001}, {leader: Ø1.000-.004-.002}]
  read: [Ø12.7 -0.0508/-0.0254, Ø25.4 -0.1016/-0.0508]
  findings: [deviations-out-of-order, deviations-out-of-order]
  not_planned: [Ø12.7 -0.0508/-0.0254 mm, Ø25.4 -0.1016/-0.0508 mm]
