import csv

import pytest
import yaml

import normcheck
from normcheck.kb import built_in
from normcheck.subjects.qms.edition import all_editions, counterparts, find_edition, topics

KB = built_in()


@pytest.fixture
def check(tmp_path):
    def run(**fields):
        path = tmp_path / "register.yaml"
        register = {"normcheck": 1, "kind": "qms-register", "documents": []} | fields
        path.write_text(yaml.safe_dump(register, allow_unicode=True), encoding="utf-8")
        return normcheck.check([path]).to_dict()

    return run


def messages(report, rule):
    return [finding["message"] for finding in report["findings"] if finding["rule"] == rule]


@pytest.mark.parametrize(
    ("name", "edition"),
    [
        ("СТБ ИСО 9001-2001", "ISO 9001:2000"),
        ("ГОСТ ISO 9001-2011", "ISO 9001:2008"),
        ("2015", "ISO 9001:2015"),
    ],
)
def test_adoptions(name, edition):
    assert find_edition(KB, name).name == edition


def test_the_eight_principles():
    assert list(find_edition(KB, "ISO 9001:2000").principles) == [
        "customer-focus",
        "leadership",
        "involvement-of-people",
        "process-approach",
        "system-approach",
        "continual-improvement",
        "factual-decisions",
        "supplier-relations",
    ]


@pytest.mark.parametrize(
    ("edition", "clause", "others"),
    [
        ("2008", "8.2.2", ["9.2"]),
        ("2008", "4.2.3", ["7.5.2", "7.5.3"]),
        ("2015", "9.2.2", ["8.2.2"]),
        ("2015", "8.3.4", ["7.3.4", "7.3.5", "7.3.6"]),
        ("2015", "7.1.6", []),
    ],
)
def test_the_map_between_editions(edition, clause, others):
    assert [c.number for c in counterparts(KB, find_edition(KB, edition), clause)] == others


def test_the_tables_refer_to_what_exists():
    known = topics(KB).keys()
    for edition in all_editions(KB):
        assert {c.topic for c in edition.clauses.values()} - {None} <= known
        assert all(d.clause in edition.clauses and d.topic in known for d in edition.demands)
    assert all(
        counterparts(KB, find_edition(KB, "2008"), n) for n in find_edition(KB, "2008").clauses
    )


def test_an_application_without_the_manual(check):
    report = check(application=["application", "quality-policy", "questionnaire"])
    assert messages(report, "qms-application-incomplete")[0].endswith(": the quality manual")


def test_an_unapproved_document(check):
    entry = {
        "title": "Закупки",
        "designation": "СТП 4",
        "code": 4,
        "scope": "завод",
        "owner": "ОМТС",
    }
    assert messages(check(documents=[entry]), "qms-document-attributes") == [
        "the entry lacks: approval"
    ]


def test_a_procedure_is_not_its_records(check):
    report = check(edition=2008, documents=[{"title": "Внутренние аудиты", "form": "procedure"}])
    rows = report["files"][0]["subjects"][0]["documented_information"]
    statuses = {row["form"]: row["status"] for row in rows if row["clause"] == "8.2.2"}
    assert statuses == {"procedure": "covered", "record": "gap"}


def test_a_clause_of_the_other_edition_is_no_evidence(check):
    report = check(documents=[{"title": "Internal audit", "clauses": ["8.2.2"]}])
    assert "in ISO 9001:2015 see 9.2" in messages(report, "qms-clause-of-other-edition")[0]
    assert "8.2" in report["files"][0]["subjects"][0]["gaps"]


def test_an_unknown_edition_is_refused(check):
    assert "not a known edition" in messages(check(edition="ISO 9001:1994"), "file-unreadable")[0]


def test_the_demands_are_those_of_the_reference_list(corpus):
    path = corpus / "reference" / "iso9001-2015-documented-information.csv"
    with path.open(encoding="utf-8") as file:
        listed = {(r["clause"], k) for r in csv.DictReader(file) for k in r["kind"].split(" and ")}
    verbs = {"document": "maintain", "record": "retain"}
    assert {(d.clause, verbs[d.form]) for d in find_edition(KB, "2015").demands} == listed


def test_a_word_for_a_clause_can_be_added_in_an_overlay(cli):
    manual = {"m.md": "# Quality manual\n\nSee para 8.9 of ISO 9001:2015.\n"}
    own = KB.table("quality/clause-words").path.read_text("utf-8").replace("|§|", "|§|para|")
    assert "qms-clause-unknown" not in cli("check", "m.md", files=manual).output
    result = cli("check", "m.md", "--kb", "kb", files={"kb/quality/clause-words.yaml": own})
    assert "qms-clause-unknown" in result.output


def test_a_register_is_named_alone():
    with pytest.raises(normcheck.NormcheckError, match="name a register alone"):
        normcheck.qms.matrix(["register.yaml", "manual.md"])
