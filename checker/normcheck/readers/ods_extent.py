"""The size of an ODS sheet, told before the spreadsheet library allocates every cell of it."""

import re
from pathlib import Path

from normcheck.readers import bounds

_ROW = re.compile(rb"<table:table-row(?![\w-])")
_CELL = re.compile(rb"<table:(?:covered-)?table-cell([^<>]*+)")
_REPEATS = re.compile(rb"-repeated=[\"'](\d{1,12})")


def check_sizes(content: bytes, path: Path) -> None:
    for sheet in content.split(b"<table:table ")[1:]:
        spanned, filled = _extent(sheet)
        bounds.SHEET_CELLS.check(spanned, path)
        bounds.FILLED_CELLS.check(filled, path)


def _extent(sheet: bytes) -> tuple[int, int]:
    """The count of cells up to the last filled row and column, and that of filled cells.

    One element may stand for a million.
    """
    passed = rows = columns = filled = 0
    for row in _ROW.split(sheet)[1:]:
        height = _repeats(row[: row.find(b">")])
        passed += height
        if (last_value := row.rfind(b"value-type")) >= 0:
            width, values = _width(row[: row.find(b">", last_value)])
            rows, columns, filled = passed, max(columns, width), filled + height * values
    return rows * columns, filled


def _width(row: bytes) -> tuple[int, int]:
    """The columns of a row that ends with a filled cell, and how many of them are filled."""
    if b"columns-repeated" not in row:
        covered = row.count(b"<table:covered-table-cell")
        # LibreOffice states a cell's type a second time, under its own prefix.
        values = row.count(b":value-type") - row.count(b"calcext:value-type")
        return row.count(b"<table:table-cell") + covered, values
    cells = [(_repeats(each), b"value-type" in each) for each in _CELL.findall(row)]
    return sum(width for width, _ in cells), sum(width for width, filled in cells if filled)


def _repeats(attributes: bytes) -> int:
    repeats = _REPEATS.search(attributes)
    return int(repeats[1]) if repeats else 1
