deviations:
  says: Deviations one above the other belong to their size.
  drawn: [{dimension: "Ø25{+0,021|-0,013}"}]
  read: [Ø25 +0.021/-0.013]
  planned: [24.987…25.021]

deviations-by-style:
  says: The same where the dimension's style makes them.
  drawn: [{dimension: "48{+0.15|-0.05}", made_by: tolerances}]
  read: [48 +0.15/-0.05]
  planned: [47.95…48.15]

both-below:
  says: Both deviations may be negative.
  drawn: [{dimension: "Ø30{-0,020|-0,041}"}]
  read: [Ø30 -0.02/-0.041]
  planned: [29.959…29.98]

with-nought:
  says: A nought may stand above or below.
  drawn: [{dimension: "35{+0,2|0}"}, {dimension: "42{0|-0,1}"}]
  read: [35 +0.2/0, 42 0/-0.1]
  planned: [35…35.2, 41.9…42]

one-deviation:
  says: ESKD leaves the nought out, so a deviation stands alone above or below the line.
  drawn: [{dimension: "Ø17{+0,43|}"}, {dimension: "36{|-0,25}"}]
  read: [Ø17 +0.43/0, 36 0/-0.25]
  planned: [17…17.43, 35.75…36]

class-and-deviations:
  says: Deviations in brackets after a class are compared with it.
  drawn: [{dimension: "Ø40k6({+0,018|+0,002})"}, {dimension: "Ø50f7({-0,020|-0,041})"}]
  read: [Ø40k6(+0.018/+0.002), Ø50f7(-0.02/-0.041)]
  findings: [figures-disagree-with-class]
  planned: [40.002…40.018]
  not_planned: ["Ø50f7(-0,020/-0,041)"]

upright:
  says: A stack turns with its size.
  drawn: [{dimension: "Ø32{+0,05|+0,01}", turn: 90}]
  read: [Ø32 +0.05/+0.01]
  planned: [32.01…32.05]

slanted:
  says: At any angle.
  drawn: [{dimension: "44{+0,3|-0,1}", turn: 30}, {dimension: "38{+0,2|-0,1}", turn: -60}]
  read: [44 +0.3/-0.1, 38 +0.2/-0.1]
  planned: [43.9…44.3, 37.9…38.2]

fit-as-fraction:
  says: A fit written as a fraction is one fit.
  drawn: [{dimension: "Ø25{H7/g6}"}]
  read: [Ø25H7/g6]
  planned: [25…25.021, 24.98…24.993]

fit-on-one-line:
  says: So is one with a stroke.
  drawn: [{dimension: Ø50H7/p6, turn: 90}]
  read: [Ø50H7/p6]
  planned: [50…50.025, 50.026…50.042]

limits:
  says: Two limits, one above the other, are one size.
  drawn: [{dimension: "{8.20|8.00}", measures: 8, made_by: limits}]
  read: [8.2 0/-0.2]
  planned: [8…8.2]

limits-of-diameter:
  says: One Ø stands before both.
  drawn: [{dimension: "Ø{30.05|29.98}", measures: 30, made_by: typing}]
  read: [Ø30.05 0/-0.07]
  planned: [29.98…30.05]

on-a-leader:
  says: A stack on a leader's shelf.
  drawn: [{leader: "Ø6{+0,1|0}"}]
  read: [Ø6 +0.1/0]
  planned: [6…6.1]
