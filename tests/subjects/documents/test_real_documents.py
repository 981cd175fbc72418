"""Real documents against their model-made labels."""

import csv

import pytest
import yaml

import normcheck
from normcheck.kb import built_in

PROFILES = {
    "gost-19.201": "tz-software",
    "gost-34.602-89": "tz-automated-system-1989",
    "gost-2.114": "tu",
    "gost-15.016": "tz-product",
}
SETTINGS = normcheck.Settings(select=("structure", "requirements", "units"))


@pytest.fixture(scope="module")
def checked(corpus):
    folder = corpus / "samples" / "documents"
    expected = yaml.safe_load((folder / "expected.yaml").read_text("utf-8"))
    reports = {name: normcheck.check(folder / name, SETTINGS) for name in expected["files"]}
    return expected, reports


def structure(report):
    subjects = report.to_dict()["files"][0]["subjects"]
    return next((subject for subject in subjects if subject["kind"] == "structure"), {})


def test_profiles(checked):
    expected, reports = checked
    assert {name: structure(report).get("profile") for name, report in reports.items()} == {
        name: PROFILES.get(labels["outline"]) for name, labels in expected["files"].items()
    }


def test_sections_agree_with_the_labels(checked):
    expected, reports = checked
    agreed = []
    for name, labels in expected["files"].items():
        if labels["outline"] not in PROFILES:
            continue
        sections = structure(reports[name])["sections"]
        status = {section["key"].replace("-", "_"): section["status"] for section in sections}
        wanted = dict.fromkeys(labels["present"], "found")
        if "missing_subsections" in labels:
            wanted |= dict.fromkeys(expected["outlines"]["gost-19.201-requirements"], "found")
        wanted |= dict.fromkeys(
            labels["missing"] + labels.get("missing_subsections", []), "missing"
        )
        wanted |= dict.fromkeys(labels.get("empty", []), "empty")
        agreed += [status[key] == value for key, value in wanted.items()]
    print(f"{sum(agreed)} of {len(agreed)} labels agree")
    assert len(agreed) > 100
    assert sum(agreed) / len(agreed) >= 0.95


def test_errors_are_only_the_labelled_breaks_of_numbering(checked):
    expected, reports = checked
    errors = {
        (name, finding.rule.partition("-")[0])
        for name, report in reports.items()
        for finding in report.findings
        if finding.severity == "error"
    }
    assert errors == {
        (name, "number")
        for name, labels in expected["files"].items()
        if any(fault["type"] == "numbering" for fault in labels["faults"])
    }


def test_what_must_pass_does(checked):
    expected, reports = checked
    for name, labels in expected["files"].items():
        texts = {f.text for f in reports[name].findings}
        assert texts.isdisjoint(labels.get("must_pass", [])), name


def test_unit_symbols_agree_with_the_decree(corpus):
    with (corpus / "reference" / "decree879-unit-symbols.csv").open(encoding="utf-8") as file:
        pairs = {(row["symbol_ru"], row["symbol_intl"]) for row in csv.DictReader(file)}
    rows = built_in().table("units/symbols").where(trust="single-source")
    ours = {(r["russian"], r["international"] or "") for r in rows if " " not in r["russian"]}
    assert ours - pairs == {("г", "g")}  # the decree lists the kilogram
