normcheck: 1
kind: table
title: {en: The risk of a chain that states none, ru: "Риск, принимаемый по умолчанию"}
standard: "normcheck"
source: The share of a normal distribution that lies beyond three standard deviations.
trust: computed
columns: [risk_percent]
rows:
  - [0.27]
