"""A cell means what it shows, alike in XLSX, XLS and ODS."""

import datetime
import re
import subprocess
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

import normcheck
from normcheck.core.document import Place
from normcheck.extract.documents import read_document
from normcheck.readers import libreoffice
from normcheck.readers.grids import read_grids
from normcheck.readers.number_formats import parse_format
from office_files import text_style, write_open_document, write_zip

# The value, its format, what is read, and what shows where that is less.
FORMATS = [
    (20, '"Ø"0"t6"', "Ø20t6", None),
    (20, "\\Ø0\\h\\6", "Ø20h6", None),
    (25.5, '"Ø"General"H7"', "Ø25.5H7", None),
    (25.4, '"Ø"0"H7"', "Ø25.4H7", "Ø25H7"),
    (12, '"M"0"x1.5-6g"', "M12x1.5-6g", None),
    (7.5, '0.0" кВт"', "7.5 кВт", None),
    (7.5, '0.0" mm"', "7.5 mm", None),
    (45, '0"°"', "45°", None),
    (0.075, "0.0%", "7.5%", None),
    (0.075, "0%", "7.5%", "8%"),
    (0.07, "0.00%", "7.00%", None),
    (7.5, '0.0"%"', "7.5%", None),
    (25.0214, "0.000", "25.0214", "25.021"),
    (25.0215, "0.000", "25.0215", "25.022"),
    (25.01, "0.000", "25.010", None),
    (-0.0004, "0.000", "-0.0004", "-0.000"),
    (0.5, "#.##", "0.5", None),
    (0.021, "+0.000;-0.000;0", "+0.021", None),
    (-0.02, "+0.000;-0.000;0", "-0.020", None),
    (0, "+0.000;-0.000;0", "0", None),
    (0, '0.00;-0.00;"-"', "0", None),
    (0, "0.00;-0.00;", "0", None),
    (0.1, '"±"0.0', "±0.1", None),
    (0.1, '"-"0.0', "-0.1", None),
    (-5, "0.0;(0.0)", "-5.0", None),
    (-5, "0.0;[Red]0.0", "-5.0", "5.0"),
    (1234.5, "#,##0.00", "1234.50", None),
    (1234.5, '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-', "1234.50", None),
    (25021, "0.000,", "25.021", None),
    (7, "000", "007", None),
    (715321001, '"АБВГ."000000"."000', "АБВГ.715321.001", None),
    (1.5, '"G"# ?/?', "G1 1/2", None),
    (0.375, '# ?/8\\"', '3/8"', None),
    (0.51, '"G"# ?/?', "G0.51", "G1/2"),
    (1.5, "# ?/?", "1.5", None),
    (0.012, "0.00E+00", "0.012", None),
    (12345, "0.00E+00", "12345", "12300"),
    (1, '[=1]"годен";[=0]"брак";0', "годен", None),
    (2, '[=1]"годен";[=0]"брак";0', "2", None),
    (1500, '[>=1000]0.0," m";0" mm"', "1.5 m", None),
    (150, '[>=1000]0.0," m";0" mm"', "150 mm", None),
    ("20t6", '"Ø"@', "Ø20t6", None),
    ("20t6", '0;-0;0;"Ø"@', "Ø20t6", None),
    ("20t6", '"Ø"0', "20t6", None),
    (datetime.date(2024, 5, 1), "d.m", "2024-05-01", None),
]


def styled(sheet, name, value, **attributes):
    sheet[name] = value
    for attribute, setting in attributes.items():
        setattr(sheet[name], attribute, setting)


def piece(text, **font):
    return TextBlock(InlineFont(**font), text)


def sample_workbook():
    workbook = openpyxl.Workbook()
    formats = workbook.active
    for row, (value, code, *_) in enumerate(FORMATS, 1):
        styled(formats, f"A{row}", value, number_format=code)
        formats[f"A{row}"].comment = Comment("checked", "author")

    fonts = workbook.create_sheet("fonts")
    fonts["A1"] = CellRichText("45", piece("0", vertAlign="superscript"))
    fonts["A2"], fonts["A3"] = 450, "450"
    fonts["A4"] = CellRichText(piece("Æ", rFont="Symbol"), piece("25H7", rFont="Arial"))
    styled(fonts, "A5", "Æ25", font=Font(name="Symbol"))
    styled(fonts, "A6", "+0,021", font=Font(vertAlign="superscript"))
    fonts["A7"] = CellRichText("Ø20", piece("t6", strike=True), piece("s6", rFont="Arial"))
    styled(fonts, "A8", 25.03, font=Font(strike=True))
    # Excel keeps the font of a cell's first run in the cell's own style.
    corrected = CellRichText("Ø20t6", piece(" Ø20s6", rFont="Arial"))
    styled(fonts, "A9", corrected, font=Font(strike=True))
    fonts["A10"] = "\uf0c630H7"

    hiding = workbook.create_sheet("hiding")
    for row in range(1, 7):
        hiding.append([f"a{row}", f"b{row}", f"c{row}"])
    for row in (2, 3, 5, 20):
        hiding.row_dimensions[row].hidden = True
    hiding.column_dimensions["B"].hidden = hiding.column_dimensions["H"].hidden = True
    hiding["C6"].number_format = ";;;"
    styled(hiding, "D6", 5, number_format=";;;")
    hiding["B8"] = "merged"
    hiding.merge_cells("B8:D8")

    others = workbook.create_sheet("others")
    others.append(["=1/0", "=NA()", "M8", '=""'])
    others["C1"].comment = Comment("M10?", "author")

    for name, state in (("old", "hidden"), ("older", "veryHidden"), ("blank", "hidden")):
        workbook.create_sheet(name).sheet_state = state
    workbook["old"]["A1"] = workbook["older"]["A1"] = "Ø20t6"
    return workbook


def converted(source, suffix, folder):
    if not libreoffice.find_program():
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(source.parent / 'profile').as_uri()}"
    conversion = ["--headless", "--convert-to", suffix, "--outdir", folder, source]
    subprocess.run([libreoffice.find_program(), profile, *conversion], check=True)
    return folder / f"{source.stem}.{suffix}"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    path = tmp_path_factory.mktemp("cells") / "a.xlsx"
    sample_workbook().save(path)
    return path


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def saved(request, written):
    """The workbook as a spreadsheet program saves it."""
    return converted(written, request.param, written.parent / "saved")


def gaps_on(document, sheet):
    return [str(gap.reason).partition(";")[0] for gap in document.gaps if gap.place.sheet == sheet]


def texts_on(document, sheet):
    return {p.place.cell: p.text for p in document.passages if p.place.sheet == sheet}


def shown_formats(path):
    grid = read_grids(path)[0]
    return [
        (value, code, grid.rows[row][0], grid.rounded.get((row, 0)))
        for row, (value, code, *_) in enumerate(FORMATS)
    ]


def test_a_number_is_read_with_its_format(written):
    assert shown_formats(written) == FORMATS


def test_formats_read_alike_however_the_workbook_is_saved(saved):
    assert shown_formats(saved) == FORMATS


def test_fonts_belong_to_their_own_cells(saved):
    document = read_document(saved)
    assert texts_on(document, "fonts") == {
        "A1": "45°",
        "A2": "450",
        "A3": "450",
        "A4": "Ø25H7",
        "A5": "Ø25",
        "A6": "+0,021",
        "A7": "Ø20s6",
        "A9": "Ø20s6",
        "A10": "Ø30H7",
    }
    assert gaps_on(document, "fonts") == ["struck-out text was not read: A7, A8, A9"]
    assert read_grids(saved)[1].struck == {(6, 0): "t6", (7, 0): "25.03", (8, 0): "Ø20t6"}
    assert [(each.text, each.place) for each in document.left_out if each.why == "struck"] == [
        ("25.03", Place(sheet="fonts", cell="A8"))
    ]


def test_what_is_hidden_is_left_out_and_named(saved):
    document = read_document(saved)
    assert list(texts_on(document, "hiding").values()) == ["a1", "c1", "a4", "c4", "a6", "merged"]
    assert gaps_on(document, "hiding") == [
        "hidden rows were not read: 2–3, 5",
        "hidden columns were not read: B",
        "cells hidden by their format or under merged cells were not read: C6, D6",
    ]
    left_out = [each.text for each in document.left_out if each.place.sheet == "hiding"]
    assert " ".join(left_out) == "b1 a2 b2 c2 a3 b3 c3 b4 a5 b5 c5 b6 c6 5"


def test_a_grid_keeps_what_is_hidden(saved):
    grid = read_grids(saved)[2]
    assert grid.rows[1][:3] == ["a2", "b2", "c2"]
    assert [grid.hides(0, 0), grid.hides(1, 0), grid.hides(0, 1), grid.hides(5, 2)] == [0, 1, 1, 1]


def test_a_hidden_sheet_is_named_if_it_holds_anything(saved):
    document = read_document(saved)
    assert "Ø20t6" not in (
        *texts_on(document, "old").values(),
        *texts_on(document, "older").values(),
    )
    assert [len(gaps_on(document, sheet)) for sheet in ("old", "older", "blank")] == [1, 1, 0]


def test_errors_and_comments_are_named(saved):
    document = read_document(saved)
    assert texts_on(document, "others") == {"A1": "#DIV/0!", "B1": "#N/A", "C1": "M8"}
    assert gaps_on(document, "others") == [
        "cells hold an error (#DIV/0!, #N/A) in place of a value: A1, B1",
        "comments are not read: C1",
    ]


def test_errors_in_csv_are_named(tmp_path):
    (tmp_path / "a.csv").write_text("#;размер\n#1;#ССЫЛКА!\n2; #Н/Д\n", "utf-8")
    [gap] = read_document(tmp_path / "a.csv").gaps
    assert str(gap.reason).endswith("(#Н/Д, #ССЫЛКА!) in place of a value: B2, B3")


def rewritten(source, target, rewrite):
    with zipfile.ZipFile(source) as archive:
        parts = [rewrite(name, archive.read(name).decode()) for name in archive.namelist()]
    write_zip(target, dict(parts))
    return target


def in_sheets(rewrite):
    return lambda name, xml: (name, rewrite(xml) if re.search(r"sheet\d\.xml$", name) else xml)


REWRITINGS = {
    "no folder": lambda name, xml: (name.removeprefix("xl/"), xml.replace("xl/", "")),
    "other names": lambda *both: tuple(re.sub(r"sheet(\d)\.xml", r"p\1.xml", x) for x in both),
    "rows for a dimension": in_sheets(lambda xml: re.sub(r'(sion ref=")[^"]+', r"\g<1>1:9", xml)),
    "indented": in_sheets(lambda xml: re.sub(r"(?<!<v)><(?!/t>)", ">\n  <", xml)),
    "apostrophes": in_sheets(lambda xml: re.sub(r'="([^"]*)"', r"='\1'", xml)),
    "reordered": in_sheets(
        lambda xml: re.sub(r'<(c|row) (r="\w+") (\w+="\w+")', r"<\1 \3 \2", xml)
    ),
    "first column unnamed": in_sheets(lambda xml: re.sub(r'<c r="A\d+"', "<c", xml)),
    "prefixed": in_sheets(
        lambda xml: re.sub(r"(</?)(?=\w)", r"\1x:", xml).replace("xmlns=", "xmlns:x=")
    ),
    "no height or width": in_sheets(
        lambda xml: re.sub(r'(<row r="\d+") hidden="1"', r'\1 ht="0"', xml).replace(
            'hidden="1" width="13"', 'width="0"'
        )
    ),
}


@pytest.mark.parametrize("way", REWRITINGS)
def test_a_workbook_reads_alike_whatever_program_wrote_it(way, written, tmp_path):
    original, other = (
        read_document(written),
        read_document(rewritten(written, tmp_path / "b.xlsx", REWRITINGS[way])),
    )
    assert list(other.passages) == list(original.passages)
    assert (other.gaps, other.left_out) == (original.gaps, original.left_out)


def test_an_archive_whose_headers_disagree_on_a_time_is_read(written, tmp_path):
    with zipfile.ZipFile(written) as archive:
        minutes = archive.getinfo("xl/workbook.xml").header_offset + 10
    content = bytearray(written.read_bytes())
    content[minutes] ^= 0x20
    (tmp_path / "b.xlsx").write_bytes(content)
    assert read_document(tmp_path / "b.xlsx").texts == read_document(written).texts


def test_formulas_never_calculated_are_left_out(written):
    left_out = [
        each.place.cell for each in read_document(written).left_out if each.why == "uncalculated"
    ]
    assert left_out == ["A1", "B1", "D1"]


@pytest.mark.parametrize(("stored", "left_out"), [("0", ["A1", "A2"]), ("3", [])])
def test_zeros_stored_for_formulas_are_no_values(stored, left_out, tmp_path):
    """As XlsxWriter saves them, with a request to calculate on opening."""
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active["A2"], workbook.active["A3"] = "=1-1", "=1+2", 0
    workbook.save(tmp_path / "a.xlsx")

    def with_values(xml):
        xml = re.sub(r"<v ?/>|<v></v>", "<v>0</v>", xml)
        return xml.replace("1+2</f><v>0", f"1+2</f><v>{stored}")

    document = read_document(
        rewritten(tmp_path / "a.xlsx", tmp_path / "b.xlsx", in_sheets(with_values))
    )
    assert [each.place.cell for each in document.left_out] == left_out
    assert document.texts == (["0"] if left_out else ["0", "3", "0"])


def test_an_error_or_a_truth_value_takes_no_format(tmp_path):
    workbook = openpyxl.Workbook()
    styled(workbook.active, "A1", "#REF!", number_format='"Ø"0;;;"Ø"@')
    styled(workbook.active, "A2", True, number_format="0%")
    workbook.save(tmp_path / "a.xlsx")
    assert read_document(tmp_path / "a.xlsx").texts == ["#REF!", "True"]


def test_only_what_is_typed_is_blamed_for_its_decimal_point_or_per_cent_sign(tmp_path):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.append(["Мощность двигателя и доля брака в партии", "не более 2.5%"])
    styled(sheet, "A2", 7.5, number_format='0.0" кВт"')
    styled(sheet, "B2", 0.075, number_format="0.0%")
    styled(sheet, "C2", 20, number_format='"Ø"0"t6"')
    workbook.save(tmp_path / "a.xlsx")
    findings = normcheck.check(tmp_path / "a.xlsx").findings
    assert sorted((each.rule, each.place.cell, len(each.repeats)) for each in findings) == [
        ("class-undefined-for-size", "C2", 0),
        ("number-decimal-point", "B1", 0),
        ("unit-space-missing", "B1", 0),
    ]


def test_a_long_list_of_cells_is_cut(tmp_path):
    (tmp_path / "a.csv").write_text("a;#REF!\n" * 500)
    [gap] = read_document(tmp_path / "a.csv").gaps
    assert str(gap.reason).endswith("B9, B10 and 490 more")


MANIFEST = (
    '<m:manifest xmlns:m="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">'
    '<m:file-entry m:full-path="/" m:media-type="application/vnd.oasis.opendocument.spreadsheet"/>'
    '<m:file-entry m:full-path="content.xml" m:media-type="text/xml"/></m:manifest>'
)


def text_cell(text, attributes=""):
    return (
        f'<table:table-cell office:value-type="string" {attributes}>'
        f"<text:p>{text}</text:p></table:table-cell>"
    )


def ods_file(tmp_path, content, styles=""):
    sheet = f'<table:table table:name="a">{content}</table:table>'
    members = {"META-INF/manifest.xml": MANIFEST}
    return write_open_document(tmp_path / "a.ods", sheet, styles, "spreadsheet", members)


def test_capitals_come_from_a_run_a_cell_or_its_column(tmp_path):
    capitals = 'fo:text-transform="uppercase"'
    styles = text_style("run", capitals) + (
        '<style:style style:name="cell" style:family="table-cell">'
        f"<style:text-properties {capitals}/></style:style>"
    )
    cells = (
        text_cell("Ø20h7")
        + text_cell("Ø20h7", 'table:style-name="cell"')
        + text_cell('Ø20<text:span text:style-name="run">h7</text:span>/g6')
        + text_cell("Ø20h7")
    )
    column = '<table:table-column table:default-cell-style-name="cell"/>'
    path = ods_file(tmp_path, f"{column}<table:table-row>{cells}</table:table-row>", styles)
    assert read_document(path).texts == ["Ø20H7", "Ø20H7", "Ø20H7/g6", "Ø20h7"]


def test_repeated_and_covered_ods_cells_keep_their_places(tmp_path):
    covered = text_cell("old").replace("table-cell", "covered-table-cell")
    rows = (
        '<table:table-row table:number-rows-repeated="2" table:visibility="filter">'
        f"""{text_cell("M6", 'table:number-columns-repeated="2"')}</table:table-row>"""
        f"""<table:table-row>{text_cell("M8", 'table:number-columns-spanned="2"')}{covered}"""
        '<table:table-cell table:formula="of:=[.A1]"/></table:table-row>'
    )
    document = read_document(ods_file(tmp_path, rows))
    assert document.texts == ["M8"]
    assert [(each.why, each.place.cell) for each in document.left_out] == [
        *(("hidden", cell) for cell in ("A1", "B1", "A2", "B2", "B3")),
        ("uncalculated", "C3"),
    ]


def test_an_ods_cell_that_states_no_type_is_read(tmp_path):
    cell = "<table:table-cell><text:p>M8</text:p></table:table-cell>"
    assert read_document(
        ods_file(tmp_path, f"<table:table-row>{cell}</table:table-row>")
    ).texts == ["M8"]


@pytest.mark.parametrize("suffix", ["ods", "xlsx", "xls"])
def test_a_text_box_and_a_picture_are_named(suffix, tmp_path):
    size = 'xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0" svg:x="1cm"'
    size += ' svg:y="1cm" svg:width="4cm" svg:height="1cm"'
    shapes = f"<draw:rect {size}><text:p>Ø20t6</text:p></draw:rect><draw:rect {size}/>"
    gif = "R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw=="
    dot = f"<office:binary-data>{gif}</office:binary-data>"
    shapes += f"<draw:frame {size}><draw:image>{dot}</draw:image></draw:frame>"
    row = f"<table:table-row>{text_cell('M8')}</table:table-row>"
    path = ods_file(tmp_path, f"<table:shapes>{shapes}</table:shapes><table:table-column/>{row}")
    document = read_document(path if suffix == "ods" else converted(path, suffix, tmp_path))
    assert gaps_on(document, "a") == [
        "text boxes and shapes with text are not read (1 on the sheet)",
        "pictures are not read (1 on the sheet)",
    ]


@settings(derandomize=True, deadline=None)
@given(
    st.decimals(-9999, 9999, places=5),
    st.from_regex(r"\A(#,##)?[0#]{1,3}(\.0{0,4}#{0,2})?(;\[Red\]\(0\.0\))?\Z"),
)
def test_no_format_of_digits_changes_a_value(value, code):
    assert type(value)(parse_format(code).number(float(value)).text) == value


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.floats(allow_nan=False, allow_infinity=False), st.text('0#?.,%;@"\\_*[]<=>/ E+-1dØ'))
def test_any_format_gives_a_text(value, code):
    if number_format := parse_format(code):
        assert number_format.number(value).text
        assert number_format.text("M8").text
