form:
  says: A tolerance of form has two cells, and its symbol is drawn as lines.
  drawn: [{frame: [⏥, "0,05"]}, {frame: [○, "0,01"]}, {frame: [⌭, "0,008"]}]
  read: [⏥|0.05, ○|0.01, ⌭|0.008]
  planned: […0.05, …0.01, …0.008]

with-datum:
  says: A frame names a datum that the sheet shows.
  drawn: [{frame: [⊥, "0,02", A]}, {frame: [∥, "0,04", A]}, {frame: [⌯, "0,1", A]}, {datum: A}]
  read: [⊥|0.02|A, ∥|0.04|A, ⌯|0.1|A]
  planned: […0.02, …0.04, …0.1]
  datums: [A]

datum-missing:
  says: A datum that no symbol shows is an error.
  drawn: [{frame: [↗, "0,03", B]}, {datum: A}]
  read: [↗|0.03|B]
  findings: [datum-not-shown]
  not_planned: ["↗|0,03|B"]
  datums: [A]

position:
  says: Ø and Ⓜ in the value's cell are drawn as lines, and three datums follow.
  signs_as_lines: ØⓂ
  drawn: [{frame: [⌖, Ø0.2Ⓜ, A, B, C]}, {datum: A}, {datum: B}, {datum: C}]
  read: [⌖|Ø0.2Ⓜ|A|B|C]
  planned: [⌖|Ø0.2Ⓜ|A|B|C]
  datums: [A, B, C]

symbol-typed:
  says: The symbol is a letter of a font.
  drawn: [{frame: [◎, Ø0.05, A], symbol_typed: true}, {datum: A}]
  read: [◎|Ø0.05|A]
  planned: […0.05]
  datums: [A]

common-datum:
  says: Two datums make one axis; older drawings put their letters in circles.
  drawn: [{frame: [⌰, "0.02", A-B]}, {datum: A, round: true}, {datum: B, round: true}]
  read: [⌰|0.02|A-B]
  planned: […0.02]
  datums: [A, B]

upright:
  says: A frame may read from the right.
  drawn: [{frame: [⊥, "0,05", Б], turn: 90}, {datum: Б}]
  read: [⊥|0.05|Б]
  planned: […0.05]
  datums: [Б]

roughness:
  says: A roughness stands under the shelf of its sign, level or turned.
  drawn: [{roughness: "Ra 1,6"}, {roughness: Rz 40, turn: 90}]
  read: [Ra 1.6, Rz 40]
  planned: […1.6 um, …40 um]

roughness-bare:
  says: A bare number on the sign is Ra, and no size.
  drawn: [{roughness: "3,2", shelf: false}, {dimension: "40"}]
  read: [Ra 3.2, "40"]
  findings: [roughness-parameter-missing]
  planned: […3.2 um, 39.7…40.3]
