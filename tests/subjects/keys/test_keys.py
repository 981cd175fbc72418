import json
from decimal import Decimal

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from normcheck import explain
from normcheck.cli import cli
from normcheck.core.errors import NotDefinedError
from normcheck.kb import built_in
from normcheck.subjects.keys.joints import key_joint


def run(arguments):
    return CliRunner().invoke(cli, ["key", *arguments.split()])


def answer(arguments):
    data = json.loads(run(f"{arguments} --json").stdout)
    sizes = {s["name"]: (s["nominal_mm"], s["upper_um"], s["lower_um"]) for s in data["sizes"]}
    fits = {f["name"]: (f["max_clearance_um"], f["min_clearance_um"]) for f in data["fits"]}
    return sizes, fits


def test_free_joint_on_a_50_mm_shaft():
    sizes, fits = answer("50 --joint free --length 70")
    assert sizes == {
        "key.b": (14, 0, -43),
        "key.h": (9, 0, -90),
        "key.l": (70, 0, -740),
        "shaft.b": (14, 43, 0),
        "shaft.t1": (5.5, 200, 0),
        "shaft.d-t1": (44.5, 0, -200),
        "shaft.l": (70, 1200, 0),
        "hub.b": (14, 120, 50),
        "hub.t2": (3.8, 200, 0),
        "hub.d+t2": (53.8, 200, 0),
    }
    assert fits == {"shaft": (86, 0), "hub": (163, 50)}


@pytest.mark.parametrize(
    ("arguments", "section", "in_shaft", "in_hub"),
    [
        ("30", (8, 7), (36, -36), (54, -18)),
        ("50 --joint tight", (14, 9), (25, -61), (25, -61)),
        ("10 --joint tight", (3, 3), (19, -31), (19, -31)),
    ],
)
def test_normal_and_tight_joints(arguments, section, in_shaft, in_hub):
    sizes, fits = answer(arguments)
    assert (sizes["key.b"][0], sizes["key.h"][0]) == section
    assert fits == {"shaft": in_shaft, "hub": in_hub}


def test_slot_depths_in_a_class():
    sizes, _ = answer("50 --depth-class H12")
    assert (sizes["shaft.t1"], sizes["hub.t2"]) == ((5.5, 120, 0), (3.8, 120, 0))
    assert sizes["shaft.d-t1"] == (44.5, 0, -120)


@pytest.mark.parametrize(
    ("shaft", "options", "section"),
    [
        ("6", {}, "2×2"),
        ("50", {}, "14×9"),
        ("50.01", {}, "16×10"),
        ("500", {}, "100×50"),
        ("18", {"shape": "woodruff"}, "5×6.5"),
        ("18", {"shape": "woodruff", "locating": True}, "3×6.5"),
    ],
)
def test_section_for_a_shaft(shaft, options, section):
    assert str(key_joint(built_in(), Decimal(shaft), **options).section) == section


@pytest.mark.parametrize("shaft", ["5.9", "501", "-1"])
def test_shaft_beyond_the_table_is_refused(shaft):
    with pytest.raises(NotDefinedError, match="6 to 500"):
        key_joint(built_in(), Decimal(shaft))


def test_key_knows_its_shafts():
    assert Decimal(50) in explain("Шпонка 14×9×70").value.section.shafts
    assert Decimal(50) not in explain("Шпонка 16×10×70").value.section.shafts


def test_key_of_another_standard_is_not_judged_by_ours():
    other = explain("Key 8x7x38 DIN 6885")
    assert (other.findings, len(other.unchecked), other.sizes) == ((), 1, ())
    assert explain("Key 5x6.5 ISO 3912").value.section.diameter_mm == 16


def test_length_outside_the_series_fails_the_command():
    result = run("50 --length 72 --working --lang ru")
    assert result.exit_code == 1
    assert "key-length-not-standard" in result.stdout
    assert "d − t1 = 50 − 5,5 = 44,5 мм" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("20 --shape woodruff --joint free", "has no free joint"),
        ("20 --length 0", "over 0"),
        ("20 --locating", "only Woodruff"),
        ("20 --depth-class Q1", "no tolerance class"),
    ],
)
def test_wrong_call_is_refused_with_its_reason(arguments, words):
    result = run(arguments)
    assert (result.exit_code, words in result.output) == (2, True)


@given(
    st.sampled_from(["Шпонка ", "Key ", "шпонка сегментная "]),
    st.sampled_from(["", "2-", "3 – "]),
    st.sampled_from(["14x9x70", "14h9х9h11х70h14", "5×6,5", "5*5,2", "15x9x71", "5x6.5x16"]),
    st.sampled_from(["", " ГОСТ 23360-78", " ГОСТ 24071-80", " по ГОСТ 10748-79"]),
)
def test_canonical_text_reads_back(word, version, sizes, standard):
    first = explain(word + version + sizes + standard)
    again = explain(first.canonical)
    assert (first.kind, again.value, again.canonical) == ("key", first.value, first.canonical)
