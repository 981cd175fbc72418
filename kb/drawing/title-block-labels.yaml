normcheck: 1
kind: table
title: {en: Labels in a title block, ru: Подписи граф основной надписи}
standard: "ГОСТ 2.104-2006"
source: >-
  Wording met on real drawings in Russian, Ukrainian, English, German, French and Chinese, and the
  names of the fields of ISO 7200 from memory.
trust: unverified
notes:
  - Three cells close together with the labels of different fields make a title block.
  - So does one cell with a label that `suffices`, even among other words.
  - Only the letters before a colon are compared, in any case, so «Sheet 1 of 2» is «sheet of».
  - Words that also head a parts list, such as material, mass and name, are left out.
invariants:
  - {check: unique, columns: [field]}
columns: [field, suffices, labels]
rows:
  - [scale,     false, [масштаб, scale, maßstab, échelle, escala, 比例]]
  - [sheet,     false, [листов, аркушів, sheet, sheet of, sheets, blatt, feuille, 共 张, 第 张, 共 张 第 张]]
  - [format,    false, [size, format, paper size, sheet size]]
  - [number,    false, [dwg no, drawing no, drawing number, document no, identification number, zeichnungsnummer, 图号, 图样代号]]
  - [title,     false, [title, drawing title, dwg name, benennung, titel, titre]]
  - [type,      false, [document type, dokumentenart, лит, літ, литера, стадия, 阶段标记, 图样标记]]
  - [status,    false, [document status, dokumentenstatus, date of issue, ausgabedatum]]
  - [owner,     false, [dept, responsible dept, legal owner, technical reference]]
  - [change,    false, [изм, зм, изм лист, 处数]]
  - [notice,    true,  [№ док, no док, 更改文件号]]
  - [signature, false, [подп, подпись, підп, підпис, signature, 签名, 签字]]
  - [author,    false, [разраб, разработал, розроб, розробив, чертил, drawn, drawn by, designed by, created by, gezeichnet, gez, bearb, erstellt durch, dessiné par, 设计, 制图]]
  - [checker,   false, [пров, провер, проверил, перев, перевір, перевірив, checked, checked by, chk'd, geprüft, gepr, kontrolliert, vérifié par, 审核, 校核]]
  - [norms,     false, [н контр, т контр, norm, qa, mfg, 标准化, 工艺]]
  - [approver,  false, [утв, утверд, затв, затверд, approved, approved by, appv'd, eng appr, genehmigt von, 批准]]
