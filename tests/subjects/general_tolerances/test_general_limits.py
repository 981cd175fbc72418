import csv
import json
from decimal import Decimal

import pytest

import normcheck
from normcheck.core.errors import NotDefinedError
from normcheck.kb import built_in
from normcheck.subjects.general_tolerances import tolerances as general

KB = built_in()
USUAL = "H14, h14, ±IT14/2"


def value(text):
    return normcheck.explain(text).value


@pytest.mark.parametrize(
    ("note", "size", "feature", "upper_um", "lower_um"),
    [
        (USUAL, "20", "hole", 520, 0),
        (USUAL, "20", "shaft", 0, -520),
        (USUAL, "20", "other", 260, -260),
        (USUAL, "30", "other", 260, -260),
        (USUAL, "438", "other", 775, -775),
        ("±IT14/2", "20", "hole", 260, -260),
        ("+t2, -t2, ±t2/2", "45", "shaft", 0, -600),
        ("H14, h14, ±t2/2", "45", "other", 300, -300),
        ("ISO 2768-m", "0.5", "other", 100, -100),
        ("ISO 2768-f", "30", "hole", 100, -100),
        ("ISO 2768-f", "30.01", "other", 150, -150),
        ("ГОСТ 30893.1-m", "5000", "other", 3000, -3000),
        ("Общие допуски ±0,2", "45", "other", 200, -200),
    ],
)
def test_general_limits(note, size, feature, upper_um, lower_um):
    limits = general.general_limits(value(note), Decimal(size), KB, feature).limits
    assert (limits.upper_um, limits.lower_um) == (upper_um, lower_um)


@pytest.mark.parametrize(
    ("note", "size", "reason"),
    [
        ("ISO 2768-m", "0.4", "sets no tolerance at 0.4"),
        ("ISO 2768-v", "3", "sets no tolerance at 3"),
        ("ISO 2768-f", "2500", "sets no tolerance at 2500"),
        ("ISO 2768-m", "5000", "sets no tolerance at 5000"),
        ("ISO 2768-m", "0", "above zero"),
        ("ГОСТ 30893.2-K", "20", "no class of accuracy for sizes"),
        ("ГОСТ 30893.1-k", "20", "no class k"),
        ("DIN 7168-m", "20", "not in the knowledge base"),
        ("H14, h14", "20", "no tolerance for other sizes"),
        ("H14, h14, ±IT14", "20", "does not say plainly"),
    ],
)
def test_what_a_note_leaves_open_is_refused(note, size, reason):
    with pytest.raises(NotDefinedError, match=reason):
        general.general_limits(value(note), Decimal(size), KB)


def test_an_answer_names_the_unverified_table_that_it_rests_on():
    found = general.edge_deviation_mm(value(USUAL), Decimal(2), KB)
    assert found.value == Decimal("0.2")
    assert "unverified" in [source.trust for source in found.sources]


def test_every_cell_of_iso_2768_agrees_with_the_reference(corpus):
    def geometric(kind):
        return lambda note, size: general.geometric_tolerance_mm(note, kind, size, KB).value

    lookups = {
        "linear": lambda note, size: general.general_limits(note, size, KB).limits.upper_um / 1000,
        "radius_chamfer": lambda note, size: general.edge_deviation_mm(note, size, KB).value,
        "angle": lambda note, size: general.angle_deviation_arcmin(note, size, KB).value,
        "straightness_flatness": geometric("flatness"),
        "perpendicularity": geometric("perpendicularity"),
        "symmetry": geometric("symmetry"),
        "circular_runout": geometric("runout"),
    }
    rows = list(csv.DictReader((corpus / "reference/iso2768.csv").read_text().splitlines()))
    assert rows
    for row in rows:
        note = value(f"ISO 2768-{row['class']}")
        for size in (Decimal(row["over_mm"]) + Decimal("0.001"), Decimal(row["upto_mm"] or 900)):
            assert lookups[row["feature"]](note, size) == Decimal(row["value"]), row


def test_general_gives_what_is_defined_and_says_what_is_not(cli):
    answer = json.loads(cli("general", "ISO 2768-vK", "2", "--json").stdout)
    assert answer["tolerances"]["edge"] == {"plus_minus_mm": 0.4}
    assert answer["tolerances"]["angle"] == {"plus_minus_arcmin": 180}
    assert answer["tolerances"]["flatness"] == {"tolerance_mm": 0.05}
    assert list(answer["undefined"]) == ["size"]


def test_general_in_russian(cli):
    assert "от 19,48 до 20" in cli("general", "H14, h14, ±IT14/2", "20", "--lang", "ru").stdout


@pytest.mark.parametrize(
    ("note", "reason"),
    [("Ø25H7", "cannot stand here"), ("DIN 7168-m", "not in the knowledge base")],
)
def test_a_note_that_gives_nothing_is_refused(cli, note, reason):
    result = cli("general", note, "20")
    assert (result.exit_code, reason in result.stderr) == (2, True)
