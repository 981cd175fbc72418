from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.parsing import read_as
from normcheck.kb import built_in

CASES = yaml.safe_load((Path(__file__).parents[2] / "cases/chains.yaml").read_text("utf-8"))
LINKS = {"increasing": {"A1": "60H11"}, "decreasing": {"A2": "20h10", "A3": "39h10"}}


def assert_holds(expected, found, where="answer"):
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_holds(value, found[key], f"{where}.{key}")
    elif isinstance(expected, list):
        assert len(found) == len(expected), where
        for value, item in zip(expected, found, strict=True):
            assert_holds(value, item, where)
    elif isinstance(expected, float):
        digits = max(len(str(expected).partition(".")[2]), 4 * where.endswith("_mm"))
        assert found == pytest.approx(expected, abs=0.56 * 10**-digits), where
    else:
        assert found == expected, where


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_worked_example(solve, case):
    answer = solve(**case["file"])
    assert_holds(case["expect"], answer["first"])
    assert answer["rules"] == case.get("findings", [])
    assert answer["unchecked"] == []


@pytest.mark.parametrize(
    ("risk", "t", "printed"),
    [
        (0.01, 3.891, 3.89), (0.05, 3.481, 3.48), (0.1, 3.291, 3.29), (0.27, 3, 3),
        (0.5, 2.807, 2.81), (1, 2.576, 2.57), (2, 2.326, 2.32), (3, 2.17, 2.17),
        (4.5, 2.005, 2), (5, 1.96, 1.96), (10, 1.645, 1.65), (32, 0.994, 1),
    ],
)  # fmt: skip
def test_risk_gives_its_quantile_and_a_printed_one_is_accepted(solve, risk, t, printed):
    assert solve(**LINKS, method="probabilistic", risk_percent=risk)["first"]["t"] == t
    answer = solve(**LINKS, method="probabilistic", risk_percent=risk, t=printed)
    assert (answer["first"]["t"], answer["rules"]) == (printed, [])


@pytest.mark.parametrize(
    ("law", "dispersion", "sigmas"),
    [("normal", 0.3333, 6), ("triangular", 0.4082, 4.899), ("uniform", 0.5774, 3.4641)],
)
def test_a_law_has_its_dispersion_in_the_formula_and_in_the_simulation(
    solve, law, dispersion, sigmas
):
    fields = {"method": "probabilistic", "t": 1, "simulation": {"inspected": False}}
    chain = solve(increasing={"A": "10 +1/0"}, law=law, **fields)["first"]
    assert chain["closing"]["tolerance_um"] / 1000 == pytest.approx(dispersion, abs=1e-4)
    assert 1000 / chain["simulation"]["sigma_um"] == pytest.approx(sigmas, rel=0.01)


@pytest.mark.parametrize(
    ("text", "kind", "value", "features", "datums"),
    [
        ("Параллельность Б относительно А 0,05, не более", "parallelism", "0.05", ["Б"], ["А"]),
        ("Допуск плоскостности поверхности 1 в пределах 0,06", "flatness", "0.06", ["1"], []),
        ("Допуск прямолинейности оси вала 0,03, не более", "straightness", "0.03", [], []),
        ("Допуск прямолинейности оси прутка 0,2 на 100 мм длины", "straightness", "0.2", [], []),
        (
            "Допуск перпендикулярности оси отверстия А относительно оси отверстия Б 0,04, не более",
            *("perpendicularity", "0.04", ["А"], ["Б"]),
        ),
        (
            "Допуск соосности отверстия Б относительно отверстия А 0,08, не более",
            *("coaxiality", "0.08", ["Б"], ["А"]),
        ),
        ("Биение поверхности 4 относительно 5 – 0,08, не более", "runout", "0.08", ["4"], ["5"]),
        (
            "параллельность оси отверстия Ø60H7 относительно плоскости А 0,02 не более",
            *("parallelism", "0.02", ["Ø60H7"], ["А"]),
        ),
        (
            "допуск соосности отверстий Ø60H7 и Ø70H11 0,2, не более",
            *("coaxiality", "0.2", ["Ø60H7", "Ø70H11"], []),
        ),
    ],
)
def test_a_worded_requirement_is_read(text, kind, value, features, datums):
    read = read_as(text, GeometricTolerance, built_in())
    assert read.characteristic.name.endswith(kind)
    assert read.tolerance_mm == Decimal(value)
    assert read.portion == ("100" if "на 100 мм" in text else None)
    assert list(read.wording.features) == features
    assert [*read.datum_letters, *read.wording.references] == datums


def test_the_tolerance_unit_of_a_range_gives_its_grade(solve):
    # 23.238 mm is the geometric mean of 18 and 30; 16 units are 20.9 µm, and IT7 is 21.
    links = {"increasing": {"A": 23.238}, "decreasing": {"B": 23.238}, "required": "0 +0.042/0"}
    chain = solve(**links, allocate="one-grade", tolerance_units="formula")["first"]
    assert chain["allocation"]["units_um"]["A"] == pytest.approx(1.307, abs=0.0006)
    assert round(chain["allocation"]["mean_units"]) == 16
    assert [(k["grade"], k["tolerance_um"]) for k in chain["links"].values()] == [(7, 21)] * 2
