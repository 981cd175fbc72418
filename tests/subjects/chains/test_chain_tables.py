"""A chain's table gives the right closing link, or is refused with the cause."""

import io
import json

import openpyxl
import pytest
from openpyxl.styles import Font

HEAD = "Звено;Размер;Вид\n"
LINKS = "A1;80H11;увеличивающее\nA2;30h10;уменьшающее\nA3;48 0/-0,1;уменьшающее\n"
PLAIN = HEAD + LINKS
# 80 − 30 − 48, and 190 + 84 + 100 µm.
CLOSING = (2, 2.374)


def with_columns(titles, *cells):
    rows = zip(("A1", "A2", "A3"), ("ув.", "ум.", "ум."), cells, strict=True)
    return f"Звено;Вид;{titles}\n" + "".join(";".join(row) + "\n" for row in rows)


LIMITS = ("80;80,19;80", "30;30;29,916", "48;48;47,9")
DEVIATIONS = ("80;+0,19;0", "30;0;-0,084", "48;;-0,1")
SAME = {
    "limit sizes": with_columns("Размер;Верхний предел;Нижний предел", *LIMITS),
    "upper and lower sizes": with_columns("Nominal;Upper;Lower", *LIMITS),
    "max and min": with_columns("Номинал;Наибольший размер;Наименьший размер", *LIMITS),
    "limits that are deviations": with_columns("Размер;Верхний предел;Нижний предел", *DEVIATIONS),
    "limit deviations": with_columns(
        "Size;Upper limit deviation;Lower limit deviation", *DEVIATIONS
    ),
    "noun first": with_columns("Размер;Отклонение верхнее;Отклонение нижнее", *DEVIATIONS),
    "no nominal": with_columns("Min, mm;Max, mm", "80;80,19", "29,916;30", "47,9;48"),
    "a range": with_columns(
        "Размер;Предельные размеры", "80;80..80,19", "30;29,916…30", "48;47,9..48"
    ),
    "units in cells": with_columns(
        "Размер;ES;EI", "80 мм;190 мкм;0", "30 мм;0;-84 мкм", "48 мм;0;-0,1 мм"
    ),
    "units in a row of their own": with_columns(
        "Размер;ES;EI\n;;мм;мкм;мкм", "80;190;0", "30;0;-84", "48;0;-100"
    ),
    "figures as a class": with_columns("Размер;Поле допуска", "80;H11", "30;h10", "48;0/-0,1"),
    "everything, agreeing": with_columns(
        "Размер;Поле;ES, мкм;EI, мкм;Допуск, мкм;Amax;Amin;Кол.",
        "80H11;H11;190;0;190;80,19;80;1",
        "30;h10;0;-84;84;30;29,916;1",
        "48 -0,1;;0;-100;100;48;47,9;1",
    ),
    "plus and minus": with_columns("Nominal;+Tol;-Tol", "80;0,19;0", "30;0;0,084", "48;0;0,1"),
    "minus with signs": with_columns("Nominal;Tol (+);Tol (-)", *DEVIATIONS),
    "plus or minus": with_columns("Nominal;Tolerance, ± µm", "80,095;95", "29,958;42", "47,95;50"),
    "dimensions for names": "Dimension;Nominal;Plus;Minus;Direction\n"
    "A;80;0.19;0;1\nB;30;0;0.084;-1\nC;48;0;0.1;-1\n",
    "names like remarks": PLAIN.replace("A2", "Разрабатываемый вал").replace("A3", "Итоговая"),
    "sensitivity": with_columns("Size;Sensitivity", "80H11;1", "60 0/-0,168;0,5", "48 -0,1;1"),
    "two tiers": "Звено;Вид;Размер;Отклонения, мм;\n;;;верхнее;нижнее\n1;2;3;4;5\n"
    + with_columns("", *DEVIATIONS).partition("\n")[2],
    "blank rows": PLAIN.replace("\nA2", "\n;;\n\nA2"),
    "captions": PLAIN.replace("A2", "Уменьшающие звенья;;\nA2")
    + "Итого:;158;\nРазработал;Иванов;\n",
    "headings again": PLAIN.replace("A3", HEAD + "A3"),
    "far down": "текст;;\n" * 40 + PLAIN,
    "sum of ratios": "link;size;ratio\nA1;80H11;1\nA2;30h10;-1\nA3;48 -0,1;-1\nTotal;;-1\n",
}
REFUSED = [
    (PLAIN + "A4;;\n", "5: 'A4' has no size"),
    (PLAIN + "Втулка;;\n", "5: 'Втулка' has no size"),
    (PLAIN + "\nA4;уточнить;\n", "6: say whether"),
    (PLAIN + "A4;5h11;уменш\n", "5: say whether"),
    (PLAIN + "A0;2 +0,4/0;—\n", "5: say whether"),
    ("link;size;sign\nA1;8H9;+\nA2;7h9;-\nA0;1 +0,4/0;-\n", "4: say whether"),
    ("link;size;direction;ratio\nA1;8H9;increasing;1\nA2;7h9;;0,5\n", "3: say whether"),
    ("link;size;direction;ratio\nA1;8H9;increasing;1\nA2;7h9;decreasing;+1\n", "3: the ratio's"),
    (PLAIN + "A4;#REF!;\n", "5: the cell holds the error value #REF!"),
    (PLAIN + "A4;#ЗНАЧ!;уменьшающее\n", "error value #ЗНАЧ!"),
    (PLAIN + "Итого;78;уменьшающее\n", "a total or a link"),
    ("A4;1h11;уменьшающее\n" + PLAIN, "1: this link stands above"),
    ("link,size,direction\nA1,80H11,increasing\nA2,48 0/-0,1,decreasing\n", "3: 'decreasing'"),
    ("link,size,sign,note\nA1,80H11,increasing,\nA2,48 +0,1,decreasing\n", "decimal comma"),
    ("link,direction,size\nA1,increasing,80H11\nA2,decreasing,48 ±1,5\n", "3: '5' stands"),
    ("risk,1,5\nlink,size,direction\nA1,80H11,increasing\nA2,7h9,decreasing\n", "decimal comma"),
    (PLAIN + HEAD + "B1;9H9;увеличивающее\n", "6: a second chain"),
    (PLAIN + "\nБ1;9H9;увеличивающее\n", "6: a second chain"),
    (PLAIN + "A0;2±1;замыкающее\n\nкрышка;9H9;увеличивающее\n", "7: a second chain"),
    (PLAIN + "A0;2±1;замыкающее\nB0;2±1;замыкающее\n", "6: a second chain"),
    (PLAIN + "Звено;Вид;Размер\nB1;ув.;9H9\n", "5: another table"),
    (with_columns("Размер;Цепь", "80H11;А", "30h10;А", "48h10;Б"), "4: a second chain"),
    (with_columns("Размер;Кол-во", "80H11;1", "15h10;2", "48h10;1"), "3: A2 has a quantity"),
    (with_columns("Размер;ES;EI", *LIMITS), "2: the column 'ES' holds deviations"),
    (with_columns("Размер;Верх;Минус", *DEVIATIONS), "needs a column for the other"),
    (with_columns("Размер;max;min", *LIMITS[:2], "48;0;-0,1"), "4: the column 'max' holds limit"),
    (with_columns("Размер;max;min", *LIMITS[:2], "48;48;"), "4: a link needs both"),
    (with_columns("Размер;ES;EI", *DEVIATIONS[:2], "48;0;0,1"), "4: 'ES' is less than 'EI'"),
    (with_columns("Размер;ES;EI", "80;190;0", "30;0;-84", "48;0;-100"), "Put µm or mm"),
    (with_columns("Размер;ES, мкм;EI, мкм", *DEVIATIONS), "under a micrometre"),
    (SAME["limit sizes"] + "A0;замыкающее;2;1,5;0\n", "5: the column 'Верхний предел' holds"),
    (with_columns("Size;+Tol;-Tol", "80;0,2;0,1", *DEVIATIONS[1:]), "give each its sign"),
    (with_columns("Nominal (in)", "8", "3", "4,8"), "in millimetres"),
    (with_columns("Размер, см", "8", "3", "4,8"), "in millimetres"),
    (
        with_columns("Размер;ES;EI", *DEVIATIONS[:2], "48 -0,2;0;-0,1"),
        "4: the columns disagree: 'Размер' gives 48 -0,2, and 'ES' gives 48 0/-0.1",
    ),
    (with_columns("Размер;Поле", "80H11;H12", "30;h10", "48;h10"), "2: the columns disagree"),
    (
        with_columns("Размер;ES;EI;Допуск", "80;+0,19;0;±0,1", "30;0;-1;", "48;0;-1;"),
        "2: the columns disagree",
    ),
    (with_columns("Размер;Допуск", "80H11;0,2", "30h10;", "48h10;"), "0.2 mm disagrees"),
    (PLAIN.replace("Вид", "Группа"), "no column is headed 'direction'"),
    (PLAIN.replace("Звено", "Деталь"), "no column is headed 'link'"),
    (HEAD + "A1;80H11;корпус\nA2;30h10;втулка\n", "do not say which links"),
]


def limits(result):
    closing = json.loads(result.stdout)["closing"]
    return closing["min_mm"], closing["max_mm"]


def rules(result):
    return [finding["rule"] for finding in json.loads(result.stdout)["findings"]]


@pytest.mark.parametrize("layout", SAME)
def test_each_layout_gives_the_same_chain(cli, layout):
    result = cli("chain", "c.csv", "--json", files={"c.csv": SAME[layout]})
    assert result.exit_code == 0, result.output
    assert (limits(result), rules(result)) == (CLOSING, [])


@pytest.mark.parametrize(("table", "reason"), REFUSED, ids=range(len(REFUSED)))
def test_a_table_in_doubt_is_refused_and_check_says_so_too(cli, table, reason):
    result = cli("chain", "c.csv", files={"c.csv": table})
    assert (result.exit_code, reason in result.output) == (2, True), result.output
    said = set(rules(cli("check", "c.csv", "--format", "json")))
    assert said & {"chain-table-refused", "chain-table-not-recognized"}


@pytest.mark.parametrize("command", [("chain", "--json"), ("check", "--format", "json")])
def test_a_class_and_its_columns_of_deviations_are_judged_together(cli, command):
    table = with_columns("Размер;ES;EI", "80H11;+0,3;0", *DEVIATIONS[1:])
    result = cli(*command, "c.csv", files={"c.csv": table})
    assert {"figures-disagree-with-class", "chain-link-without-limits"} <= set(rules(result))


def test_a_closing_row_with_limits_alone_is_the_requirement(cli):
    table = SAME["limit sizes"] + "A0;замыкающее;;2,3;2\n"
    assert rules(cli("chain", "c.csv", "--json", files={"c.csv": table})) == ["chain-too-wide"]


@pytest.mark.parametrize("row", ["Метод: вероятностный;;", "Метод;вероятностный;по заданию"])
def test_a_setting_is_not_lost(cli, row):
    result = cli("chain", "c.csv", "--json", files={"c.csv": f"{row}\n{PLAIN}"})
    assert json.loads(result.stdout)["chains"][0]["method"] == "probabilistic"


def test_what_is_passed_over_is_named(cli):
    table = with_columns("Размер;Износ", "80H11;0,05", "30h10;", "48 -0,1;") + "\nБез покрытия\n"
    result = cli("chain", "c.csv", files={"c.csv": table})
    assert result.exit_code == 0
    assert "'Износ' is not used" in result.stdout
    assert "'Без покрытия' is taken for a remark" in result.stdout


@pytest.mark.parametrize(
    "table",
    [
        "Link;Size\nhttps://example.org/a;12\nhttps://example.org/b;40\n",
        "Обозначение;Размер\nА1;594\nА2;420\n",
    ],
)
def test_other_tables_raise_no_alarm(cli, table):
    found = rules(cli("check", "t.csv", "--format", "json", files={"t.csv": table}))
    assert not [rule for rule in found if rule.startswith("chain-")]


def workbook(change):
    book, content = openpyxl.Workbook(), io.BytesIO()
    rows = [("A1", "ув.", 80, 0.19, 0), ("A2", "ум.", 30, 0, -0.084), ("A3", "ум.", 48, 0, -0.1)]
    for row in [("Звено", "Вид", "Размер", "ES", "EI", "Материал"), *rows]:
        book.active.append(row)
    change(book.active)
    book.save(content)
    return {"c.xlsx": content.getvalue()}


def hide_row(sheet):
    sheet.row_dimensions[3].hidden = True


def hide_deviations(sheet):
    sheet.column_dimensions["E"].hidden = True


def strike_deviation(sheet):
    sheet["E4"].font = Font(strike=True)


def leave_uncalculated(sheet):
    sheet["E4"] = "=-1/10"


def break_reference(sheet):
    sheet["E4"] = "#REF!"


def hide_setting(sheet):
    sheet.append(["Метод", "вероятностный"])
    sheet.row_dimensions[5].hidden = True


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (hide_row, "A3: 'A2' in row 3 is hidden"),
        (hide_deviations, "E1: 'EI' in row 1 is hidden"),
        (strike_deviation, "E4: '-0.1' is struck out"),
        (leave_uncalculated, "E4: this formula has no value"),
        (break_reference, "E4: the cell holds the error value #REF!"),
        (hide_setting, "row 5 is hidden"),
    ],
)
def test_no_answer_rests_on_a_cell_that_shows_nothing(cli, change, reason):
    result = cli("chain", "c.xlsx", files=workbook(change))
    assert (result.exit_code, reason in result.output) == (2, True), result.output
    assert "chain-table-refused" in rules(cli("check", "c.xlsx", "--format", "json"))


def withdraw_link(sheet):
    sheet.append(["A4", "ум.", 1, 0, -0.1])
    for cell in sheet[5]:
        cell.font = Font(strike=True)


def hide_material(sheet):
    sheet.column_dimensions["F"].hidden = True


def hide_other_sheet(sheet):
    other = sheet.parent.create_sheet("Черновик")
    other.append(["старый расчёт", 5])
    other.sheet_state = "hidden"


@pytest.mark.parametrize("change", [withdraw_link, hide_material, hide_other_sheet])
def test_what_is_no_part_of_the_chain_is_only_listed(cli, change):
    result = cli("chain", "c.xlsx", "--json", files=workbook(change))
    assert (limits(result), result.exit_code) == (CLOSING, 0)
    assert json.loads(result.stdout)["unchecked"]


def test_a_faulty_sheet_does_not_stop_the_one_that_is_asked_for(cli):
    def add_faulty(sheet):
        sheet.parent.copy_worksheet(sheet).append(["A4"])

    result = cli("chain", "c.xlsx", "--json", "--sheet", "Sheet", files=workbook(add_faulty))
    assert limits(result) == CLOSING
    assert "'A4' has no size" in cli("chain", "c.xlsx", "--sheet", "Sheet Copy").output


@pytest.mark.parametrize(("gap", "status"), [("0,2..0,4", 0), ("8..8,2", 1)])
def test_a_link_takes_up_a_fit_but_not_a_missing_part(cli, gap, status):
    links = f"A1;100;ув.\nA2;60;ум.\nA3;40;ум.\nA0;{gap};замыкающее\nспособ;равных допусков\n"
    result = cli("chain", "c.csv", "--json", files={"c.csv": HEAD + links})
    assert result.exit_code == status
    assert ("chain-nominals-do-not-add-up" in rules(result)) == bool(status)


@pytest.mark.parametrize(("cells", "status"), [(";1,9", 0), (";2,1", 1), ("2,4;", 0), ("2,3;", 1)])
def test_a_closing_row_may_give_one_limit(cli, cells, status):
    table = SAME["max and min"] + f"A0;замыкающее;;{cells}\n"
    result = cli("chain", "c.csv", "--json", files={"c.csv": table})
    assert (limits(result), result.exit_code) == (CLOSING, status)
