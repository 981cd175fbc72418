import json
import statistics
from decimal import Decimal
from pathlib import Path

import pytest

import normcheck
from normcheck.core.strict_yaml import load_file
from normcheck.kb import built_in
from normcheck.subjects.measurement.outliers import dixon_critical

SAMPLES = load_file(Path(__file__).parents[2] / "cases" / "samples.yaml").data


@pytest.fixture
def measure(cli):
    def run(*arguments, status=0):
        result = cli("measure", *map(str, arguments), "--json")
        assert result.exit_code == status, result.output
        answer = json.loads(result.stdout, parse_float=Decimal)
        return answer | {"rules": [finding["rule"] for finding in answer["findings"]]}

    return run


@pytest.mark.parametrize("case", SAMPLES, ids=lambda case: case["name"])
def test_worked_samples(measure, case):
    got = measure("direct", *case["readings"], "-P", case.get("confidence", "0.95"))
    got["interval_from"], got["interval_to"] = got["interval"]
    if "limits" in case:
        lower, upper = case["limits"]
        limits = "--min", lower, "--max", upper, "--batch", case.get("batch", 1)
        got |= measure("capability", *case["readings"], *limits)
        got["capable"] = "process-not-capable" not in got["rules"]
    for key, wanted in case["expect"].items():
        if isinstance(wanted, Decimal):
            assert abs(got[key] - wanted) <= Decimal(1).scaleb(wanted.as_tuple().exponent), key
        else:
            assert got[key] == wanted, key


@pytest.mark.parametrize(
    ("count", "at_95", "at_99"),
    [(3, 0.941, 0.988), (4, 0.765, 0.889), (5, 0.642, 0.780), (6, 0.560, 0.698), (8, 0.468, 0.590)],
)
def test_dixon_critical_values_are_the_published_ones(count, at_95, at_99):
    assert dixon_critical(count, 0.95) == pytest.approx(at_95, abs=0.003)
    assert dixon_critical(count, 0.99) == pytest.approx(at_99, abs=0.003)


def test_grubbs_is_repeated(measure):
    close = "5.01 5.03 4.98 4.99 5.02 5.00 4.97 5.01"
    answer = measure("outliers", close, "5.4", "7.0", "--test", "grubbs")
    assert float(answer["critical"]) == pytest.approx(2.290, abs=0.001)
    assert answer["outliers"] == [Decimal("5.4"), 7]


def test_one_division_of_the_instrument_is_no_outlier():
    assert normcheck.measure.outliers([10.01] * 6 + [10.02]).value.outliers == ()
    assert normcheck.measure.outliers([10.01] * 6 + [10.21]).value.outliers == (Decimal("10.21"),)


def test_systematic_errors_join_the_random_one(measure):
    # Sx̄ = 0.05774, ε = 4.303·Sx̄ = 0.2484; Θ = 1.1·0.3 = 0.33, SΘ = 0.1732; Δ = 2.505·0.1826.
    bounds = [word for bound in ("0.1", "0.2", "0.2") for word in ("--systematic", bound)]
    answer = measure("direct", "9,9; 10,0; 10,1", *bounds, "--correction", "-1", "--unit", "V")
    assert answer["systematic_error"] == Decimal("0.33")
    assert float(answer["error"]) == pytest.approx(0.4573, abs=0.0002)
    assert answer["result"] == "(9.0 ± 0.5) V; P = 0.95"


@pytest.mark.parametrize(
    ("value", "error", "written"),
    [
        ("20.0214", "0.03", "(20,02 ± 0,03) мм"),
        ("20.0214", "0.0314", "(20,021 ± 0,031) мм"),
        ("20.0214", "0.0563", "(20,02 ± 0,06) мм"),
        ("2.5", "0.096", "(2,50 ± 0,10) мм"),
        ("-0.001", "0.5", "(0,0 ± 0,5) мм"),
        ("12345", "678", "(12300 ± 700) мм"),
        ("1.25", "0.45", "(1,3 ± 0,5) мм"),
    ],
)
def test_a_result_ends_where_its_error_does(value, error, written):
    result = normcheck.measure.rounded(value, error, unit="мм").value
    assert result.written.render("ru") == written


@pytest.mark.parametrize(
    ("marking", "reading", "scale", "limit"),
    [
        ("1,5", 4, (0, 10), "0.15"),
        ("2.5", -10, (-50, 50), "2.5"),
        ("(1.5)", 4, (0, 10), "0.06"),
        ("0.02/0.01", 25, (0, 50), "0.0075"),
    ],
)
def test_limit_of_an_accuracy_class(measure, marking, reading, scale, limit):
    answer = measure("class", marking, reading, "--range", *scale)
    assert (answer["limit"], answer["rules"]) == (Decimal(limit), [])


def test_an_instrument_is_judged_by_its_class(measure):
    scale = "--range", 0, 10, "--true", 5
    assert measure("class", "1.5", "5.15", *scale)["rules"] == []
    assert measure("class", "1.5", "5.16", *scale, status=1)["rules"] == ["accuracy-class-exceeded"]
    assert measure("class", "3.5", 5, *scale)["rules"] == ["accuracy-class-not-in-series"]


def test_error_of_a_reading(measure):
    answer = measure("error", "20.02", "20", "--span", 25)
    figures = [answer[key] for key in ("absolute", "relative_percent", "fiducial_percent")]
    assert figures == [Decimal("0.02"), Decimal("0.1"), Decimal("0.08")]


def test_indirect_errors(measure):
    # Relative errors of 2·0.1 % and 0.2 % of 15708 mm³.
    volume = measure("indirect", "V = π·d²·h/4", "d=20±0,02", "h=50+-0.2%")
    assert (volume["error"], volume["worst_case_error"]) == (Decimal("44.43"), Decimal("62.83"))
    # 100·cos 30°·0.1° in radians.
    height = measure("indirect", "L*sin(a)", "L=100", "a=30±0.1°", "--unit", "mm")
    assert height["result"] == "(50.00 ± 0.15) mm"


def test_holes_and_shafts_differ_in_what_is_scrap(measure):
    # The upper limit is one deviation away, the lower one six.
    hole = measure("capability", "--normal", "25.018", "0.003", "--size", "25H7")
    shaft = measure("capability", "--normal", "24.997", "0.003", "--size", "25h7")
    assert hole["scrap_percent"] == shaft["rework_percent"] == Decimal("15.8655")
    assert hole["rework_percent"] == shaft["scrap_percent"] == 0


@pytest.mark.parametrize(
    ("words", "basis", "kind"),
    [
        ("a diameter, with a caliper", "result", "direct"),
        ("a thread measured over three wires", "result", "indirect"),
        ("угол по синусной линейке", "result", "indirect"),
        ("the dependence of a length on temperature", "result", "joint"),
        ("weights weighed in combinations", "result", "combined"),
        ("a diameter, with a caliper", "expression", "absolute"),
        ("a diameter by the turns of a roller", "expression", "relative"),
        ("a length on a rule", "method", "direct-reading"),
        ("a part balanced by weights", "method", "comparison"),
    ],
)
def test_kinds_of_measurement(measure, words, basis, kind):
    assert measure("kind", words)[basis] == kind


def test_verification(measure):
    verified = "verification", "2009-02-01", "--months", 12, "--on"
    assert measure(*verified, "2010-01-31")["rules"] == []
    assert measure(*verified, "2010-02-01", status=1)["rules"] == ["verification-expired"]
    repaired = measure(*verified, "2009-04-01", "--repaired", "01.03.2009", status=1)
    assert repaired["rules"] == ["verification-before-repair"]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("direct 5", "at least two"),
        ("direct 5 н/д 6", "'н/д' is not a number"),
        ("direct 5 5 5", "give it as systematic"),
        ("direct 5 6 -P 95", "between 0.5 and 0.9999"),
        ("capability 1 2 --min 3 --max 2", "lower one below the upper"),
        ("capability 1 2 --size 20t6", "not defined"),
        ("class 1.5 4", "needs the instrument's range"),
        ("class 1.5 14 --range 0 10", "outside the range"),
        ("class III 4", "not an accuracy class"),
        ("round 5 0", "the error must be over zero, not 0"),
        ("indirect a/b a=1+-0.1 b=0", "not defined"),
        ("indirect sqrt(a) a=0+-0.1", "not defined"),
        ("indirect 9^9^9^a a=9+-1", "not defined"),
        ("indirect a*b a=1+-0.1", "one value for each name"),
        ("indirect ln(a-b) a=1+-0.1", "one value for each name"),
        ("indirect a.real a=1+-0.1", "not a formula"),
        ("indirect open(a) a=1+-0.1", "not a formula"),
        ("kind guessing", "no example"),
    ],
)
def test_refusals_give_the_reason(cli, arguments, reason):
    result = cli("measure", *arguments.split())
    assert result.exit_code == 2
    assert reason in result.stderr


def test_working_shows_the_figures_put_in(cli):
    result = cli("measure", "direct", "-", "--working", "--lang", "ru", stdin="9,9\n10\n10,1\n")
    assert "ε = t·s/√n = 4,303·0,1/√3 = 0,2484" in result.stdout


def test_what_is_left_of_a_sample_has_its_own_mean_and_variance():
    kept = [Decimal(n % 7) / 100 + 10 for n in range(40)]
    sample = normcheck.measure.direct([-500, 3, *kept, 25, 900, 10**9]).value.sample
    assert sample.values == tuple(sorted(kept))
    assert (sample.mean, sample.variance) == (statistics.mean(kept), statistics.variance(kept))


def test_an_own_table_that_lacks_a_row_is_named(cli):
    table = built_in().table("measurement/outlier-tests").path.read_text("utf-8")
    own = {"kb/measurement/outlier-tests.yaml": table.replace("[dixon,", "[q-test,")}
    result = cli("measure", "outliers", "1", "2", "3", "--kb", "kb", files=own)
    assert result.exit_code == 2
    assert "measurement/outlier-tests has no row for dixon" in result.output
