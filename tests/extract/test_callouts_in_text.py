"""Callouts of every family among other words, in a text and in a table's cell."""

import csv
from pathlib import Path

import pytest
import yaml

import normcheck
from normcheck.core.document import Document, Passage, Place
from normcheck.extract.scanning import scan
from normcheck.kb import built_in

CASES = yaml.safe_load(
    (Path(__file__).parents[1] / "cases" / "callouts-in-text.yaml").read_text(encoding="utf-8")
)


@pytest.fixture(params=["txt", "csv"])
def check(request, tmp_path):
    def run(line):
        path = tmp_path / f"note.{request.param}"
        with path.open("w", encoding="utf-8", newline="") as file:
            if request.param == "csv":
                csv.writer(file, delimiter=";").writerows([["Вал", line, "да"], ["Ось", "", "нет"]])
            else:
                file.write(line)
        report = normcheck.check(path)
        faults = [f for f in report.findings if f.severity != "note"]
        return (
            [each.canonical for each in report.recognized if each.kind != "standard"],
            [f.rule for f in faults if f.rule != "nothing-checked"],
        )

    return run


@pytest.mark.parametrize(("line", "callouts"), CASES["right"])
def test_a_right_line_is_read_in_full(check, line, callouts):
    assert check(line) == (callouts, [])


@pytest.mark.parametrize("line", CASES["wrong"])
def test_a_wrong_line_is_reported(check, line):
    assert [rule for rule in check(line)[1] if not rule.startswith(("standard-", "quantity-"))]


@pytest.mark.parametrize("line", CASES["other"])
def test_other_things_are_left_alone(check, line):
    assert check(line) == ([], [])


def test_a_dot_before_a_standards_year_is_noted():
    (finding,) = normcheck.explain("ГОСТ 19.201.78").to_dict()["findings"]
    assert (finding["rule"], finding["help"]) == ("standard-misspelt", "write ГОСТ 19.201-78")


@pytest.mark.parametrize(
    ("text", "canonical"),
    [
        ("5 min", "5 min"),
        ("Ø6.00 min.", "Ø6 min"),
        ("31.75 0/-0.00254", "31.75 0/-0.00254"),
        ("8.20/8.00", "8.2 0/-0.2"),
        ("Ø8,00...8,20", "Ø8 +0.2/0"),
        ("[75]", "[75]"),
        ("C0.5", "0.5×45°"),
        ("60° ±0.5°", "60°±30'"),
        ("4xØ5.8-5.85", "4×Ø5.8 +0.05/0"),
        ("25.00-25.05", "25 +0.05/0"),
        ("Ø5.85-5.80", "Ø5.85 0/-0.05"),
        ("Ø0.80-0.85", "Ø0.8 +0.05/0"),
        ("Ø1.001-0.999", "Ø1.001 0/-0.002"),
        ("R0,2-0,9", "R0.2 +0.7/0"),
        ("R0,5…1", "R0.5 +0.5/0"),
        ("0,5-0,25", "0.5 0/-0.25"),
        ("400-1,5", "400 0/-1.5"),
        ("Ø5-10", "Ø5"),
        ("Ø10-4 отв.", "Ø10"),
        ("2X 12.5", "12.5 2 pcs"),
        ("10 ±.1", "10±0.1"),
        ("Ø10 (0.394)", "Ø10"),
        ("Ø20 C45", "Ø20"),
        ("Ø50 DN40", "Ø50"),
        ("Ø3,30 -8,00 ГЛУБИНА", "Ø3.3"),
        ("M4 x 2 HOLES", "M4"),
        ("4 M6", "M6"),
        ("M6x1 - 6H12", "M6-6H"),
        ("Винт А2.М2-6gx7", "M2-6g×7"),
    ],
)
def test_what_only_a_dimension_can_say(text, canonical):
    document = Document("dxf", "drawing", (Passage(text, Place(), role="dimension"),))
    assert [found.fact.canonical for found in scan(document, built_in())] == [canonical]


@pytest.mark.parametrize(
    "text",
    [
        *("20x20", "6-30 ±0,2", "R3-4", "2 фаски", "6061 T6", "5754 H111", "1.25 0.04"),
        *("DIN 1.7225", "5R1", "3 S3", "5A1/A0"),
    ],
)
def test_what_only_begins_like_a_callout_is_not_read(text):
    document = Document("dxf", "drawing", (Passage(text, Place(), role="dimension"),))
    assert scan(document, built_in()) == []
