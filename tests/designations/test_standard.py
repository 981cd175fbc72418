import csv
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import normcheck
from normcheck.designations.standard.citation import read_citation
from normcheck.designations.standard.register import Register
from normcheck.kb import built_in
from normcheck.subjects.standards.search import search_register

CASES = Path(__file__).parents[1] / "cases" / "standard-designations.yaml"


def explained(text):
    return normcheck.explain(text).to_dict()


def rules(text):
    return {finding["rule"] for finding in explained(text)["findings"]}


@pytest.mark.parametrize(("text", "parts"), yaml.safe_load(CASES.read_bytes()).items())
def test_parts_of_a_designation(text, parts):
    answer = explained(text)
    assert answer["kind"] == "standard"
    assert {name: answer["details"].get(name) for name in parts} == parts


@pytest.mark.parametrize(
    ("text", "canonical", "rule"),
    [
        ("GOST 2789—73", "ГОСТ 2789-73", None),
        ("ГОСТ P ИСО 9001–2015", "ГОСТ Р ИСО 9001-2015", None),
        ("ГОСТ Р ИСО 10303-21", "ГОСТ Р ИСО 10303-21", None),
        ("ДСТУ ISO 9001:2015", "ДСТУ ISO 9001:2015", None),
        ("ИСО 286-1-2010", "ISO 286-1:2010", None),
        ("EN 55032:2015 + A11:2020", "EN 55032:2015+A11:2020", None),
        ("TR CU 010/2011", "ТР ТС 010/2011", None),
        ("ТУ 4274-029-74783058-13", "ТУ 4274-029-74783058-13", None),
        ("ОСТ 38 05114–76", "ОСТ 38 05114-76", None),
        ("ГОСТ 2. 409-74", "ГОСТ 2.409-74", "standard-malformed"),
        ("ГОСТ 19-201-78", "ГОСТ 19.201-78", "standard-malformed"),
        ("ГОСТ 16093-04", "ГОСТ 16093-2004", "standard-malformed"),
        ("ГОСТ 2789-1973", "ГОСТ 2789-73", "standard-misspelt"),
        ("ГОСТР 2.105-2019", "ГОСТ Р 2.105-2019", "standard-misspelt"),
        ("IEC EN 63000: 2018", "EN IEC 63000:2018", "standard-misspelt"),
    ],
)
def test_spellings(text, canonical, rule):
    assert explained(text)["canonical"] == canonical
    assert rules(text) == ({rule} if rule else set())
    assert explained(canonical)["canonical"] == canonical


def test_a_replaced_edition_names_its_successors_and_its_trust():
    answer = explained("ГОСТ 2.308-79")
    assert answer["details"]["status"] == "replaced"
    assert answer["details"]["system"] == "2"
    assert answer["details"]["replaced_by"] == ["ГОСТ 2.308-2011", "ГОСТ Р 2.308-2023"]
    assert [source["trust"] for source in answer["sources"]] == ["unverified"]
    assert explained("ГОСТ 25346-82")["findings"][0]["source"]["trust"] == "single-source"


def test_a_withdrawn_standard_has_no_successor():
    (finding,) = explained("ГОСТ 8.513-84")["findings"]
    assert "withdrawn; no successor" in finding["message"]


def test_equivalents_run_both_ways():
    assert explained("ГОСТ 25347-2013")["details"]["equivalents"] == ["ISO 286-2:2010"]
    assert explained("ISO 286-2:2010")["details"]["equivalents"] == ["ГОСТ 25347-2013"]


def test_a_national_adoption_of_iso_9001():
    details = explained("СТБ ИСО 9001-2001")["details"]
    assert details["equivalents"] == ["ISO 9001:2000"]
    assert details["replaced_by"][0] == "СТБ ИСО 9001-2009"


def test_an_unknown_standard_is_not_wrong():
    answer = explained("ГОСТ 98765-87")
    assert (answer["details"]["status"], answer["findings"]) == ("unknown", [])


@pytest.mark.parametrize(
    ("text", "meant"),
    [("ГОСТ 14.140-81", "ГОСТ 14140-81"), ("ГОСТ 2.105-2019", "ГОСТ Р 2.105-2019")],
)
def test_a_false_dot_or_a_lost_letter_is_suggested(text, meant):
    (finding,) = explained(text)["findings"]
    assert meant in finding["message"] + finding.get("help", "")


def test_an_edition_newer_than_the_entry_is_not_ruled_out():
    assert rules("ГОСТ 1139-2019") == set()
    assert rules("ГОСТ 1139-99") == {"standard-year-unknown"}


def test_the_register_is_consistent():
    register = Register(built_in())
    names = [row["designation"] for _, row in register.rows]
    assert len(names) == len(set(names))
    for _, row in register.rows:
        citation = read_citation(row["designation"])
        assert (str(citation), citation.slips) == (row["designation"], ())
        assert (row["status"] == "replaced") == bool(row["replaced_by"]), row
        if row["replaced_by"]:
            assert row["replaced_by"] in names
            successor = read_citation(row["replaced_by"])
            assert successor.index != citation.index or successor.year > citation.year, row


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("шероховатости параметры", "ГОСТ 2789-73"),
        ("straight-sided spline", "ГОСТ 1139-80"),
        ("25347", "ГОСТ 25347-2013"),
    ],
)
def test_search_takes_any_form_of_a_word(words, wanted):
    found = search_register(built_in(), words)
    assert wanted in [entry.designation for entry in found]
    assert found[0].status == "in-force"


@given(
    st.sampled_from(["ГОСТ", "ГОСТ Р ИСО", "ISO", "ОСТ", "ТР ТС", "ДСТУ", "ЕСКД"]),
    st.text("0123456789.-:/, AГ", max_size=14),
)
def test_any_number_gets_an_answer(index, number):
    answer = explained(f"{index} 1{number}")
    assert answer["kind"] or answer["findings"]


def test_official_rows_are_as_published(corpus):
    with (corpus / "reference" / "gost-r-register.csv").open(encoding="utf-8") as file:
        published = {row["designation"]: row["status"] for row in csv.DictReader(file)}
    for row in built_in().table("standards/register/russian").rows:
        assert row["status"] == published[row["designation"]].replace("_", "-")
