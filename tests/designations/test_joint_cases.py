"""Worked examples and course assignments on splines, keys and bearings."""

import csv
import re
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

import normcheck
from normcheck.kb import built_in
from normcheck.subjects.keys.joints import key_joint

CASES = yaml.safe_load(
    (Path(__file__).parents[1] / "cases" / "splines-and-bearings.yaml").read_text("utf-8")
)


def serious(answer):
    return [finding["rule"] for finding in answer["findings"] if finding["severity"] != "note"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"])
def test_worked_example(case):
    answer = normcheck.explain(case["text"]).to_dict()
    sizes = answer["sizes"]
    seen = {
        "text": answer["input"],
        "kind": answer["kind"],
        "findings": serious(answer),
        "details": {key: answer["details"].get(key) for key in case.get("details", ())},
        "classes": {size["name"]: size["class"] for size in sizes},
        "limits": {size["name"]: [size["upper_um"], size["lower_um"]] for size in sizes},
        "fits": {
            fit["name"]: [fit["type"], fit["max_clearance_um"], fit["min_clearance_um"]]
            for fit in answer["fits"]
        },
    }
    expected = {"findings": [], **case}
    assert {key: seen[key] for key in expected} == expected


def assignments(corpus, kind):
    with (corpus / "cases" / "assignments.tsv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["kind"] == kind]
    assert rows
    return [(row["text"], row["note"]) for row in rows]


def test_assigned_bearing_fits_have_their_type_and_warning(corpus):
    for text, note in assignments(corpus, "bearing-fit"):
        answer = normcheck.explain(text).to_dict()
        assert f"; {answer['fits'][0]['type']}" in note, text
        assert serious(answer) == ["bearing-seat-class"] * note.startswith("WARNING"), text


def test_assigned_splines_are_valid(corpus):
    for text, note in assignments(corpus, "spline"):
        answer = normcheck.explain(text).to_dict()
        assert (serious(answer), answer["details"]["describes"]) == ([], note.split()[-1])


def test_assigned_key_fits_are_those_of_their_shaft_and_joint(corpus):
    for text, note in assignments(corpus, "key-fit"):
        shaft, joint, part, section = re.search(
            r"Ø(\d+); (\w+) joint; (\w+) slot; key (\S+)", note
        ).groups()
        result = key_joint(built_in(), Decimal(shaft), joint)
        explained = normcheck.explain(text)
        slot = next(size for size in result.sizes if size.name == f"{part}.b")
        fit = next(fit for fit in result.fits if fit.name == part)
        assert str(result.section) == section.replace("x", "×")
        assert explained.canonical == f"{slot.nominal_mm}{slot.tolerance_class}/h9"
        assert explained.fits[0][1:] == fit[1:]
        assert all(finding.severity != "error" for finding in explained.findings)
