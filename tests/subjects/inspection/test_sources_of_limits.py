"""Limits pass the rules of `check`, complete each other, and never disagree in silence."""

import pytest

from normcheck.core.errors import NormcheckError

# Ø25H7 is 25…25.021, Ø25H8 is 25…25.033 and Ø10H7 is 10…10.015.
FAULTY = {
    "Ø25H7(+0,033)": "not those of the class",
    "Ø20t6": "not defined",
    "Ø25 -0,050 -0,025": "deviations-out-of-order",
    "Ø25 0.059/0.034": "no sign",
    "Ø25H77": "cannot read",
    "Ø25H7 (+0,O21)": "cannot read",
    "Ø25А3": "ОСТ",
    "Ø25С4": "ОСТ",
    "Ø25Пр": "ОСТ",
    "Ra 1,5": "roughness-not-in-series",
    "90°±0°": "angle-deviations-out-of-order",
}


@pytest.mark.parametrize(("callout", "reason"), FAULTY.items())
@pytest.mark.parametrize(
    "route",
    [
        "part;{}\n1;25,01",
        "size;1\n{};25,01",
        "part;size;value\n1;{};25,01",
        "part;d\ntolerance;{}\n1;25,01",
        "name;size;characteristic;1\nd;d;{};25,01",
        "option",
        "plan",
    ],
)
def test_a_faulty_callout_gives_no_verdict(judged, route, callout, reason):
    options = {
        "option": {"limits": {"d": callout}},
        "plan": {"plan": f"name;size\nd;{callout}"},
    }.get(route)
    with pytest.raises(NormcheckError, match=reason):
        judged("part;d\n1;25,01", **options) if options else judged(route.format(callout))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("size;tolerance;1\nØ25;А3;25,302", "ОСТ"),
        ("size;min;max;1\nØ25А3;25,3;25,304;25,302", "ISO class that looks like it"),
        ("size;max;1\nØ20t6;20,1;19,9", "not defined"),
        ("size;type;1\nØ25H7;shaft;25,01", "by its type a shaft"),
        ("size;min;max;1\nØ25H7;25,021;25;25,01", "lower limit is above"),
        ("size;min;max;1\nØ25H7;24,9;24,95;24,92", r"24\.95 mm by min \(B2\).* by 'Ø25H7'"),
        ("name;min;max;1\nd;#N/A;25,021;24,9", "'#N/A' is not a number"),
        ("name;nominal;ES;EI;1\nd;25;0;0,021;25,01", "lower limit is above"),
        ("name;nominal;ES;EI;1\nd;25;0,021;;24,9", "only one deviation"),
        ("part;d\nnominal;25\nnominal;26\n1;25", "stated twice"),
        ("part;Ø25H7\n1;25,01\npart;depth\n2;25,01", "second table"),
    ],
)
def test_limits_that_cannot_be_right_are_refused(judged, text, reason):
    with pytest.raises(NormcheckError, match=reason):
        judged(text)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("size;min;max;1;2;3\nØ25H7;25;25,033;25,01;25,03;25,04", {}),
        ("size;nominal;ES;EI;1;2;3\nØ25H7;25;0,033;0;25,01;25,03;25,04", {}),
        ("size;tolerance;1;2;3\nØ25H7;H8;25,01;25,03;25,04", {}),
        ("part;Ø25H7\nUSL;25,033\n1;25,01\n2;25,03\n3;25,04", {}),
        ("part;Ø25H7\n1;25,01\n2;25,03\n3;25,04\n\nmax;25,033", {}),
        ("part;Ø25H7 Ø25H8\n1;25,01\n2;25,03\n3;25,04", {}),
        ("№;size;A;B;C\n1;Ø25H7;25,01;25,03;25,04", {"plan": "№;size\n1;Ø25H8"}),
        ("part;Ø25H7\n1;25,01\n2;25,03\n3;25,04", {"plan": "size;min;max\nØ25H7;25;25,033"}),
    ],
)
def test_a_reading_between_two_sources_gets_no_verdict(judged, text, options):
    result = judged(text, **options)
    assert result.verdicts == ["good", "incomplete", "scrap"]
    assert list(result.problems.values()) == ["disputed"]
    assert all(word in result.notes for word in ("disagree", "25.021", "25.033"))


@pytest.mark.parametrize(
    "text",
    [
        "size;min;max;1\nØ25H7;25;25,033;25,01",
        "size;nominal;1\nØ25H7;26;25,01",
        "size;tolerance;1\nØ25H7;0,05;25,01",
        "part;Ø25H7\n1;25,01\n2;25,015\nMin;25,01\nMax;25,3",
    ],
)
def test_an_open_disagreement_is_no_pass(judged, text):
    result = judged(text)
    assert (set(result.verdicts), result.passes) == ({"good"}, False)
    assert "disagree" in result.notes


def test_an_option_and_narrower_figures_hold_and_are_named(judged):
    asked = judged("part;Ø25H7\n1;25,03", limits={"Ø25H7": "25H8"})
    assert (asked.verdicts, asked.passes) == (["good"], True)
    assert "25.033 mm by --limit 25H8, and not 25 … 25.021 mm" in asked.notes
    narrow = judged("size;min;max;1;2\nØ25H7;25,003;25,018;25,01;25,02")
    assert narrow.verdicts == ["good", "scrap"]
    assert "the narrower" in narrow.notes


def test_an_option_for_all_overrules_no_limits_of_the_table(judged):
    wider = judged("part;Ø25H7;Ø25H8\n1;25,01;25,03\n2;25,03;25,03", limits={"": "25H8"})
    assert (wider.verdicts, wider.problems) == (["good", "incomplete"], {"B3": "disputed"})
    apart = judged("part;Ø10H7;bore\n1;10,01;25,02\n2;10,02;25,02", limits={"": "25H7"})
    assert apart.verdicts == ["good", "scrap"]
    assert "--limit 25H7 is taken to be of another quantity" in apart.notes
    assert judged("part;Ø25А3\n1;25,04", limits={"": "25..25,045"}).passes


def test_two_options_for_one_characteristic(judged):
    with pytest.raises(NormcheckError, match="different limits"):
        judged("№;name;A\n1;bore;25,03", limits={"1": "25H8", "bore": "25H7"})


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("part;Ø25H7\nmax;25,021\n1;24,9\n2;25,01", {}),
        ("size;min;max;1;2\nØ25H7;;25,021;24,9;25,01", {}),
        ("part;Ø25H7\n1;24,9\n2;25,01", {"limits": {"": "..25,021"}}),
        ("part;d\nmin;25\n1;24,9\n2;25,01", {"plan": "name;type;max\nd;hole;25,021"}),
        ("size;nominal;tolerance;min;max;1;2\n8N9;8;N9;7,964;8;7,9;7,98", {}),
        ("size;tolerance;1;2\nØ25H7;0,021;24,9;25,01", {}),
        ("size;min;max;1;2\nØ25H7;0;0,021;-0,01;0,01", {}),
        ("Параметр;Размер;Допуск;1;2\nДиаметр;Ø25;H7;24,9;25,01", {}),
        ("Деталь;1;2\nØ25H7;24,9;25,01", {}),
        ("part;Ø25H7 min;Ø25H7 max\n1;24,9;25,01\n2;25,01;25,02", {}),
    ],
)
def test_sources_that_agree_are_combined(judged, text, options):
    result = judged(text, **options)
    assert (result.verdicts, result.notes) == (["rework", "good"], "")


def test_figures_stand_in_for_a_faulty_callout_which_is_named(judged):
    result = judged("size;min;max;1;2\nØ25А3;25;25,045;25,302;25,02")
    assert result.verdicts == ["scrap", "good"]
    assert "ОСТ" in result.notes
    assert "class-may-be-ost" in judged("part;Ø25A3\n1;25,302").notes


def test_a_faulty_callout_is_named_even_where_it_is_not_needed(judged):
    assert "not defined" in judged("part;Ø20t6\n1;ok").notes
    assert "cannot read" in judged("size;tolerance;min;max;1\nØ25;H77;25;25,1;25,01").notes


@pytest.mark.parametrize("name", ["Hole N2", "N3", "Point 6-2"])
def test_a_label_that_looks_like_a_callout_disputes_nothing(judged, name):
    assert judged(f"name;min;max;1\n{name};8;8,1;8,05").passes


def test_a_gauged_row_of_a_plan_needs_no_remark(judged):
    result = judged("part;M12-6H\n1;ok", plan="№;size\n1;M12-6H")
    assert (result.passes, result.notes) == (True, "")


def test_rows_of_one_characteristic_in_different_units(judged):
    assert judged("part;size;value;unit\n1;Ø25H7;25010;мкм\n2;Ø25H7;25,01;мм").passes


def test_a_callout_may_only_name_the_surface(judged):
    result = judged("size;max;1;2\nRunout of Ø25H7;0,02;0,01;0,03")
    assert result.verdicts == ["good", "rejected"]
    assert "another quantity" in result.notes


def test_settings_choose_the_rules_as_for_check(cli):
    files = {"r.csv": "part;Ra 1,5\n1;1,2\n"}
    assert cli("verdicts", "r.csv", files=files).exit_code == 2
    files["normcheck.toml"] = 'normcheck = 1\nignore = ["roughness-not-in-series"]\n'
    assert cli("verdicts", "r.csv", files=files).exit_code == 0
