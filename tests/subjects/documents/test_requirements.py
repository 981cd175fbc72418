import runpy
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import normcheck
from normcheck.core.document import Document, Passage, Place
from normcheck.extract.documents import read_document
from normcheck.extract.reading import Reading
from normcheck.kb import built_in
from normcheck.subjects.documents.extractor import facts

ROOT = Path(__file__).parents[3]
CASES = yaml.safe_load((ROOT / "tests" / "cases" / "tz-wording.yaml").read_text("utf-8"))
EXAMPLES = ROOT / "examples" / "tz"
OWN_RULES = normcheck.Settings(select=("structure", "requirements", "units"))


def rules(report):
    return sorted(finding.rule for finding in report.findings)


@pytest.mark.parametrize("text", CASES["quiet"])
def test_right_text_is_quiet(text, check_text):
    assert rules(check_text(text)) == []


@pytest.mark.parametrize(("text", "rule", "said"), CASES["faults"])
def test_faults(text, rule, said, check_text):
    (finding,) = check_text(text, language="ru").findings
    assert finding.rule == rule
    assert said in f"{finding.message} {finding.help}"


@pytest.mark.parametrize(("prefix", "international", "power"), CASES["prefixes"])
def test_prefixes(prefix, international, power):
    row = built_in().table("units/prefixes").find(russian=prefix)
    assert (row["international"], row["power"]) == (international, power)


def test_the_steradian():
    assert built_in().table("units/symbols").find(russian="ср")["international"] == "sr"


@pytest.mark.parametrize(("required", "designed", "said"), CASES["sets"])
def test_a_design_against_its_tz(required, designed, said, tmp_path):
    (tmp_path / "a-note.txt").write_text(designed, encoding="utf-8")
    (tmp_path / "tz.txt").write_text(required, encoding="utf-8")
    findings = normcheck.check(tmp_path, OWN_RULES).findings
    assert [(Path(f.file).name, f.message.rpartition(" by ")[2]) for f in findings] == (
        [("a-note.txt", said)] if said else []
    )


def test_other_folders_are_other_sets(tmp_path):
    for name, text in (("a", "Масса не более 2 кг."), ("b", "Масса 3 кг.")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "document.txt").write_text(text, encoding="utf-8")
    assert normcheck.check(tmp_path, OWN_RULES).findings == []


@pytest.mark.parametrize(
    ("second_row", "found"),
    [
        ("Масса, кг | 40", ["values-contradict"]),
        ("Мощность, кВт, не менее | 5", ["values-contradict"]),
        ("Мощность, кВт | 800", []),
    ],
)
def test_a_table_of_several_machines_binds_none_of_them(second_row, found, tmp_path):
    table = f"Параметр | Значение\n---|---\nМощность, кВт, не более | 12\n{second_row}\n"
    (tmp_path / "manual.md").write_text(table, encoding="utf-8")
    (tmp_path / "note.txt").write_text("Мощность 30 кВт.", encoding="utf-8")
    assert rules(normcheck.check(tmp_path, OWN_RULES)) == found


def test_repeats_are_grouped(check_text):
    (finding,) = check_text("Длина 10мм.\nШирина 20мм.\nМасса 3кг.").findings
    assert [place.line for place in finding.repeats] == [2, 3]


def test_the_clean_example_is_clean():
    assert normcheck.check(EXAMPLES / "tz-clean.docx").findings == []


def test_each_planted_fault_is_found_once():
    assert rules(normcheck.check(EXAMPLES / "tz-faulty.docx")) == [
        "class-undefined-for-size",
        "number-skipped",
        "placeholder-left",
        "quantity-without-unit",
        "range-reversed",
        "reference-target-missing",
        "section-empty",
        "section-missing",
        "unit-not-standard",
        "unit-space-missing",
        "values-contradict",
        "wording-vague",
    ]


def test_the_example_note_breaks_the_example_tz():
    report = normcheck.check([EXAMPLES / "tz-clean.docx", EXAMPLES / "design-note.docx"])
    assert rules(report) == ["values-contradict"]


def test_the_examples_are_what_their_script_makes(tmp_path):
    runpy.run_path(str(EXAMPLES / "make.py"))["write_examples"](tmp_path)
    for made in tmp_path.iterdir():
        kept = read_document(EXAMPLES / made.name)
        assert read_document(made).passages == kept.passages


WORDS = """0 1 2,5 0.0 1.1 1.2 999999999 мм кг м/с² °С % с В Квт мкмкФ ± × - … ( ) = : ; . / _ ___
от до Масса масса допуск должна Введение Приложение А п. таблица Таблица İ"""
PIECES = [*WORDS.split(), "не более", "не менее", "погрешность измерения", "\n", " ", " ", " "]


@settings(max_examples=150)
@given(
    st.lists(st.lists(st.sampled_from(PIECES), max_size=12), max_size=6),
    st.sampled_from(["", " "]),
    st.sampled_from([None, "tz-fixture", "tu", "drawing-requirements"]),
)
def test_any_text_is_read_and_each_fact_points_at_its_text(lines, gap, profile):
    passages = tuple(Passage(gap.join(line), Place(paragraph=1)) for line in lines)
    reading = Reading("file", Document("docx", "document", passages), (), built_in(), profile)
    for found in facts(reading):
        if found.passage is not None:
            assert passages[found.passage].text[found.start :].startswith(found.text)
