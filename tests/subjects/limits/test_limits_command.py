import csv
import io
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font
from openpyxl.worksheet.table import Table
from python_calamine import CalamineWorkbook

SOURCE = "ISO 286-1:2010 (cross-checked)"


def lines_of(name, encoding="utf-8"):
    return Path(name).read_bytes().decode(encoding).split("\r\n")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "cp866", "utf-16"])
def test_a_csv_keeps_its_characters_separator_and_encoding(cli, encoding):
    old = ["Ведомость", "Деталь;Размер;Прим.", '"Вал";Ф40,5к6;"две\nстроки"', "Втулка;25Н7", ""]
    result = cli("limits", "a.csv", files={"a.csv": "\r\n".join(old).encode(encoding)})
    new = lines_of("a-limits.csv", encoding)
    sign = "Ø" if "utf" in encoding else "D"
    assert result.exit_code == 0
    assert new[2] == f"{old[2]};18;2;40,518;40,502;{sign}40.5k6;{SOURCE};"
    assert new[3] == f"{old[3]};;21;0;25,021;25;25H7;{SOURCE};"
    assert "max, mm" in new[1] and "?" not in new[1]
    assert Path("a-limits.csv").read_bytes().startswith(old[0].encode(encoding))


def test_failed_rows_are_named_and_their_text_is_no_formula(cli):
    rows = "part,size\r\na,Ø20t6\r\nb,25h6\r\nc,=1+1\r\nd,205\r\ne,\r\n"
    result = cli("limits", "a.csv", files={"a.csv": rows})
    assert result.exit_code == 1
    assert "limits for 1 of 4 rows" in result.output
    assert "B2: t6 is not defined for sizes up to 24 mm" in result.output
    new = lines_of("a-limits.csv")
    assert new[2] == f"b,25h6,0,-13,25,24.987,25h6,{SOURCE},"
    assert new[4:6] == ["d,205,,,,,,,no tolerance is stated", "e,,,,,,,,"]
    assert ",=" not in new[3].removeprefix("c,=1+1")


def test_sizes_and_classes_in_two_columns(cli):
    files = {"a.csv": "d\tполе\r\n25\tH7/g6\r\n"}
    assert (
        cli("limits", "a.csv", "--column", "A", "--class-column", "Поле", files=files).exit_code
        == 0
    )
    header, row = (line.split("\t") for line in lines_of("a-limits.csv")[:2])
    cells = dict(zip(header, row, strict=True))
    assert (cells["shaft: min, mm"], cells["max clearance, µm"]) == ("24.98", "41")


def test_without_a_header_no_row_is_taken_for_one(cli):
    result = cli("limits", "a.csv", files={"a.csv": "Ø25H77\r\n25H7\r\n"})
    assert "A1: " in result.output and "no header row" in result.output
    assert lines_of("a-limits.csv")[1].startswith("25H7;21;0;25,021;25;")


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("a;b\n25H7;25g6\n", [], "columns A, B all hold designations"),
        ("a;b\nx;1\n", [], "no column of toleranced designations"),
        ("a;b\n25;H7\n", [], "--class-column B"),
        ("a;b\n25H7;1\n", ["--column", "size"], "no column has the heading or letter 'size'"),
        ("a;b\n25H7;1\n", ["--sheet", "x"], "no sheet is named 'x'"),
        ("a;b\n25H7;1\n", ["-o", "a.csv"], "is an input"),
        ("a;b\n25H7;1\n", ["-o", "b.xlsx"], "must end in .csv"),
    ],
)
def test_what_is_unclear_is_refused_and_nothing_is_written(cli, content, options, message):
    result = cli("limits", "a.csv", *options, files={"a.csv": content})
    assert (result.exit_code, message in result.output) == (2, True)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("a.csv", content)]


def test_a_workbook_keeps_formulas_charts_and_other_sheets(cli):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["Title"], ["Size", "Count", "Twice"], ["Ø25g6", 2, "=B3*2"], ["@x", 3, "=B4*2"]):
        sheet.append(row)
    sheet.merge_cells("A1:D1")
    sheet["A2"].font = sheet["F3"].font = sheet["Z3"].font = Font(bold=True)
    sheet.column_dimensions.group("D", "M", hidden=True)
    chart = BarChart()
    chart.add_data(Reference(sheet, 2, 3, 2, 4))
    sheet.add_chart(chart, "A9")
    book.create_sheet("Totals")["A1"] = "=SUM(Sheet!C3:C4)"
    book.save("a.xlsx")

    result = cli("limits", "a.xlsx")
    assert "in columns E-K" in result.output and "Totals: left as it was" in result.output
    assert "formulas with no stored value were not read" in result.output
    sheet = openpyxl.load_workbook("a-limits.xlsx").active
    assert [c.value for c in sheet[3][:8]] == ["Ø25g6", 2, "=B3*2", None, -7, -20, 24.993, 24.98]
    assert (sheet["E2"].value, sheet["E2"].font.bold) == ("upper, µm", True)
    assert sheet["K4"].data_type == "s" and sheet["Z3"].font.bold
    assert [sheet.column_dimensions[name].hidden for name in "DEL"] == [True, False, True]
    with zipfile.ZipFile("a.xlsx") as old, zipfile.ZipFile("a-limits.xlsx") as new:
        changed = [name for name in old.namelist() if old.read(name) != new.read(name)]
    assert changed == ["xl/worksheets/sheet1.xml"]


def test_filters_and_tables_take_the_new_columns_in_so_that_sorting_keeps_rows_whole(cli):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("T")):
        for row in (["Part", "Size"], ["a", "25H7"], ["b", "30h6"]):
            sheet.append(row)
    book.active.auto_filter.ref = "A1:B3"
    book["T"].add_table(Table(displayName="parts", ref="A1:B3"))
    book.save("a.xlsx")
    assert cli("limits", "a.xlsx").exit_code == 0
    book = openpyxl.load_workbook("a-limits.xlsx")
    table = book["T"].tables["parts"]
    assert {book.active.auto_filter.ref, table.ref, table.autoFilter.ref} == {"A1:I3"}
    assert table.column_names == [cell.value for cell in book["T"][1]]


def test_new_text_stays_readable_in_excel(cli):
    cli("limits", "a.csv", "--lang", "ru", files={"a.csv": "size\n25H7\n"})
    assert Path("a-limits.csv").read_bytes().startswith("size;верхнее".encode("utf-8-sig"))
    western = {"b.csv": "Größe\n25H7\n".encode("cp1252")}
    assert "--lang en" in cli("limits", "b.csv", "--lang", "ru", files=western).output


def test_an_ods_file_with_repeated_rows_and_cells(cli):
    def row(text, repeats=1):
        return (
            f'<table:table-row table:number-rows-repeated="{repeats}">'
            f'<table:table-cell office:value-type="string"><text:p>{text}</text:p>'
            '</table:table-cell><table:table-cell table:number-columns-repeated="1023"/>'
            "</table:table-row>"
        )

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="S">{row("Size")}{row("25H7", 2)}{row("25h6")}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert cli("limits", "a.ods", files={"a.ods": content.getvalue()}).exit_code == 0
    rows = CalamineWorkbook.from_path("a-limits.ods").get_sheet_by_name("S").to_python()
    assert [row[1:4] for row in rows[1:]] == [[21, 0, 25.021], [21, 0, 25.021], [0, -13, 25]]


def rows_of(name):
    return [line.split(";") for line in lines_of(name, "utf-8-sig") if line]


@pytest.mark.parametrize("options", [[], ["--column", "Номинал"]])
@pytest.mark.parametrize(
    "table", ["Номинал;Поле допуска\r\n25;h6\r\n", "Номинал;es, мкм;ei, мкм\r\n25;0;-13\r\n"]
)
def test_a_tolerance_in_other_columns_is_found(cli, table, options):
    result = cli("limits", "a.csv", *options, files={"a.csv": table})
    assert result.exit_code == 0 and "tolerances are taken from: B" in result.output
    assert rows_of("a-limits.csv")[1][-7:-3] == ["0", "-13", "25", "24,987"]


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        ("Размер;Поле\r\nØ25H7;H8", [], "both Ø25H7 and Ø25H8"),
        ("Размер;ES;EI\r\nØ25H7;+0,033;0", [], "+0.021/0, not +0.033/0"),
        ("Размер;ES;EI\r\n400;25;0", [], "in mm or in µm"),
        ("Размер;Поле\r\n30;h6\r\n;H7", [], "a tolerance with no size"),
        ("Размер;Поле\r\n25;А3", [], "ОСТ"),
        ("a;b\r\n25;С4", ["--column", "a", "--class-column", "b"], "ОСТ"),
        ("Size, in;Fit\r\n1;H7", ["--column", "A", "--class-column", "B"], "not in millimetres"),
        ("Размер;Поле\r\n30;h6\r\n25;#REF!", [], "#REF!"),
    ],
)
def test_a_row_in_doubt_gets_no_limits(cli, table, options, words):
    result = cli("limits", "a.csv", *options, files={"a.csv": table + "\r\n"})
    assert result.exit_code == 1 and words in result.output
    own = table.partition("\r\n")[0].count(";") + 1
    assert rows_of("a-limits.csv")[-1][own : own + 2] == ["", ""]


def test_limits_in_the_table_that_differ_are_named(cli):
    table = "Size;Min;Max\r\nØ25H7;25;25.021\r\nØ30H7;30;30.033\r\n"
    result = cli("limits", "a.csv", files={"a.csv": table})
    assert result.exit_code == 1 and "A2:" not in result.output
    assert "A3: the row's own limits, 30…30.033, are not those of Ø30H7" in result.output


def test_a_second_run_goes_by_the_designations_and_not_by_the_first(cli):
    cli("limits", "a.csv", files={"a.csv": "Size;Note\r\n25H7;x\r\n"})
    edited = Path("a-limits.csv").read_bytes().replace(b"25H7;x", b"25h6;x")
    result = cli("limits", "b.csv", files={"b.csv": edited})
    assert result.exit_code == 0 and "columns C-I are from an earlier run" in result.output
    assert rows_of("b-limits.csv")[1][9:11] == ["0", "-13"]


def test_what_a_workbook_hides_strikes_or_rounds_is_never_used_in_silence(cli):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (
        ["Размер", "Поле", "Прежний"],
        [25, "H7", "Ø26H9"],
        [30, "h6", "Ø31h9"],
        [40, "k6"],
        [50.04, "H7"],
        [60, '="H"&7'],
    ):
        sheet.append(row)
    sheet.column_dimensions["C"].hidden = sheet.row_dimensions[3].hidden = True
    sheet["B4"].font, sheet["A5"].number_format = Font(strike=True), "0"
    book.create_sheet("Old").append(["Ø10H7"])
    book["Old"].sheet_state = "hidden"
    book.save("a.xlsx")
    result = cli("limits", "a.xlsx")
    copy = openpyxl.load_workbook("a-limits.xlsx").active
    assert [cell.value for cell in copy["F"][1:]] == [25.021, 30, None, None, None]
    remarks = [cell.value for cell in copy["J"][3:]]
    for remark, words in zip(remarks, ("struck", "50.04 but shows 50", "no stored"), strict=True):
        assert words in remark
    assert result.exit_code == 1 and copy.row_dimensions[3].hidden
    assert "hidden columns were not read: C" in result.output and "Old: hidden" in result.output


def test_no_formula_of_the_sheet_takes_the_limits_in(cli):
    book = openpyxl.Workbook()
    for row in (["Size", "Mean", "Readings"], ["25H7", "=AVERAGE(C2:H2)", 25.01]):
        book.active.append(row)
    book.save("a.xlsx")
    assert "in columns I-O" in cli("limits", "a.xlsx").output


def test_a_number_above_the_table_does_not_hide_its_header(cli):
    result = cli("limits", "a.csv", files={"a.csv": "Batch;12\r\nPart;Size\r\nbush;25H7\r\n"})
    assert result.exit_code == 0 and rows_of("a-limits.csv")[1][2] == "upper, µm"


def test_deviations_one_above_the_other_are_of_one_size(cli):
    rows = "Размер;Пред. откл.\r\nØ40;+0,018\r\n;+0,002\r\n12;+0,1\r\n"
    assert cli("limits", "a.csv", files={"a.csv": rows}).exit_code == 0
    limits = [line.split(";")[4:6] for line in lines_of("a-limits.csv")[1:4]]
    assert limits == [["40,018", "40,002"], ["", ""], ["12,1", "12"]]


@pytest.mark.parametrize("columns", [1, 2])
def test_a_size_that_became_a_date_gets_no_limits(cli, tmp_path, columns):
    book = openpyxl.Workbook()
    for row in (["Size", "Tolerance"], ["20h11"], [date(2024, 5, 12), "h11"]):
        book.active.append(row[:columns])
    book.save(tmp_path / "made.xlsx")
    result = cli("limits", "a.xlsx", files={"a.xlsx": (tmp_path / "made.xlsx").read_bytes()})
    assert "limits for 1 of 2 rows" in result.output and "a date" in result.output


def test_an_interference_is_given_as_one(cli):
    cli("limits", "a.csv", files={"a.csv": "fit\r\n25H7/g6\r\n30H7/k6\r\n63H7/s6\r\n"})
    header, *rows = csv.reader(lines_of("a-limits.csv")[:4], delimiter=";")
    at = header.index("max interference, µm")
    assert [row[at : at + 2] for row in rows] == [["", ""], ["15", ""], ["72", "23"]]


def test_figures_that_cannot_be_deviations_in_millimetres_are_questioned(cli):
    rows = "Размер;ES;EI\r\n40;+0,025;0\r\n50;+25;0\r\n60;60,1;59,9\r\n900;+2;-2\r\n"
    said = cli("limits", "a.csv", files={"a.csv": rows}).output
    assert "A3: a deviation is taken as 25 mm" in said and "A4: this row has limit sizes" in said
    assert "A2" not in said and "A5" not in said
