import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from normcheck.cli import cli

EXAMPLES = Path(__file__).parents[3] / "examples"


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)


def answer(*arguments):
    return json.loads(run(*arguments, "--json").stdout)


@pytest.fixture
def load(tmp_path):
    def import_text(text, *options, encoding="utf-8"):
        (tmp_path / "list.csv").write_text(text, encoding=encoding)
        into = ("--into", tmp_path / "kb", "--as-of", "2024-08", "--json")
        return run("standards", "import", tmp_path / "list.csv", *into, *options)

    return import_text


def test_importing_the_list_as_it_is_published(load, tmp_path):
    text = (
        "Обозначение;Заглавие на русском языке;Статус;Код ОКС\n"
        'ГОСТ Р 99001-2020;"Втулки ""особые"": {типы} # и размеры";Действует;"01.120;03.100"\n'
        "ГОСТ Р 99002-2024;Кольца;Принят;01.120\n"
    )
    result = load(text, "--trust", "official", encoding="cp1251")
    assert json.loads(result.stdout)["statuses"] == {"in-force": 1, "adopted": 1}
    explained = answer("explain", "ГОСТ Р 99001", "--kb", tmp_path / "kb")
    assert explained["details"]["title"] == 'Втулки "особые": {типы} # и размеры'
    assert explained["sources"] == [{"standard": "ГОСТ Р 99001-2020", "trust": "official"}]
    assert answer("standards", "search", "втулка особая", "--kb", tmp_path / "kb")["total"] == 1


def test_a_company_list_comes_before_the_built_in_one(load, tmp_path):
    load("designation,status,replaces\nГОСТ 25347-82,in force,\nСТО 12-2024,in force,СТО 12-2019\n")
    kept = answer("explain", "ГОСТ 25347-82", "--kb", tmp_path / "kb")
    assert (kept["findings"], kept["details"]["status"]) == ([], "in-force")
    assert "tolerance classes" in kept["details"]["title"]
    old = answer("explain", "СТО 12-2019", "--kb", tmp_path / "kb")
    assert old["details"]["replaced_by"] == ["СТО 12-2024"]


def test_impossible_rows_are_left_out_and_named(load):
    result = load(
        "Обозначение;Взамен;Дата введения;Статус\n"
        "ГОСТ 25346-89;ГОСТ 25346-82;01.01.1990;Действует\n"
        "ГОСТ 26179-84;ГОСТ 26179-84;;\n"
        "ГОСТ 26218-94;;01.01.1982;\n"
        "ГОСТ 1139-80;;;Спит\n"
        "Итого;;;\n"
    )
    reasons = {row["row"]: row["reason"] for row in json.loads(result.stdout)["skipped"]}
    assert (result.exit_code, list(reasons)) == (1, [3, 4, 5, 6])
    assert "replace itself" in reasons[3] and "1982" in reasons[4]


def test_an_import_does_not_overwrite_unasked(load, tmp_path):
    load("designation\nСТО 1-2020\n")
    table = tmp_path / "kb/standards/register/imported.yaml"
    assert load("designation\nСТО 2-2020\n").exit_code == 2
    assert load("colour\nred\n", "--force").exit_code == 2
    assert "СТО 1-2020" in table.read_text(encoding="utf-8")
    assert load("designation\nСТО 2-2020\n", "--force").exit_code == 0
    assert "СТО 2-2020" in table.read_text(encoding="utf-8")


def test_a_folder_is_one_quality_system(tmp_path):
    (tmp_path / "СТО_Внутренние_аудиты.txt").write_text("Порядок проведения", encoding="utf-8")
    (tmp_path / "Журнал поверки.txt").write_text("Микрометр", encoding="utf-8")
    (tmp_path / "broken.docx").write_bytes(b"PK\x03\x04")
    result = run("qms", "matrix", tmp_path, "--json")
    matrix = json.loads(result.stdout)
    assert (result.exit_code, matrix["findings"][0]["rule"]) == (2, "file-unreadable")
    assert "9.2" not in matrix["gaps"] and "9.3" in matrix["gaps"]
    records = {row["clause"]: row["status"] for row in matrix["documented_information"]}
    assert (records["7.1.5.1"], records["9.2.2"]) == ("covered", "gap")


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        (["qms", "matrix", EXAMPLES / "qms-register.yaml"], "It is not an audit"),
        (["qms", "clauses", "8.2.2", "--edition", "ISO 9001:2008"], "9.2"),
        (["certification", "scheme", "1c", "--lang", "ru"], "анализ состояния производства"),
        (["certification", "choose", "series"], "needs a certified quality system"),
        (["standards", "search", "шпонки"], "ГОСТ 24071-97"),
        (["quality", "survival", "--failed", 3, "--total", 200], "1 − 3 / 200 = 0.985"),
    ],
)
def test_text_output(arguments, shown):
    result = run(*arguments)
    assert result.exit_code == 0 and shown in result.stdout


def test_rows_that_are_hidden_struck_or_not_calculated_are_named_and_left_out(tmp_path):
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.active
    sheet.append(["Обозначение", "Статус"])
    for number, status in enumerate(["Действует", "Действует", "Действует", "=B2", "#N/A"], 1):
        sheet.append([f"СТО {number}-2019", status])
    sheet.row_dimensions[3].hidden, sheet["B4"].font = True, Font(strike=True)
    book.save(tmp_path / "list.xlsx")
    into = ("--into", tmp_path / "kb", "--as-of", "2024")
    imported = answer("standards", "import", tmp_path / "list.xlsx", *into)
    assert imported["imported"] == 1
    causes = ("hidden", "struck", "no stored value", "#N/A")
    for skipped, cause in zip(imported["skipped"], causes, strict=True):
        assert cause in skipped["reason"]
