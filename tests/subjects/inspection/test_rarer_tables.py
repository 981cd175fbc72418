"""Tables that are laid out or described in less usual ways."""

import pytest

from normcheck.core.errors import NormcheckError


@pytest.mark.parametrize("corner", ["characteristic", "part"])
def test_a_result_in_words_after_numbered_parts_is_a_conclusion(judged, corner):
    result = judged(f"{corner};1;2;Result\nØ25H7;25,01;25,03;not ok\nØ30k6;30,01;30,01;ok\n")
    assert result.parts == {"1": "good", "2": "scrap"}


def test_a_result_in_words_that_no_reading_bears_out_is_named(judged):
    result = judged("characteristic;1;2;Result\nØ25H7;25,01;25,02;not ok\n")
    assert (result.problems, result.passes) == ({"D2": "suspect"}, False)


def test_limits_repeated_beside_a_lone_characteristic(judged):
    result = judged("part;bore;LSL;USL\n1;25,01;25;25,021\n2;25,03;25;25,021\n")
    assert result.verdicts == ["good", "scrap"]


def test_a_long_table_gives_limits_in_rows_of_their_own(judged):
    rows = ["LSL;depth;5", "USL;depth;5,2", "1;depth;5,1", "2;depth;5,3"]
    assert judged("\n".join(["part;characteristic;value", *rows])).parts == {
        "1": "good",
        "2": "rejected",
    }


def test_a_lone_upper_deviation_from_zero_is_a_limit(judged):
    result = judged("characteristic;nominal;EI;ES;1;2\nflatness;0;;0,05;0,05;0,06\n")
    assert result.verdicts == ["good", "rejected"]


@pytest.mark.parametrize(
    ("header", "row", "why"),
    [
        ("nominal;EI;ES", "gap;25;;0,05", "only one deviation"),
        ("nominal;EI;ES", "gap;25;0,05;0,05", "deviations are equal"),
        ("nominal;tolerance", "gap;25;0,1", "no sign"),
        ("nominal;tolerance, µm", "gap;25;21", "write the tolerance in mm"),
        ("type;unit", "Ø25H7;hole;in", "inches needs min and max"),
        ("min;max", "gap;25,1;24,9", "lower limit is above"),
    ],
)
def test_a_description_that_leaves_limits_open_judges_nothing(judged, header, row, why):
    with pytest.raises(NormcheckError, match=why):
        judged(f"characteristic;{header};1\n{row};25,01\n")


def test_sources_that_differ_on_the_side_cannot_tell_scrap_from_rework(judged):
    plan = "characteristic;min;max;type\n25 ±0,1;24,9;25,1;hole\n"
    result = judged("part;25 ±0,1\ntolerance;25 ±0,1 shaft\n1;25,2\n", plan=plan)
    assert result.verdicts == ["rejected"]
    assert "type is in doubt" in result.notes


def test_an_option_that_leaves_no_room_beside_the_callout_is_refused(judged):
    with pytest.raises(NormcheckError, match="limits disagree"):
        judged("part;Ø25H7\n1;25,01\n", limits={"Ø25H7": "..24.9"})
