import json

import pytest
from click.testing import CliRunner

from normcheck.cli import cli


def run(*arguments):
    return CliRunner().invoke(cli, arguments)


@pytest.mark.parametrize("kind", ["radial-runout", "radial run-out", "радиальное биение", "◎"])
def test_degree_takes_a_kind_in_any_language(kind):
    result = run("geometry", "degree", kind, "40", "--tolerance", "0,025", "--json")
    (cell,) = json.loads(result.stdout)["degrees"]
    assert (cell["degree"], cell["tolerance_um"]) == (6, 20)
    assert cell["sources"][0]["trust"] == "unverified"


def test_levels():
    normal = json.loads(run("geometry", "levels", "40h7", "--json").stdout)["levels"][0]
    assert (normal["cylinder"]["share_um"], normal["cylinder"]["degree"]) == (7.5, 6)
    assert normal["ra_um"] == 0.8


@pytest.mark.parametrize(("deviation", "status"), [("0,25", 0), ("0,26", 1)])
def test_bonus_judges_a_measured_deviation(deviation, status):
    call = ("geometry", "bonus", "⌖|Ø0,2Ⓜ", "8H11", "--actual", "8,05", "--deviation", deviation)
    result = run(*call)
    assert result.exit_code == status
    assert "0.2 + |8.05 − 8| = 0.25 mm" in result.stdout


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (("geometry", "degree", "flatnes", "40"), "did you mean 'flatness'"),
        (("geometry", "degree", "flatness", "40", "--degree", "17"), "from 1 to 16"),
        (("geometry", "degree", "flatness", "40", "--radial"), "radial terms"),
        (("geometry", "levels", "Ø40"), "has no tolerance"),
    ],
)
def test_a_call_that_cannot_be_answered(call, reason):
    result = run(*call)
    assert result.exit_code == 2
    assert reason in result.stderr
