import json

import pytest


@pytest.fixture
def answer(cli):
    def answered(arguments):
        done = cli(*arguments.split(), "--json")
        fields = json.loads(done.stdout)
        return fields, [finding["rule"] for finding in fields["findings"]], done.exit_code

    return answered


@pytest.mark.parametrize(
    ("arguments", "virtual_mm", "rules"),
    [
        ("M8-6h --measured 7.12 --flank-error 30", 7.1508, []),
        ("M8-6h --measured 7.16 --flank-error 30", 7.1908, ["thread-virtual-diameter"]),
        ("M8-5H --measured 7.25 --flank-error 40 --flank-error -20", 7.2192, []),
    ],
)
def test_virtual_pitch_diameter(answer, arguments, virtual_mm, rules):
    fields, found, status = answer(f"thread {arguments} --pitch-error 10")
    diameter = fields["pitch_diameter"]
    assert (diameter["pitch_compensation_um"], diameter["angle_compensation_um"]) == (17.32, 13.5)
    assert (diameter["virtual_mm"], found, status) == (virtual_mm, rules, len(rules))


def test_engagement_gauge_and_stated_limits(answer):
    stated = "--stated d2min=6.976 --stated dmin=7.788"
    fields, rules, _ = answer(f"thread M8-6h --engaged 13 --no-go-turns 3 {stated}")
    assert fields["engagement"]["group"] == "L"
    assert rules == ["thread-engagement-not-stated", "thread-no-go-entry", "thread-stated-limit"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("thread M8-6H/6g --measured 7.1", "does not name one part"),
        ("thread M12-2r --measured 10.9", "are not known"),
        ("thread M8-6g --stated d2mn=7", "d2min"),
    ],
)
def test_a_call_that_cannot_be_carried_out_says_why(cli, arguments, words):
    done = cli(*arguments.split())
    assert done.exit_code == 2
    assert words in done.output
