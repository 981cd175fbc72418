normcheck: 1
kind: shapes
title: {en: Signs drawn as lines, ru: "Знаки, начерченные линиями"}
standard: "ГОСТ 2.308-2011"
source: >-
  The signs of ГОСТ 2.307, 2.308 and 2.312, ISO 1101 and ISO 2553, in the proportions that drawings
  exported by CAD programs give them. The proportions are not the standards' own.
trust: single-source
notes:
  - A form is a list of strokes, in any unit, with y upwards.
  - >-
    A stroke is a line through points, as in "0,0 1,0 1,1"; or "circle R", with its centre at 0,0;
    or "arch R", the upper half of that circle.
  - >-
    A drawn sign is stretched over each form that may stand in its place, and is read only if one
    sign fits it well and clearly better than the others.
  - The forms of weld signs leave out their level lines.
  - "`typed` lists the other characters that people type for a frame's symbol."
signs:
  - sign: "⏤"
    name: straightness
    stands: [first-in-frame]
    typed: ["—", "–"]
    forms:
      - ["0,0 1,0"]
  - sign: "⏥"
    name: flatness
    stands: [first-in-frame]
    typed: ["▱"]
    forms:
      - ["0,0 0.2,0.7 1,0.7 0.8,0 0,0"]
      - ["0,0 0.35,0.7 1,0.7 0.65,0 0,0"]
      - ["0,0 0.28,0.4 1,0.4 0.72,0 0,0"]
      - ["0,0 0.48,0.5 1,0.5 0.52,0 0,0"]
  - sign: "○"
    name: roundness
    stands: [first-in-frame]
    typed: ["◯"]
    forms:
      - ["circle 1"]
  - sign: "⌭"
    name: cylindricity
    stands: [first-in-frame]
    forms:
      - ["circle 1", "-1.85,-1.2 -0.46,1.2", "0.46,-1.2 1.85,1.2"]
      - ["circle 1", "-2.08,-1.6 -0.23,1.6", "0.23,-1.6 2.08,1.6"]
      - ["circle 1", "-2.31,-2 0,2", "0,-2 2.31,2"]
      - ["circle 1", "-1.44,-1.2 -0.66,1.2", "0.66,-1.2 1.44,1.2"]
      - ["circle 1", "-1.57,-1.6 -0.53,1.6", "0.53,-1.6 1.57,1.6"]
      - ["circle 1", "-1.7,-2 -0.4,2", "0.4,-2 1.7,2"]
      - ["circle 1", "0.16,-1.55 1.5,0.44", "-1.5,-0.44 -0.16,1.55"]
      - ["circle 1", "-0.23,-2.13 1.89,1.02", "-1.89,-1.02 0.23,2.13"]
      - ["circle 1", "0.48,-1.49 1.38,0.74", "-1.38,-0.74 -0.48,1.49"]
      - ["circle 1", "0.22,-2.14 1.64,1.39", "-1.64,-1.39 -0.22,2.14"]
  - sign: "="
    name: profile of a longitudinal section
    stands: [first-in-frame]
    forms:
      - ["0,0 1,0", "0,0.5 1,0.5"]
      - ["0,0 1,0", "0,0.22 1,0.22"]
  - sign: "⌒"
    name: profile of a line
    stands: [first-in-frame]
    forms:
      - ["arch 1"]
  - sign: "⌓"
    name: profile of a surface
    stands: [first-in-frame]
    forms:
      - ["arch 1", "-1,0 1,0"]
  - sign: "∥"
    name: parallelism
    stands: [first-in-frame]
    typed: ["//"]
    forms:
      - ["0,0 0.25,1", "0.75,0 1,1"]
      - ["0,0 0.4,1", "0.6,0 1,1"]
      - ["0,0 0.55,1", "0.45,0 1,1"]
      - ["0,0 0.7,1", "0.3,0 1,1"]
  - sign: "⊥"
    name: perpendicularity
    stands: [first-in-frame]
    typed: ["⟂"]
    forms:
      - ["-1,0 1,0", "0,0 0,2"]
  - sign: "∠"
    name: angularity
    stands: [first-in-frame]
    forms:
      - ["1,0.7 0,0 1,0"]
      - ["0.8,0.7 0,0 1,0"]
      - ["0.6,0.7 0,0 1,0"]
      - ["1.25,0.7 0,0 1,0"]
  - sign: "⌖"
    name: position
    stands: [first-in-frame]
    typed: ["⊕"]
    forms:
      - ["circle 1", "-1,0 1,0", "0,-1 0,1"]
      - ["circle 1", "-1.3,0 1.3,0", "0,-1.3 0,1.3"]
      - ["circle 1", "-1.6,0 1.6,0", "0,-1.6 0,1.6"]
      - ["circle 1", "-2,0 2,0", "0,-2 0,2"]
  - sign: "◎"
    name: coaxiality
    stands: [first-in-frame]
    forms:
      - ["circle 1", "circle 0.35"]
      - ["circle 1", "circle 0.5"]
      - ["circle 1", "circle 0.65"]
      - ["circle 1", "circle 0.8"]
  - sign: "⌯"
    name: symmetry
    stands: [first-in-frame]
    typed: ["≡"]
    forms:
      - ["-1,0 1,0", "-0.45,0.5 0.45,0.5", "-0.45,-0.5 0.45,-0.5"]
      - ["-1,0 1,0", "-0.65,0.5 0.65,0.5", "-0.65,-0.5 0.65,-0.5"]
      - ["-1,0 1,0", "-0.9,0.5 0.9,0.5", "-0.9,-0.5 0.9,-0.5"]
  - sign: "×"
    name: intersection of axes; times
    stands: [first-in-frame, between-figures]
    forms:
      - ["0,0 1,1", "0,1 1,0"]
  - sign: "↗"
    name: run-out
    stands: [first-in-frame]
    forms:
      - ["0,0 0.3,1", "0.09,0.68 0.3,1 0.3,0.62"]
      - ["0,0 0.45,1", "0.11,0.61 0.45,1 0.38,0.49"]
      - ["0,0 0.65,1", "0.27,0.68 0.65,1 0.51,0.52"]
      - ["0,0 1,1", "0.55,0.76 1,1 0.76,0.55"]
      - ["0,0 1,1", "0.35,0.65 1,1 0.65,0.35"]
      - ["0,0 0.25,1", "-0.08,0.55 0.25,1 0.33,0.45"]
      - ["0,0 0.3,1", "0.04,0.75 0.3,1 0.38,0.65"]
      - ["0,0 0.55,1", "0.05,0.62 0.55,1 0.5,0.38"]
      - ["0,0 0.4,1", "0.21,0.79 0.4,1 0.39,0.71"]
      - ["0,0 0.35,1", "-0.03,0.63 0.35,1 0.42,0.47"]
      - ["0,0 0.25,1", "0.08,0.67 0.25,1 0.25,0.63"]
      - ["0,0 0.6,1", "0.31,0.8 0.6,1 0.56,0.64"]
      - ["0,0 0.45,1"]
      - ["0,0 1,1"]
  - sign: "⌰"
    name: total run-out
    stands: [first-in-frame]
    forms:
      - ["0,0 0.3,1", "0.09,0.68 0.3,1 0.3,0.62",
         "0.55,0 0.85,1", "0.64,0.68 0.85,1 0.85,0.62", "0,0 0.55,0"]
      - ["0,0 0.3,1", "0.09,0.68 0.3,1 0.3,0.62",
         "0.8,0 1.1,1", "0.89,0.68 1.1,1 1.1,0.62", "0,0 0.8,0"]
      - ["0,0 0.45,1", "0.11,0.61 0.45,1 0.38,0.49",
         "0.55,0 1,1", "0.66,0.61 1,1 0.93,0.49", "0,0 0.55,0"]
      - ["0,0 0.45,1", "0.11,0.61 0.45,1 0.38,0.49",
         "0.8,0 1.25,1", "0.91,0.61 1.25,1 1.18,0.49", "0,0 0.8,0"]
      - ["0,0 0.65,1", "0.27,0.68 0.65,1 0.51,0.52",
         "0.55,0 1.2,1", "0.82,0.68 1.2,1 1.06,0.52", "0,0 0.55,0"]
      - ["0,0 0.65,1", "0.27,0.68 0.65,1 0.51,0.52",
         "0.8,0 1.45,1", "1.07,0.68 1.45,1 1.31,0.52", "0,0 0.8,0"]
      - ["0,0 1,1", "0.55,0.76 1,1 0.76,0.55",
         "0.55,0 1.55,1", "1.1,0.76 1.55,1 1.31,0.55", "0,0 0.55,0"]
      - ["0,0 1,1", "0.55,0.76 1,1 0.76,0.55",
         "0.8,0 1.8,1", "1.35,0.76 1.8,1 1.56,0.55", "0,0 0.8,0"]
      - ["0,0 1,1", "0.35,0.65 1,1 0.65,0.35",
         "0.55,0 1.55,1", "0.9,0.65 1.55,1 1.2,0.35", "0,0 0.55,0"]
      - ["0,0 1,1", "0.35,0.65 1,1 0.65,0.35",
         "0.8,0 1.8,1", "1.15,0.65 1.8,1 1.45,0.35", "0,0 0.8,0"]
      - ["0.4,1 0,0 0.6,0 1,1"]
      - ["0.7,1 0,0 0.55,0 1.25,1"]
      - ["1,1 0,0 0.55,0 1.55,1"]
  - sign: "Ø"
    name: diameter
    stands: [before-size, between-figures, in-frame, in-font]
    forms:
      - ["circle 0.9", "-0.95,-1 0.95,1"]
      - ["circle 1", "-0.6,-1.7 0.6,1.7"]
      - ["circle 1", "-0.35,-1 0.35,1"]
      - ["circle 1", "-0.47,-1.35 0.47,1.35"]
      - ["circle 1", "-0.6,-1 0.6,1"]
      - ["circle 1", "-0.81,-1.35 0.81,1.35"]
      - ["circle 1", "-1,-1 1,1"]
      - ["circle 1", "-1.35,-1.35 1.35,1.35"]
  - sign: "□"
    name: square
    stands: [before-size]
    forms:
      - ["0,0 1,0 1,1 0,1 0,0"]
  - sign: "±"
    name: plus or minus
    stands: [before-size, between-figures, in-font]
    forms:
      - ["-1,0 1,0", "-1,1.5 1,1.5", "0,0.5 0,2.5"]
      - ["-1,0.1 1,0.1", "-1,1.35 1,1.35", "0,0.3 0,2.4"]
      - ["-1,0 1,0", "-1,1.1 1,1.1", "0,0.1 0,2.1"]
      - ["-1,0 1,0", "-1,1.7 1,1.7", "0,1 0,2.4"]
  - sign: "°"
    name: degree
    stands: [after-angle]
    forms:
      - ["circle 1"]
      - ["circle 1", "circle 0.5"]
      - ["circle 1", "circle 0.65"]
  - sign: "Ⓜ"
    name: maximum material
    stands: [in-frame]
    forms:
      - ["circle 1", "-0.45,-0.5 -0.45,0.5 0,-0.3 0.45,0.5 0.45,-0.5"]
  - sign: "Ⓛ"
    name: least material
    stands: [in-frame]
    forms:
      - ["circle 1", "-0.3,0.5 -0.3,-0.5 0.4,-0.5"]
  - sign: "▷"
    name: taper, narrowing to the right
    stands: [before-ratio, before-number]
    forms:
      - ["0,-1 0,1 2,0 0,-1"]
      - ["0,-1 0,1 4.5,0 0,-1"]
      - ["0,-1 0,1 3,0 0,-1", "-0.6,0 3.6,0"]
      - ["0,1 3,0 0,-1"]
  - sign: "◁"
    name: taper, narrowing to the left
    stands: [before-ratio, before-number]
    forms:
      - ["0,-1 0,1 -2,0 0,-1"]
      - ["0,-1 0,1 -4.5,0 0,-1"]
      - ["0,-1 0,1 -3,0 0,-1", "0.6,0 -3.6,0"]
      - ["0,1 -3,0 0,-1"]
  - sign: "∠"
    name: slope
    stands: [before-ratio]
    forms:
      - ["1.5,1 0,0 1.5,0"]
      - ["3.5,1 0,0 3.5,0"]
      - ["-1.5,1 0,0 -1.5,0"]
      - ["-3.5,1 0,0 -3.5,0"]
      - ["2,1 0,0 2.6,0"]
      - ["-2,1 0,0 -2.6,0"]
      - ["2.3,1 0,0 2.3,0 2.3,1"]
      - ["-2.3,1 0,0 -2.3,0 -2.3,1"]
  - sign: "◺"
    name: fillet weld, or bevel butt weld
    stands: [on-weld-line]
    forms:
      - ["0,0 0,1 1,0"]
      - ["0,0 0,-1 1,0"]
  - sign: "∨"
    name: V or Y butt weld
    stands: [on-weld-line]
    forms:
      - ["-0.6,1 0,0 0.6,1"]
      - ["-0.6,-1 0,0 0.6,-1"]
      - ["-0.4,1 0,0.4 0.4,1", "0,0 0,0.4"]
      - ["-0.4,-1 0,-0.4 0.4,-1", "0,0 0,-0.4"]
  - sign: "‖"
    name: square butt weld
    stands: [on-weld-line]
    forms:
      - ["0,0 0,1", "0.45,0 0.45,1"]
