import json
from decimal import Decimal

import pytest
from click.testing import CliRunner

from normcheck.cli import cli
from normcheck.kb import built_in
from normcheck.subjects.bearings.loads import duty_of


def run(arguments):
    return CliRunner().invoke(cli, ["bearing", *arguments.split()])


def answer(arguments):
    return json.loads(run(f"{arguments} --json").stdout)


@pytest.mark.parametrize(("load", "duty"), [(700, "light"), (1500, "normal"), (1600, "heavy")])
def test_duty_takes_a_boundary_as_the_lighter(load, duty):
    found, step = duty_of(built_in(), Decimal(load), Decimal(10000))
    assert (found, step.result * 10000) == (duty, load)


def test_intensity_is_the_load_on_the_width_between_the_chamfers():
    assert answer("208 --load 6000")["intensity_n_per_mm"] == 428.6
    assert "6000 / (18 − 2·2)·1·1·1 = 428.6 N/mm" in run("208 --load 6000 --working").stdout


@pytest.mark.parametrize(
    ("arguments", "inner", "outer"),
    [
        ("208 --load 6000", "Ø40L0/k6", "Ø80H7/l0"),
        ("208 --load 2000", "Ø40L0/js6", "Ø80H7/l0"),
        ("208 --load 2000 --shock", "Ø40L0/k6", "Ø80H7/l0"),
        ("5-208 --load 12000 --k1 1,8", "Ø40L5/m5", "Ø80H6/l5"),
        ("6-208 --load 13000 --rotating outer", "Ø40L6/h6", "Ø80M7/l6"),
        ("208 --load 6000 --direction mostly-fixed", "Ø40L0/k6", "Ø80JS7/l0"),
        ("208 --load 6000 --direction rotating", "Ø40L0/h6", "Ø80K7/l0"),
        ("203 --load 500", "Ø17L0/k6", "Ø40H7/l0"),
        ("7207 --load 6000 --outside 72 --width 17 --chamfer 2", "Ø35L0/k6", "Ø72H7/l0"),
        ("7207", "Ø35L0/k6", None),
        ("212", None, "Ø110H7/l0"),
        ("208 --load 60000", None, "Ø80H7/l0"),
    ],
)
def test_seats_are_chosen_or_refused_with_a_reason(arguments, inner, outer):
    data = answer(arguments)
    assert [seat["fit"] for seat in data["seats"]] == [inner, outer]
    assert all(bool(seat["fit"]) != bool(seat["refusal"]) for seat in data["seats"])
    assert data["findings"] == []


def test_intensity_beyond_the_table_is_reported_as_not_checked():
    (item,) = answer("203 --load 500")["unchecked"]
    assert "does not reach Ø17L0/k6" in item["message"]


@pytest.mark.parametrize(
    ("arguments", "rules"),
    [
        ("6-304 --shaft k6 --housing H7", []),
        ("6-304 --shaft g6", ["bearing-ring-creeps"]),
        ("6-304 --housing P7", ["bearing-local-ring-tight"]),
        ("5-206 --shaft k6", ["bearing-seat-class"]),
        ("208 --load 30000 --shaft k6", ["bearing-load-too-intense"]),
        ("208 --shaft-bore 30", []),
        ("208 --shaft-bore 36", ["bearing-seat-thin-wall"]),
        ("208 --housing-outside 90", ["bearing-seat-thin-wall"]),
    ],
)
def test_given_seats_are_checked(arguments, rules):
    assert [finding["rule"] for finding in answer(arguments)["findings"]] == rules


def test_loose_seat_under_a_circulating_load_fails_the_command():
    result = run("6-304 --shaft g6 --json")
    (fit,) = json.loads(result.stdout)["seats"][0]["fits"]
    assert (result.exit_code, fit["max_clearance_um"], fit["min_clearance_um"]) == (1, 20, -1)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("8205", "thrust"),
        ("3-205", "class 3"),
        ("Ø20k6", "cannot read"),
        ("205 --load 0", "P must be over zero, not 0"),
        ("205 --load 100 --chamfer 8", "B − 2r"),
        ("205 --shaft H7", "no shaft class"),
        ("205 --shaft-bore 30", "a wall cannot"),
        ("205 --outside 20", "exceed the bore"),
        ("7207 --load 6000", "width and chamfer"),
        ("205 --rotating both --direction rotating", "fixed force only"),
    ],
)
def test_wrong_call_is_refused_with_its_reason(arguments, words):
    result = run(arguments)
    assert (result.exit_code, words in result.output) == (2, True), result.output


@pytest.mark.parametrize(
    ("bearing", "housing", "creeps"),
    [
        ("36208", "JS7", False),
        ("7208 --outside 80", "JS7", False),
        ("36208", "H7", True),
        ("208", "JS7", True),
    ],
)
def test_only_an_angular_contact_ring_may_turn_under_load_in_js7(bearing, housing, creeps):
    found = answer(f"{bearing} --rotating outer --housing {housing}")["findings"]
    assert ("bearing-ring-creeps" in [finding["rule"] for finding in found]) == creeps
