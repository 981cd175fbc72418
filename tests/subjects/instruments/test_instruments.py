import json
from decimal import Decimal

import pytest

from normcheck.designations.size import limit_system
from normcheck.kb.base import built_in

HEAD = "normcheck: 1\nkind: instruments\ninstruments:\n"
CALLIPER = (
    "  - {id: old, name: 'ШЦ {1}', measures: [outside], range_mm: [0, 125], division_um: 50}\n"
)


def ask(cli, *arguments, files=()):
    return json.loads(cli("instrument", *arguments, "--json", files=files).stdout)


@pytest.mark.parametrize(
    ("text", "grade", "error_um"),
    [
        ("12h9", 9, 10),
        ("40h9", 9, 16),
        ("3h5", 5, 1.4),
        ("10H8", 8, 5),
        ("22H7", 7, 6),
        ("60k6", 6, 5),
        ("192h12", 12, 100),
        ("500h17", 17, 1400),
        ("12 +0.035", 8, 7),
        ("12±3", 17, 380),
    ],
)
def test_permissible_error(cli, text, grade, error_um):
    found = ask(cli, "choose", text)
    assert (found["grade"], found["permissible_error_um"]) == (grade, error_um)
    assert all(each["error_um"] <= error_um for each in found["instruments"])


def test_every_permissible_error_is_a_fifth_to_two_fifths_of_its_tolerance():
    system = limit_system(built_in())
    for row in built_in().table("instruments/permissible-errors").rows:
        for grade in range(2, 18):
            share = row[f"IT{grade}"] / system.tolerance_um(row["upto_mm"], grade)
            assert Decimal("0.2") <= share <= Decimal("0.4")


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["choose", "560h9"], "up to 500 mm"),
        (["choose", "12h1"], "grades 2 to 17"),
        (["choose", "12h18"], "grades 2 to 17"),
        (["choose", "12"], "no tolerance"),
        (["choose", "12h9", "--judge", "micrometr"], "did you mean 'micrometer'"),
        (["accept", "12h9", "--sigma", "9"], "up to 16 %"),
        (["accept", "12h9", "--sigma", "0"], "over 0"),
    ],
)
def test_refusals(cli, arguments, reason):
    result = cli("instrument", *arguments)
    assert (result.exit_code, reason in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("text", "name", "rules"),
    [
        ("12h9", "lever-snap-5", []),
        ("12h9", "lever-snap-2", []),
        ("12h9", "calliper-0.05", ["instrument-too-coarse"]),
        ("40h9", "lever-snap-2", ["instrument-out-of-range"]),
    ],
)
def test_judging_an_instrument(cli, text, name, rules):
    found = ask(cli, "choose", text, "--judge", name)
    assert [finding["rule"] for finding in found["findings"]] == rules
    assert found["judged"]["suitable"] == (not rules)
    assert (name in [each["id"] for each in found["instruments"]]) == (not rules)


def test_an_unverified_error_gives_only_a_warning(cli):
    (finding,) = ask(cli, "choose", "100h8", "--judge", "micrometer")["findings"]
    assert (finding["rule"], finding["severity"]) == ("instrument-too-coarse", "warning")


def test_the_simplest_comes_first_and_holes_get_inside_instruments(cli):
    assert ask(cli, "choose", "100h14")["instruments"][0]["id"] == "calliper-0.05"
    assert ask(cli, "choose", "25H7")["instruments"][0]["id"] == "bore-gauge-0.001"


def test_a_comparator_is_set_so_that_both_limits_are_on_its_scale(cli):
    by_id = {each["id"]: each for each in ask(cli, "choose", "40k6")["instruments"]}
    assert (by_id["1ИГП"]["blocks_mm"], by_id["1ИГП"]["error_um"]) == ([40], 1)
    assert sum(by_id["05ИГП"]["blocks_mm"]) == pytest.approx(40.01)
    assert "02ИГП" not in by_id


def test_an_instrument_with_no_error_can_be_rejected_but_not_approved(cli):
    own = ("--catalogue", "shop.yaml", "--judge", "old")
    coarse = ask(cli, "choose", "12h9", *own, files={"shop.yaml": HEAD + CALLIPER})
    assert [(f["rule"], f["severity"]) for f in coarse["findings"]] == [
        ("instrument-too-coarse", "error")
    ]
    unknown = ask(cli, "choose", "12h14", *own)
    assert (unknown["instruments"], unknown["findings"], len(unknown["unchecked"])) == ([], [], 1)


def test_a_catalogue_laid_over_the_knowledge_base(cli):
    header = "title: Ours\nstandard: СТП 1\nsource: Our passports.\ntrust: official\n"
    text = header + HEAD + "  - {name: МК, measures: [outside], range_mm: [0, 25], error_um: 4}\n"
    found = ask(
        cli, "choose", "12h9", "--kb", "ours", files={"ours/instruments/catalogue.yaml": text}
    )
    assert [each["id"] for each in found["instruments"]] == ["МК"]


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ("range_mm: [25, 0]", "must ascend"),
        ("error_um: 4", "range_mm"),
        ("range_mm: [0, 25], eror_um: 4", "did you mean 'error_um'"),
        ("range_mm: [0, 25], blocks_class: 7", "no class '7'"),
        ("range_mm: [0, 25], error_um: 4, errors: [{upto_mm: 25, error_um: 4}]", "not both"),
    ],
)
def test_a_broken_catalogue_is_named_by_its_line(cli, fields, reason):
    files = {"shop.yaml": f"{HEAD}{CALLIPER}  - {{name: a, measures: [outside], {fields}}}\n"}
    result = cli("instrument", "list", "--catalogue", "shop.yaml", files=files)
    assert (result.exit_code, "shop.yaml:5" in result.stderr, reason in result.stderr) == (
        2,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("shift", "limits", "tolerance_um"),
    [
        ("none", [11.957, 12], 43),
        ("overshoot", [11.9643, 11.9927], 28.4),
        ("half-error", [11.962, 11.995], 33),
    ],
)
def test_acceptance_limits(cli, shift, limits, tolerance_um):
    found = ask(cli, "accept", "12h9", "--shift", shift)
    assert [found["accept_min_mm"], found["accept_max_mm"]] == limits
    assert found["production_tolerance_um"] == tolerance_um


def test_missorting(cli):
    expected = {
        "tolerance_um": 43,
        "random_part_um": 6,
        "a_met_percent": 12,
        "wrongly_accepted_percent": [3.75, 4.1],
        "wrongly_rejected_percent": [5.4, 5.8],
        "overshoot_um": 7.3,
        "true_min_mm": 11.9497,
        "true_max_mm": 12.0073,
    }
    found = ask(cli, "accept", "12h9")
    assert {name: found[name] for name in expected} == expected
    assert ask(cli, "accept", "12h9", "--sigma", "2")["overshoot_um"] == 2.6


def test_a_size_by_comparison(cli):
    found = ask(cli, "compare", "22", "3", "3,5", "2,5", "3", "3,5", "2,5", "3", "3")
    assert (found["mean_deviation_um"], found["actual_mm"]) == (3, 22.003)
    assert ask(cli, "compare", "22", "-3", "-2")["actual_mm"] == 21.9975


def test_the_scale_of_an_optimeter(cli):
    found = ask(
        cli,
        "optimeter",
        "--focal",
        "200",
        "--lever",
        "5",
        "--spacing",
        "0.08",
        "--divisions",
        "200",
    )
    names = ("ratio", "division_mm", "apparent_spacing_mm", "travel_mm")
    assert [found[name] for name in names] == [80, 0.001, 0.96, 0.1]


@pytest.mark.parametrize(
    ("arguments", "line"),
    [
        (["choose", "12h9", "--working"], "δ = 10 мкм"),
        (["accept", "12h9", "--shift", "overshoot", "--working"], "43 − 2 · 7,3 = 28,4 мкм"),
        (["list"], "микрокатор 1ИГП"),
    ],
)
def test_text_in_russian(cli, arguments, line):
    assert line in cli("instrument", *arguments, "--lang", "ru").stdout


def test_a_fit_gives_both_its_parts(cli):
    parts = ask(cli, "choose", "25H7/g6")["parts"]
    assert [(p["surface"], p["permissible_error_um"]) for p in parts] == [
        ("inside", 6),
        ("outside", 4),
    ]
    assert ask(cli, "choose", "25H7/g6", "--surface", "outside")["permissible_error_um"] == 4
    assert ask(cli, "choose", "Ø40L0/k6")["permissible_error_um"] == 5
    refused = cli("instrument", "choose", "25H7/g6", "--judge", "micrometer")
    assert (refused.exit_code, "give a surface" in refused.stderr) == (2, True)


def test_a_fit_has_the_working_and_the_sources_of_both_its_parts(cli):
    fit, hole, shaft = (ask(cli, "choose", text) for text in ("25H7/g6", "25H7", "25g6"))
    assert fit["working"] == hole["working"] + shaft["working"]
    assert hole["sources"]
    assert all(source in fit["sources"] for source in hole["sources"] + shaft["sources"])


def test_a_hole_is_not_measured_outside(cli):
    result = cli("instrument", "choose", "25H7", "--surface", "outside")
    assert result.exit_code == 2
    assert "a hole is measured inside" in result.output
