"""Users' rules, through `--rules`."""

import json

import pytest

RULE = """\
id: ours
applies_to: size
severity: error
source: {standard: "СТП 1", clause: "4.2"}
when: nominal_mm > 50
require: grade >= 6
message:
  en: "{tolerance_class} at {nominal_mm} is too fine ({upper_um:+})"
examples:
  pass: ["Ø60h6"]
  fail: ["Ø60k5"]
"""


def judged(cli, text, rule=RULE):
    return cli("explain", text, "--json", "--rules", "r", files={"r/ours.yaml": rule})


def test_pass_fail_not_applicable_and_could_not_check(cli):
    def outcome(text):
        answer = json.loads(judged(cli, text).stdout)
        return [[i["message"] for i in answer[key]] for key in ("findings", "unchecked")]

    assert outcome("Ø60h6") == outcome("Ø20k5") == [[], []]
    assert outcome("Ø60k5") == [["k5 at 60 is too fine (+15)"], []]
    assert outcome("Ø60") == [[], ["grade is not known"]]


def test_a_rule_replaces_the_built_in_one_of_its_id(cli):
    rule = RULE.replace("id: ours", "id: class-undefined-for-size")
    assert judged(cli, "Ø20t6", rule).exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "line", "complaint"),
    [
        ("grade >= 6", "grad >= 6", 6, "did you mean 'grade'?"),
        ("grade >= 6", "tolerance_class.leter == 'h'", 6, "did you mean 'letter'?"),
        ("grade >= 6", "side == 'hol'", 6, "did you mean 'hole'?"),
        ("grade >= 6", "grade == '6'", 6, "where a number is needed"),
        ("grade >= 6", "grade", 6, "compare it with something"),
        ("grade >= 6", "grade >=", 6, "cannot read the expression"),
        ("grade >= 6", "__import__('os')", 6, "not allowed"),
        ("grade >= 6", "wording.__class__", 6, "unknown field"),
        ("grade >= 6", "_system", 6, "unknown field"),
        ("grade >= 6", "canonical.upper() == 'A'", 6, "not allowed"),
        ("grade >= 6", "9 ** 9 ** 9 > 1", 6, "not allowed"),
        ("grade >= 6", "len([x for x in sizes]) > 0", 6, "not allowed"),
        ("{nominal_mm}", "{nominal}", 8, "did you mean 'nominal_mm'?"),
        ("{nominal_mm}", "{nominal_mm:>999999999}", 8, "unknown format"),
        ("applies_to: size", "applies_to: sise", 2, "did you mean 'size'?"),
        ("severity: error", "severity: fatal", 3, "'fatal' is not allowed"),
        ("when:", "wen:", 5, "did you mean 'when'?"),
        ('clause: "4.2"', "clause: 4.2", 4, "in quotes"),
    ],
)
def test_a_broken_rule_gets_its_file_and_line(cli, old, new, line, complaint):
    result = judged(cli, "Ra 1,6", RULE.replace(old, new))
    assert result.exit_code == 2
    assert f"ours.yaml:{line}: " in result.stderr
    assert complaint in result.stderr


def test_rules_test_names_the_example_that_is_wrong(cli):
    assert cli("rules", "test", "ours", "--rules", "r", files={"r/a.yaml": RULE}).exit_code == 0
    wrong = {"r/a.yaml": RULE.replace("Ø60k5", "Ø60k6")}
    result = cli("rules", "test", "ours", "--rules", "r", files=wrong)
    assert result.exit_code == 1
    assert "a.yaml:11: ours: the example is listed under 'fail', but gives 'pass'" in result.stdout


def test_list_and_show(cli):
    listed = json.loads(
        cli("rules", "list", "--json", "--rules", "r", files={"r/a.yaml": RULE}).stdout
    )
    assert {"ours", "fit-grades-far-apart"} <= {rule["id"] for rule in listed}
    shown = cli("rules", "show", "ours", "--rules", "r").stdout
    assert shown.startswith(RULE)
    assert "tolerance_um" in shown


def test_the_files_of_an_example_may_name_each_other(cli):
    rule = """normcheck: 1
id: ours
title: Ours
applies_to: size
severity: warning
source: {standard: СТП 1}
require: nominal_mm < 30
message: too large
examples:
  pass: [Ø20]
  fail:
    - files:
        unit.yaml: "{normcheck: 1, kind: assembly, parts: [{file: shaft.yaml}]}"
        shaft.yaml: "{normcheck: 1, kind: part, features: [{name: seat, size: Ø40k6}]}"
"""
    # A file of that name where the command is run is no part of the example.
    files = {"r/ours.yaml": rule, "shaft.yaml": "{kind: [}"}
    result = cli("rules", "test", "ours", "--rules", "r", files=files)
    assert result.exit_code == 0, result.output
