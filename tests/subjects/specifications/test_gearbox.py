"""The gearbox examples: the sound ones are silent, and each planted fault is found at its line."""

from pathlib import Path

import pytest

import normcheck

GEARBOX = Path(__file__).parents[3] / "examples" / "gearbox"
PLANTED = {
    "shaft-faulty.yaml": [
        ("Ø40g6", "bearing-ring-creeps"),
        ("Ra 3,2", "spec-seat-roughness"),
        ("Ø40k6", "spec-seat-size"),
        ("⌭|0,008", "spec-seat-form"),
        ("Ø56", "spec-size-untoleranced"),
        ("↗|0,05|A-B", "spec-shoulder-runout"),
        ("Ø48p6", "spec-roughness-for-size"),
        ("C", "spec-datum-unused"),
        ("○|0,02", "spec-form-exceeds-size"),
        ("○|0,02", "spec-tolerance-not-tighter"),
        ("↗|0,012|A-B", "spec-roughness-for-form"),
        ("12×8×56", "spec-key-for-shaft"),
        ("14N9", "spec-keyway-width"),
        ("50H15", "spec-keyway-short"),
        ("∥|0,1|D", "spec-datum-undefined"),
        ("∥|0,1|D", "spec-tolerance-not-tighter"),
        ("⌯|T 0,08|D", "spec-datum-undefined"),
        ("Ø40f9", "spec-given-twice"),
        ("30", "thread-engagement-not-stated"),
    ],
    "assembly-faulty.yaml": [
        ("51,3 +0,2", "spec-keyway-depth"),
        ("shaft/wheel seat", "spec-key-too-tall"),
        ("shaft/wheel seat", "spec-keyed-joint"),
        ("H7/p6", "spec-fit-not-repeated"),
        ("1", "spec-fit-limit"),
        ("shaft/splines", "spec-mate-splines"),
        ("shaft/thread", "spec-mate-threads"),
        ("wheel/teeth", "spec-mate-gears"),
        ("shaft/seal track", "spec-mate-sizes"),
    ],
}


@pytest.mark.parametrize("name", ["shaft.yaml", "shaft.csv", "assembly.yaml"])
def test_a_sound_design_is_silent(name):
    report = normcheck.check([GEARBOX / name])
    assert (report.findings, report.unchecked) == ([], [])
    assert report.to_dict()["files"][0]["subjects"][0]["features"] >= 7


@pytest.mark.parametrize("name", PLANTED)
def test_the_planted_faults_and_nothing_else(name):
    findings = normcheck.check([GEARBOX / name]).findings
    assert sorted((each.text, each.rule) for each in findings) == sorted(PLANTED[name])
    lines = (GEARBOX / name).read_text(encoding="utf-8").splitlines()
    for each in findings:
        assert lines[each.place.line - 1][each.place.column - 1 :].startswith(each.text)
