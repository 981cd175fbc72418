"""Statistics are neither limits nor parts."""

import pytest

from normcheck.core.errors import NormcheckError

# Ø10H7 is 10…10.015.
PARTS = "1;10,005\n2;10,31\n3;10,002\n"
WANTED = {"1": "good", "2": "scrap", "3": "good"}


@pytest.mark.parametrize(
    "text",
    [
        "size;1;2;3;Min;Max\nØ10H7;10,005;10,31;10,002;10,002;10,31",
        "size;Мін;Макс;1;2;3\nØ10H7;10,002;10,31;10,005;10,31;10,002",
        "size;1;2;3;Max;Mean;s;n;Δ;Cpk\nØ10H7;10,005;10,31;10,002;10,31;10,106;0,177;3;0,308;-0,2",
        "name;type;Min;Max;1;2;3;Min;Max\nd;hole;10;10,015;10,005;10,31;10,002;10,002;10,31",
        f"part;Ø10H7\nMin;10,002\nMax;10,31\nMean;10,1\n\n{PARTS}",
        f"part;Ø10H7\nНаименьшее;10,00\nНаибольшее;10,31\n{PARTS}",
        f"Min;10,002\nMax;10,31\nn;3\n\npart;Ø10H7\n{PARTS}",
        f"part;Ø10H7\n{PARTS}\nn;3\nR;0,308\nXср;10,106\nСт. откл.;0,177\n6σ;1,06\nСрк;10,01",
        f"part;Ø10H7\n{PARTS}Итого по партии 17;3\nМат. ожидание;10,1057\nРозмах;0,308",
        "№;Дата;Ø10H7\n1;;10,005\n2;;10,31\n3;;10,002\n;Среднее;10,106\n;Cp;10",
        "part;size;value\n" + PARTS.replace(";", ";Ø10H7;") + "Max;Ø10H7;10,31\nn;Ø10H7;3",
        "part;size;value\n" + PARTS.replace(";", ";Ø10H7;") + ";Среднее;10,106\n;Min;10,002",
        "part;size;min;max;value\n" + PARTS.replace(";", ";Ø10H7;10,002;10,31;"),
        f"part;Ø10H7\n{PARTS}\n;10,106\n;0,177",
    ],
)
def test_statistics_change_no_verdict(judged, text):
    assert judged(text).parts == WANTED


@pytest.mark.parametrize(
    "text",
    [
        "name;1;2;3;Min;Max\nd;10,005;10,31;10,002;10,002;10,31",
        "name;1;2;3;4;Min;Max\nd;10,005;10,31;10,002;10,001;10,002;10,31",
        "name;1;2;3;Mean;Min;Max\nd;10,005;10,31;10,002;10,1;9,9;10,4",
        "name;1;2;3;Min;Max\nd;10,005;10,31;10,002;10,002;10,4",
        "name;1;2;Min;Max\nd;10,005;10,31;10,005;10,31\nl;20;20,1;19,8;20,3\nh;5;5,1;4,8;5,3",
        f"part;d\nMin;10,002\nMax;10,31\n{PARTS}",
        f"part;d\nMin;10,00\nMax;10,32\n{PARTS}4;10,318",
        f"part;d\nMax;10,31\n{PARTS}",
        f"part;d\n{PARTS}Min;9,9\nMax;10,4",
    ],
)
def test_what_may_be_statistics_gives_no_limits(judged, text):
    with pytest.raises(NormcheckError, match="statistics"):
        judged(text)


@pytest.mark.parametrize(
    "text",
    [
        "name;LSL;USL;1;2\nd;9,9;10,1;9,9;10,1",
        "name;min;max;1;2\nd;9,9;10,1;9,9;10,1\nl;19,9;20,1;20;20,1",
        "size;min;max;1;2\n10±0,1;9,9;10,1;9,9;10,1",
        "name;min;max;1;2\nrunout;;0,02;0,01;0,02",
        "normcheck: 1 kind: inspection-plan\nname;min;max;1;2\nd;9,9;10,1;9,9;10,1",
    ],
)
def test_limits_that_readings_touch_are_still_limits(judged, text):
    assert judged(text).passes


def test_stale_extremes_scrap_no_part(judged):
    missed = judged("size;1;2;3;Min;Max\nØ10H7;10,005;10,008;10,014;10,005;10,008")
    assert missed.passes
    corrected = judged("size;1;2;3;Min;Max\nØ10H7;10,005;10,014;10,31;10,004;10,008")
    assert corrected.verdicts == ["good", "incomplete", "scrap"]


def test_limits_in_the_place_of_statistics_are_named(judged):
    result = judged("name;1;2;Min;Max\nd;10,005;10,31;10;10,015")
    assert result.verdicts == ["good", "rejected"]
    assert "taken for limits" in result.notes


def test_formulas_that_an_error_upsets(judged):
    rows = "1;10,005;20;3\n2;10,31;#REF!;3\n3;10,002;20;3\n"
    top = "part;Ø10H7;Ø20h7;depth\nMin;10,002;#REF!;2\nMax;10,31;#REF!;4\n"
    result = judged(f"{top}{rows}Mean;10,1;#REF!;3\ns;0,2;#REF!;0\n")
    assert (result.parts, result.problems) == (WANTED, {"C5": "error"})


def test_a_part_is_not_lost_for_its_name(judged):
    result = judged("part;Ø10H7\nM;10,005\nN;10,31\nR;10,02\nS;10,01")
    assert result.parts == {"M": "good", "N": "scrap", "R": "scrap", "S": "good"}
    assert judged(f"part;Ø10H7\n{PARTS}CP-4;10,3\nspare;10,4").verdicts[3:] == ["scrap", "scrap"]


def test_a_characteristic_is_not_lost_for_its_name(judged):
    limits = {"Range": "..0,1"}
    assert judged("part;Ø10H7;Range\n1;10,01;0,2", limits=limits).verdicts == ["rejected"]
    assert judged("size;1\nØ10H7;10,01\nRange;0,2", limits=limits).verdicts == ["rejected"]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("part;size;value;again\n1;Ø10H7;10,005;10,006\n2;Ø10H7;10,005;10,05", "again"),
        ("part;Ø10H7;min;max\n1;10,005;10,001;10,009\n2;10,01;10,002;10,02", "max"),
    ],
)
def test_a_bad_reading_in_a_column_that_is_set_aside(judged, text, name):
    result = judged(text)
    assert (result.verdicts, result.problems) == (["good", "incomplete"], {"D3": "suspect"})
    assert judged(text, skip=[name]).passes
