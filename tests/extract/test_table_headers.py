"""Every reader of tables takes a header as people lay one out."""

import csv

import pytest
from click.testing import CliRunner

import normcheck
from normcheck.cli import cli

TITLE = [["Ведомость по заказу"], []]


def numbers(count):
    return [[str(number) for number in range(1, count + 1)]]


def forms(plain, tiers, units):
    """The plain header, and the same with all that a printed form adds."""
    width = len(plain)
    return {
        "plain": [plain],
        "under a title": [*TITLE, plain],
        "numbered": [plain, *numbers(width)],
        "with units": [plain, units],
        "in two tiers": tiers,
        "all at once": [*TITLE, *tiers, units, *numbers(width)],
    }


def table(tmp_path, rows):
    path = tmp_path / "table.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)
    return path


def each_form(*header):
    made = forms(*header)
    return pytest.mark.parametrize("header", made.values(), ids=list(made))


SIZES = ["Номинал", "Верхнее отклонение", "Нижнее отклонение"]
UPPER, LOWER = ["Номинал", "Отклонение", ""], ["", "верхнее", "нижнее"]


@each_form(
    ["Звено", "Вид", *SIZES], [["Звено", "Вид", *UPPER], ["", "", *LOWER]], ["", "", *["мм"] * 3]
)
def test_a_chain(tmp_path, header):
    links = [["А1", "увеличивающее", "60", "+0,2", "0"], ["А2", "уменьшающее", "59", "0", "-0,1"]]
    closing = normcheck.chain(table(tmp_path, header + links))["closing"]
    assert (closing["min_mm"], closing["max_mm"]) == (1, 1.3)


@each_form(
    ["Элемент", *SIZES, "Шероховатость"],
    [["Элемент", *UPPER, "Шероховатость"], ["", *LOWER, ""]],
    ["", "мм", "мм", "мм", "мкм"],
)
def test_a_specification_with_its_sizes_in_columns(tmp_path, header):
    rows = [["Шейка", "Ø40", "+0,018", "+0,002", "Ra 0,8"], ["Бурт", "Ø50", "0", "-0,62", "Ra 6,3"]]
    plan = normcheck.plan(table(tmp_path, header + rows))
    sizes = [(row["feature"], row["lower"], row["upper"]) for row in plan["characteristics"]]
    assert {("Шейка", 40.002, 40.018), ("Бурт", 49.38, 50)} <= set(sizes)
    assert plan["not_planned"] == []


@each_form(
    ["Параметр", *SIZES, "Факт"],
    [["Параметр", *UPPER, "Факт"], ["", *LOWER, ""]],
    ["", *["мм"] * 4],
)
def test_readings(tmp_path, header):
    rows = [["Длина", "60", "+0,2", "0", "60,1"], ["Ширина", "20", "0", "-0,1", "20,05"]]
    judged = normcheck.verdicts(table(tmp_path, header + rows))
    limits = [(each["lower"], each["upper"]) for each in judged["characteristics"]]
    assert (limits, judged.exit_status()) == ([(60, 60.2), (19.9, 20)], 1)


@each_form(["Деталь", *SIZES], [["Деталь", *UPPER], ["", *LOWER]], ["", *["мм"] * 3])
def test_limits_beside_a_column(tmp_path, header):
    rows = [["Вал", "Ø40", "+0,018", "+0,002"], ["Ось", "Ø50", "0", "-0,62"]]
    result = CliRunner().invoke(cli, ["limits", str(table(tmp_path, header + rows)), "--lang=en"])
    assert result.exit_code == 0, result.output
    assert "limits for 2 of 2 rows" in result.output
    assert "40,018;40,002" in (tmp_path / "table-limits.csv").read_text("utf-8-sig")


@pytest.mark.parametrize("above", [[], TITLE])
def test_a_list_of_standards_with_numbered_columns(tmp_path, above):
    header = [*above, ["Обозначение", "Наименование", "Статус"], *numbers(3)]
    path = table(tmp_path, [*header, ["ГОСТ 99999-2020", "Втулки", "действует"]])
    command = ["standards", "import", str(path), "--into", str(tmp_path / "kb"), "--as-of", "2025"]
    result = CliRunner().invoke(cli, [*command, "--lang=en"])
    assert (result.exit_code, "left out" in result.output) == (0, False)
