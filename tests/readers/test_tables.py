"""CSV files and spreadsheets."""

import re
import subprocess
import zipfile

import openpyxl
import pandas as pd
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from normcheck.core.decoding import decode
from normcheck.core.document import Place
from normcheck.core.errors import UnreadableFileError
from normcheck.extract.documents import read_document
from normcheck.readers import libreoffice
from normcheck.readers.dialect import dialect_of
from normcheck.readers.grids import read_grids
from office_files import text_style, write_open_document, write_zip


@pytest.fixture
def csv_file(tmp_path):
    def written(text, encoding="utf-8"):
        (tmp_path / "a.csv").write_bytes(text.encode(encoding))
        return tmp_path / "a.csv"

    return written


@pytest.fixture
def workbook_file(tmp_path):
    def written(cells):
        workbook = openpyxl.Workbook()
        sheet = workbook.create_sheet("Детали")
        for name, value in cells.items():
            sheet[name] = value
        sheet.merge_cells("B2:D2")
        workbook.save(tmp_path / "a.xlsx")
        return tmp_path / "a.xlsx"

    return written


@pytest.mark.parametrize(
    ("text", "last_row"),
    [
        ("a,b\n1,25\n", ["1", "25"]),
        ("a, b\n1, 25\n", ["1", " 25"]),
        ("1,25.01\n2,25.02", ["2", "25.02"]),
        ('деталь,размер\nвал,"Ø25,5h6"', ["вал", "Ø25,5h6"]),
        ("a,b\nx,y\nz,w\nвал; ось,M8", ["вал; ось", "M8"]),
        ("вал;Ø25,5h6\nось;M12x1,5", ["ось", "M12x1,5"]),
        ("Ведомость, лист 1\n\nвал;25,5;1,5\nось;20,1;2,5", ["ось", "20,1", "2,5"]),
        ("вал\t25,5\nось\t20,1", ["ось", "20,1"]),
        ("вал|25,5\nось|20,1", ["ось", "20,1"]),
        ("Ø25,5h6\nM12x1,5", ["M12x1,5"]),
        ("Ø25H7\n40 +0,025/0\nH14,h14\n50±0,1", ["50±0,1"]),
        ("Диаметр, мм\n25,01\n25,02", ["25,02"]),
        ("sep=,\n1,25", ["1", "25"]),
        ('a;b\nтруба 1/2";M8', ['труба 1/2"', "M8"]),
    ],
)
def test_the_separator_is_told_from_decimal_commas(csv_file, text, last_row):
    [grid] = read_grids(csv_file(text))
    assert grid.rows[-1] == last_row


def test_csv_cells_have_their_line_column_and_name(csv_file):
    *_, passage = read_document(csv_file("Ведомость\r\n\r\nвал;;Ф30k6\r\n", "cp866")).passages
    assert (passage.text, passage.grid) == ("Ф30k6", (0, 2, 2))
    assert passage.place == Place(line=3, column=6, cell="C3")


def test_csv_cells_after_one_of_several_lines_keep_their_places(csv_file):
    cells = read_document(csv_file('sep=;\n"вал\n1/2""";M8\n\n ;"Ø20h6"\n')).passages
    assert [(cell.text, cell.place) for cell in cells[::-1]] == [
        ("Ø20h6", Place(line=5, column=4, cell="B3")),
        ("M8", Place(line=3, column=8, cell="B1")),
        ('вал\n1/2"', Place(line=2, column=2, cell="A1")),
    ]


def test_csv_text_after_a_closing_quotation_mark_keeps_its_place(csv_file):
    cell, beside = read_document(csv_file('"Вал" Ø20t6;M8\n')).passages
    assert cell.text == "Вал Ø20t6"
    assert (cell.place_at(4).column, beside.place.column) == (7, 13)


def test_rows_are_told_apart_by_sheet(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active["B3"] = "M8"
    workbook.create_sheet("empty")
    workbook.create_sheet("last").append(["M10", None, "M12"])
    workbook.save(tmp_path / "a.xlsx")
    document = read_document(tmp_path / "a.xlsx")
    assert [list(document.rows(table)) for table in document.tables] == [
        [(2, {1: 0})],
        [(0, {0: 1, 2: 2})],
    ]
    assert document.passages[-1].place == Place(sheet="last", cell="C1")


def test_an_unclosed_quotation_mark_does_not_swallow_the_rest(csv_file):
    with pytest.raises(UnreadableFileError, match="csv:2: a quotation mark"):
        read_document(csv_file('a;b\n"вал;M8\nось;M10\n'))


def test_the_dialect_serves_pandas(csv_file):
    path = csv_file("sep=;\r\nдеталь;размер\r\nвал;25,5\r\n", "cp1251")
    dialect = dialect_of(*decode(path.read_bytes()))
    frame = pd.read_csv(
        path, sep=dialect.separator, encoding=dialect.encoding, skiprows=dialect.skipped_lines
    )
    assert frame.to_dict("list") == {"деталь": ["вал"], "размер": ["25,5"]}


def test_workbook_cells_keep_their_sheet_and_name(workbook_file):
    path = workbook_file({"B2": "Ведомость", "AI5": "Ø30k6", "A6": 0.1 + 0.2, "B6": 4, "C6": 1e-5})
    assert [(p.text, p.place.sheet, p.place.cell) for p in read_document(path).passages] == [
        ("Ведомость", "Детали", "B2"),
        ("Ø30k6", "Детали", "AI5"),
        ("0.3", "Детали", "A6"),
        ("4", "Детали", "B6"),
        ("0.00001", "Детали", "C6"),
    ]


def test_a_raised_deviation_does_not_run_into_its_size(workbook_file, tmp_path):
    upper = TextBlock(InlineFont(vertAlign="superscript"), "0")
    lower = TextBlock(InlineFont(vertAlign="subscript"), "-0,013")
    xlsx = workbook_file({"A1": CellRichText("Ø25", upper, lower)})
    ods = write_open_document(
        tmp_path / "a.ods",
        '<table:table table:name="a"><table:table-row>'
        '<table:table-cell office:value-type="string">'
        '<text:p>Ø25<text:span text:style-name="up">0</text:span>'
        '<text:span text:style-name="down">-0,013</text:span></text:p>'
        "</table:table-cell></table:table-row></table:table>",
        text_style("up", 'style:text-position="super"')
        + text_style("down", 'style:text-position="sub"'),
        kind="spreadsheet",
    )
    assert [read_document(path).passages[0].text for path in (xlsx, ods)] == ["Ø25 0/-0,013"] * 2


SPELLINGS = {
    "usual": lambda xml: xml,
    "indented": lambda xml: re.sub(r"><(?!/v>)", ">\n  <", xml),
    "apostrophes": lambda xml: xml.replace('"', "'"),
    "reordered": lambda xml: re.sub(r'<c (r="\w+") (t="\w+")', r"<c \2 \1", xml),
    "prefixed": lambda xml: re.sub(r"(</?)(?=\w)", r"\1x:", xml).replace("xmlns=", "xmlns:x="),
}


@pytest.fixture(params=SPELLINGS)
def respelt_workbook(request, workbook_file):
    def written(cells):
        path, sheet = workbook_file(cells), "xl/worksheets/sheet1.xml"
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        write_zip(path, parts | {sheet: SPELLINGS[request.param](parts[sheet].decode())})
        return path

    return written


def test_a_formula_that_was_never_calculated_is_reported(respelt_workbook):
    [gap] = read_document(respelt_workbook({"A1": '="Ø"&25'})).gaps
    assert "no stored value" in str(gap.reason)


def test_a_stray_far_off_cell_is_refused_before_memory_runs_out(respelt_workbook):
    with pytest.raises(UnreadableFileError, match="spans more than"):
        read_document(respelt_workbook({"A1": "M8", "XFD900000": "x"}))


def test_only_tables_give_grids(tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7")
    with pytest.raises(UnreadableFileError, match="this is PDF"):
        read_grids(tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("rows", "first_cell", "said"),
    [(1_000_000, "", "spans more than"), (10_000, 'office:value-type="float"', "filled cells")],
)
def test_an_oversized_ods_is_refused_as_too_large(rows, first_cell, said, tmp_path):
    path = write_open_document(
        tmp_path / "a.ods",
        f'<table:table table:name="a"><table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="1000" {first_cell}/>'
        '<table:table-cell office:value-type="string"><text:p>M8</text:p></table:table-cell>'
        "</table:table-row></table:table>",
        kind="spreadsheet",
    )
    with pytest.raises(UnreadableFileError, match=said):
        read_document(path)


def test_an_ods_that_spells_out_its_cells_is_sized_too(tmp_path):
    empty, filled = "<table:table-cell/>", '<table:table-cell office:value-type="float"/>'
    row = f'<table:table-row table:number-rows-repeated="1000000">{empty * 20}{filled}'
    sheet = f'<table:table table:name="a">{row}</table:table-row></table:table>'
    with pytest.raises(UnreadableFileError, match="spans more than"):
        read_document(write_open_document(tmp_path / "a.ods", sheet, kind="spreadsheet"))


@pytest.mark.skipif(not libreoffice.find_program(), reason="LibreOffice is not installed")
def test_raised_text_in_xls(workbook_file, tmp_path):
    upper = TextBlock(InlineFont(vertAlign="superscript"), "0")
    lower = TextBlock(InlineFont(vertAlign="subscript"), "-0,013")
    # Enough text to fill several records, in both widths of character.
    cells = {
        f"A{n}": CellRichText(f"{'Вал' if n % 2 else 'Pin'} Ø{n}", upper, lower)
        for n in range(1, 900)
    }
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    conversion = ["--headless", "--convert-to", "xls", "--outdir", tmp_path]
    source = workbook_file(cells)
    subprocess.run([libreoffice.find_program(), profile, *conversion, source], check=True)
    texts = [passage.text for passage in read_document(source.with_suffix(".xls")).passages]
    assert [text[4:] for text in texts] == [f"Ø{n} 0/-0,013" for n in range(1, 900)]
