"""CSV and XLSX in which no text can become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from normcheck.core.figures import plain
from normcheck.core.markup import xml_text

_Grid = Iterable[Sequence[object]]

# Where the separator is the semicolon, what follows one starts a cell too.
_FORMULA_START = re.compile(r"(?:^|(?<=;))(?=[\t\r]|\s*[=@]|[-+])|^(?=\s+[-+])")
_WIDEST_COLUMN = 70
LONGEST_CELL = 32_767


def csv_text(rows: _Grid, *, separator: str = ",") -> str:
    """Text that a spreadsheet would take for a formula gets an apostrophe; numbers stay numbers."""
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue()


def xlsx_bytes(sheets: Mapping[str, _Grid]) -> bytes:
    """A workbook whose sheets each start with a header row."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    book.remove(book.active)
    wrapped = Alignment(vertical="top", wrap_text=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                set_cell(sheet.cell(number, column), value).alignment = wrapped
        for cells in sheet.columns:
            cells[0].font = Font(bold=True)
            width = max(len(str(cell.value or "")) for cell in cells) + 4
            sheet.column_dimensions[cells[0].column_letter].width = min(width, _WIDEST_COLUMN)
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = sheet.dimensions
    return saved(book)


def saved(book: Any) -> bytes:
    """An openpyxl workbook as a file's content.

    Its own `save` sends each sheet through a temporary file, and on a full disk prints tracebacks.
    """
    from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
    from openpyxl.worksheet._writer import WorksheetWriter
    from openpyxl.writer.excel import ExcelWriter

    def write_in_memory(sheet: Any) -> None:
        sheet._drawing = SpreadsheetDrawing()
        part = WorksheetWriter(sheet, io.BytesIO())
        part.write()
        sheet._rels = part._rels
        archive.writestr(sheet.path[1:], part.read())
        writer.manifest.append(sheet)

    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        writer = ExcelWriter(book, archive)
        writer.write_worksheet = write_in_memory
        writer.write_data()
    return content.getvalue()


def set_cell(cell: Any, value: object) -> Any:
    """Put a value in an openpyxl cell; text stays text, even after it is edited in Excel."""
    if isinstance(value, str):
        cell.value = xml_text(value)[:LONGEST_CELL]
        cell.data_type = "s"
        if _FORMULA_START.match(value):
            cell.quotePrefix = True
    else:
        cell.value = value
    return cell


def _csv_cell(value: object) -> object:
    if isinstance(value, list):
        value = " ".join(map(str, value))
    if isinstance(value, str):
        return _FORMULA_START.sub("'", value)
    return plain(value) if isinstance(value, Decimal) else value
