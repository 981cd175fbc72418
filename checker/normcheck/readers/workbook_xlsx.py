"""The appearance of an XLSX workbook's sheets.

A sheet's XML is searched, not parsed: parsing it would add half to a large table's check.
"""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from normcheck.readers import bounds
from normcheck.readers.appearance import (
    PLAIN,
    PLAIN_FONT,
    Appearance,
    CellStyle,
    Piece,
    sign_font,
)
from normcheck.readers.cells import Grid, Position
from normcheck.readers.counters import whole_number
from normcheck.readers.looks import OFFICE_SCRIPTS, Look
from normcheck.readers.number_formats import format_by_id
from normcheck.readers.package import Package, parse_xml, stream_xml
from normcheck.readers.sheet_xml import SheetXml, position_of

_TRUE = ("1", "true")
_TELLING_RUN = re.compile(rb"superscript|subscript|strike(?!\s+val=.(?:0|false))")
_RUN_FONT = re.compile(rb"""rFont\s++val=["']([^"']*+)""")
_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ODD_DIMENSION = re.compile(
    rb"<(?:\w+:)?dimension\s++ref=.(?![A-Z]+[1-9]\d*(?::[A-Z]+[1-9]\d*)?[\"'])[^<>]*?/>"
)


def inspect(package: Package) -> tuple[dict[str, Appearance], dict[str, bytes]]:
    """Each sheet by its name, and a mended copy of each part that the library would refuse."""
    workbook, sheets, mended = _XlsxWorkbook(package, _workbook_part(package)), {}, {}
    for name, part in sheet_parts(package):
        data = package.read(part)
        sheets[name] = workbook.appearance(part, data)
        if odd := _ODD_DIMENSION.search(data, 0, data.find(b"sheetData")):
            mended[part] = data[: odd.start()] + data[odd.end() :]
    return sheets, mended


def sheet_parts(package: Package) -> list[tuple[str, str]]:
    """Each sheet's name, and that of its part."""
    workbook = _workbook_part(package)
    entries = package.xml(workbook).iterfind("{*}sheets/{*}sheet")
    return [(entry.get("name"), part) for entry, part in package.linked(workbook, entries)]


def _workbook_part(package: Package) -> str:
    return next(iter(package.related("officeDocument")), "xl/workbook.xml")


class _XlsxWorkbook:
    def __init__(self, package: Package, name: str) -> None:
        self._package = package
        # A program that cannot calculate stores zeros, and asks Excel to calculate on opening.
        self._may_store_zeros = any(
            settings.get("fullCalcOnLoad") in _TRUE
            for settings in package.xml(name).iterfind("{*}calcPr")
        )
        styles = self._parts("styles", name)
        self._styles = {
            index: style
            for root in styles
            for index, style in enumerate(_cell_styles(root))
            if style != PLAIN
        }
        # A run's own font replaces the cell's, so a plain run tells in a struck-out cell.
        self._has_telling_fonts = any(style.font != PLAIN_FONT for style in self._styles.values())
        self._strings: dict[int, list[Piece]] = {}
        for part in package.related("sharedStrings", name)[:1]:
            if self._may_have_telling_runs(data := package.read(part)):
                strings = enumerate(map(_pieces, stream_xml(data, package.path, "{*}si")))
                self._strings = {index: pieces for index, pieces in strings if pieces}

    def appearance(self, name: str, data: bytes) -> Appearance:
        sheet = SheetXml(data)
        bounds.SHEET_CELLS.check(sheet.extent(), self._package.path)
        drawings = self._parts("drawing", name)
        grid = Grid(hidden_rows=sheet.hidden_rows(), hidden_columns=sheet.hidden_columns())
        grid.uncalculated = sheet.formulas_without_value()
        if self._may_store_zeros:
            grid.uncalculated |= sheet.formulas_all_zero()
        appearance = Appearance(
            grid,
            merged=sheet.merged(),
            styled={at: self._styles[index] for at, index in sheet.styled_cells(self._styles)},
            pieces={at: self._strings[index] for at, index in sheet.shared_strings(self._strings)},
            comments=list(self._comments(name)),
            text_boxes=sum(map(_text_boxes, drawings)),
            pictures=sum(len(drawing.findall(".//{*}pic")) for drawing in drawings),
        )
        if self._may_have_telling_runs(sheet.data):
            for at, string in sheet.inline_runs():
                appearance.pieces[at] = _pieces(parse_xml(string, self._package.path))
        return appearance

    def _may_have_telling_runs(self, data: bytes) -> bool:
        return b"rPr" in data and (
            self._has_telling_fonts
            or _TELLING_RUN.search(data) is not None
            or any(sign_font(name.decode("latin-1")) for name in set(_RUN_FONT.findall(data)))
        )

    def _comments(self, sheet: str) -> Iterator[Position]:
        for root in self._parts("comments", sheet):
            for comment in root.iter("{*}comment"):
                if _has_text(comment) and (at := position_of(comment.get("ref", ""))):
                    yield at

    def _parts(self, kind: str, name: str) -> list[Element]:
        return [self._package.xml(part) for part in self._package.related(kind, name)]


def _cell_styles(root: Element) -> Iterator[CellStyle]:
    fonts = dict(enumerate(map(_font, root.iterfind("{*}fonts//{*}font"))))
    codes = {
        whole_number(each.get("numFmtId"), 0): each.get("formatCode", "")
        for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    for style in root.iterfind("{*}cellXfs/{*}xf"):
        number_format = format_by_id(whole_number(style.get("numFmtId"), 0), codes)
        yield CellStyle(number_format, fonts.get(whole_number(style.get("fontId"), 0), PLAIN_FONT))


def _font(properties: Element) -> Look:
    values = {str(each.tag).rpartition("}")[2]: each.get("val", "1") for each in properties}
    return Look(
        script=OFFICE_SCRIPTS.get(values.get("vertAlign", ""), ""),
        font=sign_font(values.get("name") or values.get("rFont")),
        struck=values.get("strike") in _TRUE,
    )


def _pieces(string: Element) -> list[Piece]:
    """Nothing for a string that has no runs."""
    if string.find("{*}r") is None:
        return []
    pieces = [Piece(string.findtext("{*}t", ""), None)]
    for run in string.iterchildren("{*}r"):
        properties = run.find("{*}rPr")
        text = _ESCAPED_CHARACTER.sub(_unescaped, run.findtext("{*}t", ""))
        pieces.append(Piece(text, None if properties is None else _font(properties)))
    return pieces


def _unescaped(match: re.Match[str]) -> str:
    return bytes.fromhex(match[1]).decode("utf-16-be", "replace")


def _text_boxes(drawing: Element) -> int:
    """Buttons and check boxes are drawn as hidden shapes."""
    shapes = (shape for shape in drawing.iter("{*}sp") if _has_text(shape))
    return sum(shape.find("{*}nvSpPr/{*}cNvPr[@hidden='1']") is None for shape in shapes)


def _has_text(element: Element) -> bool:
    return any(text.text and text.text.strip() for text in element.iter("{*}t"))
