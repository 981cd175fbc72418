"""Stored rules name the facts of a drawing and of a specification apart, and keep working."""

import pytest

import normcheck

RULE = """normcheck: 1
id: ours
title: Ours
applies_to: {fact}
severity: warning
source: {{standard: СТП 1}}
require: {require}
message: "{message}"
examples: {examples}
"""
SHEET = "Сталь 45 ГОСТ 1050-2013\nБаза А\n⊥|0,02|Б\nØ52H7\nØ52H11\nØ30\nØ45\n"
PART = """normcheck: 1
kind: part
features:
  - {name: bore, size: Ø40H7, datum: A}
  - {name: bore, size: Ø40H8}
  - {name: face, length: 12, geometry: "⊥|0.02|C"}
"""


@pytest.fixture
def findings(tmp_path):
    def check(fact, require, message):
        examples = "{pass: [Ø1], fail: [Ø1]}"
        rule = RULE.format(fact=fact, require=require, message=message, examples=examples)
        (tmp_path / "r").mkdir()
        for name, text in {"r/ours.yaml": rule, "sheet.txt": SHEET, "part.yaml": PART}.items():
            (tmp_path / name).write_text(text, "utf-8")
        settings = normcheck.Settings(rules=(tmp_path / "r",), profile="drawing")
        files = [tmp_path / "sheet.txt", tmp_path / "part.yaml"]
        return normcheck.check(files, settings=settings).findings

    return check


@pytest.mark.parametrize(
    ("fact", "require", "message", "wanted"),
    [
        ("datum_use", "shown", "{letter} {shown_datums}", ["Б А"]),
        ("spec-datum-use", "is_defined", "{letter} {defined}", ["C A"]),
        ("datum-reference", "is_defined", "{letter}", ["C", "Б"]),
        ("repeated_size", "same_class", "{first} {second}", ["Ø52H7 Ø52H11"]),
        ("spec-restatement", "agrees", "{feature} {earlier} {later}", ["bore Ø40H7 Ø40H8"]),
        ("repeated-callout", "agrees", "{later}", ["Ø40H8", "Ø52H11"]),
        ("free_sizes", "covered", "{count} {examples}", ["2 Ø30, Ø45"]),
        ("spec-size", "has_general_note", "{feature} {size.nominal_mm}", ["face 12"]),
        ("untoleranced-sizes", "covered", "{size}", ["12", "Ø30"]),
    ],
)
def test_a_rule_sees_the_side_that_it_names(findings, fact, require, message, wanted):
    assert sorted(f.message for f in findings(fact, require, message) if f.rule == "ours") == wanted


def test_each_fault_is_reported_once(findings):
    rules = [finding.rule for finding in findings("size", "true", "never")]
    on_sheet = ["datum-not-shown", "size-has-two-grades", "general-tolerances-missing"]
    in_part = ["spec-datum-undefined", "spec-given-twice", "spec-size-untoleranced"]
    assert [rules.count(rule) for rule in on_sheet + in_part] == [1] * 6
    assert not {"feature-has-two-classes", "general-tolerances-not-found"} & set(rules)


@pytest.mark.parametrize(
    ("fact", "field", "others"),
    [
        ("repeated_size", "same_class", "first: a, second: b, same_points: false"),
        ("spec-restatement", "agrees", "feature: a, earlier: b, later: c"),
        ("spec-datum-use", "is_defined", "letter: A, defined: [B]"),
        ("sheet_format", "_listed", "written: A4, nearest: A4, off_by_mm: 0, binding: true"),
    ],
)
def test_a_stored_example_still_builds_its_fact(cli, fact, field, others):
    sides = (f"[{{fact: {{{others}, {field}: {value}}}}}]" for value in ("true", "false"))
    examples = "{{pass: {}, fail: {}}}".format(*sides)
    rule = RULE.format(fact=fact, require=field.lstrip("_"), message="no", examples=examples)
    result = cli("rules", "test", "ours", "--rules", "r", files={"r/ours.yaml": rule})
    assert result.exit_code == 0, result.output


def test_a_stored_example_of_a_process_size_still_builds_its_fact(cli):
    others = (
        "name: L1, operation: ~, is_diameter: false, limits: ~, found_from: ~, method: ~, "
        "exempt: true, table: ~"
    )
    sides = (f"[{{fact: {{{others}, _attainable: {mm}}}}}]" for mm in ("0.1", "0.3"))
    examples = "{{pass: {}, fail: {}}}".format(*sides)
    require = "attainable_mm < 0.2"
    rule = RULE.format(fact="process_size", require=require, message="no", examples=examples)
    result = cli("rules", "test", "ours", "--rules", "r", files={"r/ours.yaml": rule})
    assert result.exit_code == 0, result.output
