import json

import pytest

GEAR = "gear m=3,5 z=50 aw=175"
HEAT = "--oil-film 35 --temperatures 70 40"


@pytest.fixture
def answer(cli):
    def answered(arguments):
        done = cli(*arguments.split(), "--json")
        fields = json.loads(done.stdout)
        return fields, [finding["rule"] for finding in fields["findings"]], done.exit_code

    return answered


def test_span_chord_and_backlash_of_a_textbook_gear(answer):
    plan = "--inspect Fr,Fvw,fpt,ff,Fbeta,EWms,TWm"
    fields, rules, _ = answer(f"{GEAR} 8-8-7-B {HEAT} --face-runout 24 {plan}")
    expected = {
        "teeth_spanned": 6,
        "span_mm": 59.2795,
        "span_max_mm": 59.1215,
        "span_min_mm": 59.0215,
        "constant_chord_mm": 4.855,
        "chord_height_mm": 2.617,
        "face_runout_um": 42,
        "required_backlash_um": 78.7,
        "tightest_mating": "C",
    }
    assert expected.items() <= fields.items()
    assert rules == []


def test_too_tight_a_mating_and_half_a_complex(answer):
    _, rules, _ = answer(f"{GEAR} 8-D {HEAT} --inspect Fr,fpt,ff,Fbeta,fa")
    assert rules == ["gear-backlash-too-small", "gear-complex-incomplete"]


def test_backlash_needs_an_accuracy(cli):
    done = cli(*GEAR.split(), "--oil-film", "30")
    assert (done.exit_code, "give an accuracy" in done.output) == (2, True)
