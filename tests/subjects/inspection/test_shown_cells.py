"""A cell means what it shows, and what is not shown hides no fault."""

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

from normcheck.core.errors import NormcheckError


def book(*rows, formats=None, struck=()):
    workbook = Workbook()
    for row in rows:
        workbook.active.append(row)
    for cell, code in (formats or {}).items():
        workbook.active[cell].number_format = code
    for cell in struck:
        workbook.active[cell].font = Font(strike=True)
    return workbook


def test_a_percent_is_judged_only_by_percents(judged):
    formats = {"D2": "0.0%", "E2": "0.0%"}

    def table(name, upper=5, **more):
        header = ["name", "min", "max", 1, 2]
        return book(header, [name, 0, upper, 0.075, 0.03], formats=formats | more)

    assert judged(table("moisture, %")).verdicts == ["rejected", "good"]
    assert judged(table("moisture", 0.05, C2="0%")).verdicts == ["rejected", "good"]
    assert judged(table("gap")).verdicts == ["incomplete", "incomplete"]
    assert judged(table("moisture, %", D2="General")).verdicts == ["incomplete", "good"]


def test_a_unit_in_the_format(judged):
    formats = {"B2": '0.00" мм"', "B3": '0" мкм"', "B4": '0.00" кг"'}
    table = book(["part", "Ø25H7"], [1, 25.01], [2, 25030], [3, 25.01], formats=formats)
    assert judged(table).verdicts == ["good", "scrap", "incomplete"]


def test_errors_and_formulas_with_no_value_are_named(judged):
    cells = ["#REF!", "#N/A", "#DIV/0!", "=B2+1"]
    result = judged(book(["part", "Ø25H7"], [1, 25.01], *enumerate(cells, 2)))
    assert result.verdicts == ["good", *["incomplete"] * 4]
    assert result.problems == {"B3": "error", "B4": "error", "B5": "error", "B6": "uncalculated"}
    across = judged(book(["size", "A", "B"], ["Ø25H7", 25.01, "#REF!"]))
    assert across.parts == {"A": "good", "B": "incomplete"}
    assert judged("Деталь;Ø25H7\n1;#ЗНАЧ!\n2;#Н/Д").problems == {"B2": "error", "B3": "error"}


@pytest.mark.parametrize("struck", [["B3"], ["A3", "B3"]])
def test_a_struck_out_reading_makes_no_part_good(judged, struck):
    result = judged(book(["part", "Ø25H7"], [1, 25.01], [2, 25.011], struck=struck))
    assert (result.verdicts, result.problems) == (["good", "incomplete"], {"B3": "struck"})


def test_a_struck_out_limit_leaves_no_side_open(judged):
    with pytest.raises(NormcheckError, match=r"struck out \(B2\)"):
        judged(book(["name", "min", "max", 1], ["d", 25, 25.021, 24.9], struck=["B2"]))


def test_rounding_across_a_limit_is_told(judged):
    rows = [["part", "Ø30k6"], [1, 30.011], [2, 30.004], [3, 30.0154]]  # 30.002…30.015
    result = judged(book(*rows, formats={"B2": "0.00", "B3": "0.00", "B4": "0.000"}))
    assert (result.verdicts, result.problems) == (
        ["good", "incomplete", "rework"],
        {"B3": "rounded"},
    )
    assert "B4 (30.015)" in result.notes
    rows = [["name", "min", "max", 1, 2], ["d", 25, 25.024, 25.01, 25.022]]
    assert judged(book(*rows, formats={"C2": "0.00"})).verdicts == ["good", "incomplete"]


def test_what_is_hidden_is_judged_and_named(judged):
    table = book(["part", "Ø25H7", "Ø30h6"], [1, 25.01, 30], [2, 25.03, 30], [3, 25.01, 29.9])
    table.active.row_dimensions[3].hidden = True
    table.active.column_dimensions["C"].hidden = True
    result = judged(table)
    assert result.verdicts == ["good", "scrap", "scrap"]
    assert "hidden rows are read like the others: 3" in result.notes
    assert "hidden columns are read like the others: C (Ø30h6)" in result.notes


def test_a_reading_hidden_by_its_format_is_judged_and_named(judged):
    result = judged(book(["part", "Ø25H7"], [1, 25.01], [2, 25.03], formats={"B3": ";;;"}))
    assert result.verdicts == ["good", "scrap"]
    assert "are read like the others: B3" in result.notes


def test_a_bad_reading_outside_the_table_is_no_pass(judged):
    result = judged("part;Ø25H7\n1;25,03\n\npart;Ø25H7;Ø30h6\n2;25,01;30")
    assert not result.passes
    assert "B2 may be readings out of limits" in result.notes
    assert judged("Mass;2,5\nUCL;25,03\npart;Ø25H7\n1;25,01").passes
    table = book(["part", "Ø25H7"], [1, 25.01])
    table.create_sheet("Continued").append([2, 25.03])
    assert not judged(table).passes
    assert judged(table, sheet="Sheet").passes


def test_readings_on_another_sheet_are_not_passed_over(judged):
    table = book(["part", "Ø25H7"], [1, 25.01])
    other = table.create_sheet("Old")
    other.append(["Ø25H7"])
    other.append([25.03])
    other.sheet_state = "hidden"
    with pytest.raises(NormcheckError, match=r"Old \(hidden\)"):
        judged(table)
    assert "'Old' is hidden" in judged(table, sheet="Old").notes


@pytest.mark.parametrize("before", [1, 12000], ids=["small", "large"])
@pytest.mark.parametrize(
    ("header", "row", "split"),
    [
        ("part,Ø25H7,note", "25.01,", "25,030"),
        ("part,Ø25H7,note", "25.01,", "25,3,"),
        ("part,Ø25H7,note", "25.01,", "25,3,burr"),
        ("part,Ø25H7,Ø30h6", "25.01,30", "25,030"),
        ("part,size,value,operator", "Ø25H7,25.01,Ann", "Ø25H7,25,5"),
        ("part,size,value", "Ø25H7,25.01", "Ø25H7,25,5"),
    ],
)
def test_a_reading_split_by_the_separator_is_not_judged(judged, before, header, row, split):
    lines = [header, *(f"{number},{row}" for number in range(before)), f"{before},{split}"]
    result = judged("\n".join(lines))
    assert result.verdicts == ["good"] * before + ["incomplete"]
    assert "unreadable" in result.problems.values()


def test_a_split_reading_does_not_pass_for_two_parts(judged):
    assert judged("size,1,2,3\nØ25H7,25,3").verdicts == ["incomplete", "incomplete"]


@pytest.mark.parametrize(
    "text", ["part,Ø25H7,shift\n1,25.01,1\n2,25,1", "part,40..50,batch\n1,45,17\n2,44,17"]
)
def test_whole_numbers_beside_other_numbers_are_not_split(judged, text):
    assert judged(text).passes
