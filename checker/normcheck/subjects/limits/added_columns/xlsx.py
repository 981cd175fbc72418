"""XLSX: cells go into the sheet's XML, and every other part is copied as it is."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from decimal import Decimal
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from normcheck.core.errors import UsageError
from normcheck.core.figures import plain
from normcheck.core.markup import xml_text
from normcheck.core.phrases import Phrase
from normcheck.readers.cells import cell_name
from normcheck.readers.package import Package
from normcheck.readers.workbook_xlsx import sheet_parts
from normcheck.reports.spreadsheets import LONGEST_CELL
from normcheck.subjects.limits.added_columns import AddedColumns, Value, end_of_references

_MAX_COLUMNS = 16_384
_NARROWEST, _WIDEST = 10, 60
_NO_ROOM = Phrase("the sheet has no free columns", "на листе нет свободных столбцов")


def add_to(
    package: Package, sheets: Sequence[AddedColumns]
) -> tuple[dict[str, Element], list[int]]:
    """The changed parts, and where each sheet's added columns start."""
    changed, first_columns, parts = {}, [], dict(sheet_parts(package))
    for added in sheets:
        part = parts[added.sheet or ""]
        changed[part] = sheet = package.xml(part)
        first_columns.append(first := _add(sheet, added, package.path))
        _widen_filter(sheet, added, first)
        changed.update(_widened_tables(package, part, sheet, added, first))
    return changed, first_columns


def _add(sheet: Element, added: AddedColumns, path: Path) -> int:
    rows = dict(_numbered(sheet.iterfind("{*}sheetData/{*}row")))
    new = added.all_rows()
    filled = (column for row in rows.values() for column, cell in _cells(row) if len(cell))
    read = end_of_references(formula.text or "" for formula in sheet.iter("{*}f"))
    first = max(max(filled, default=0) + 1, _end_of_ranges(sheet), read)
    end = first + len(added.headings)
    if end > _MAX_COLUMNS:
        raise UsageError(_NO_ROOM, path)
    for number, values in new.items():
        row = rows[number]
        cells = dict(_cells(row))
        model = cells.get(added.model_column) if number == added.header_row else None
        style = None if model is None else model.get("s")
        for column in range(first, end):  # empty cells that only carry a format
            if column in cells:
                row.remove(cells.pop(column))
        at = sum(column < first for column in cells)
        row[at:at] = [
            _cell(row, cell_name(number, column), value, style)
            for column, value in enumerate(values, first)
            if value is not None
        ]
        for column, cell in cells.items():
            cell.set("r", cell_name(number, column))
        row.attrib.pop("spans", None)
    for dimension in sheet.iterfind("{*}dimension"):
        dimension.set("ref", f"A1:{cell_name(max(rows), end - 1)}")
    _set_widths(sheet, added, first)
    return first


def _numbered(rows: Iterator[Element]) -> Iterator[tuple[int, Element]]:
    number = 0
    for row in rows:
        number = int(row.get("r", number + 1))
        yield number - 1, row


def _cells(row: Element) -> Iterator[tuple[int, Element]]:
    column = 0
    for cell in row.iterchildren("{*}c"):
        name = cell.get("r")
        column = coordinate_to_tuple(name)[1] if name else column + 1
        yield column - 1, cell


def _end_of_ranges(sheet: Element) -> int:
    """Merged ranges and array formulas would hide what is written under them."""
    ranges = (each.get("ref") for each in sheet.iter("{*}mergeCell", "{*}f"))
    return max((range_boundaries(ref)[2] or 0 for ref in ranges if ref), default=0)


def _cell(row: Element, name: str, value: Value, style: str | None) -> Element:
    cell = row.makeelement(_tag(row, "c"), r=name)
    if style:
        cell.set("s", style)
    if isinstance(value, Decimal):
        etree.SubElement(cell, _tag(row, "v")).text = plain(value)
    else:
        cell.set("t", "inlineStr")
        text = etree.SubElement(etree.SubElement(cell, _tag(row, "is")), _tag(row, "t"))
        text.text = xml_text(value or "")[:LONGEST_CELL]
    return cell


def _set_widths(sheet: Element, added: AddedColumns, first: int) -> None:
    """Replace what the sheet says of these columns, which may be hidden or narrow."""
    columns = sheet.find("{*}cols")
    if columns is None:
        columns = sheet.makeelement(_tag(sheet, "cols"))
        sheet.find("{*}sheetData").addprevious(columns)
    last, kept = first + len(added.headings), []
    for column in columns:
        low, high = int(column.get("min")), int(column.get("max"))
        for start, stop in ((low, min(high, first)), (max(low, last + 1), high)):
            if start <= stop:
                kept.append(deepcopy(column))
                kept[-1].attrib.update({"min": str(start), "max": str(stop)})
    by_column = zip(added.headings, *added.rows.values(), strict=True)
    for number, values in enumerate(by_column, first + 1):
        longest = max(len(value) for value in values if isinstance(value, str))
        width = min(max(longest + 3, _NARROWEST), _WIDEST)
        place = {"min": str(number), "max": str(number)}
        kept.append(sheet.makeelement(_tag(sheet, "col"), place, width=str(width), customWidth="1"))
    columns[:] = sorted(kept, key=lambda column: int(column.get("min")))


def _widen_filter(owner: Element, added: AddedColumns, first: int) -> None:
    """So that sorting moves the added cells with their rows."""
    for element in owner.iterfind("{*}autoFilter"):
        if _holds_column(element, added):
            _widen(element, first + len(added.headings))


def _widened_tables(
    package: Package, part: str, sheet: Element, added: AddedColumns, first: int
) -> Iterator[tuple[str, Element]]:
    """Excel demands that a table's columns are named as its header cells, and no two alike."""
    for _, name in package.linked(part, sheet.iterfind("{*}tableParts/{*}tablePart")):
        table = package.xml(name)
        columns = table.find("{*}tableColumns")
        names = [*(column.get("name") for column in columns), *added.headings]
        is_plain = not table.get("tableType") and table.get("headerRowCount") != "0"
        adjoins = _holds_column(table, added) and range_boundaries(table.get("ref"))[2] == first
        if is_plain and adjoins and len(set(map(str.lower, names))) == len(names):
            last_id = max(int(column.get("id")) for column in columns)
            for number, heading in enumerate(added.headings, last_id + 1):
                columns.append(table.makeelement(columns[0].tag, id=str(number), name=heading))
            columns.set("count", str(len(columns)))
            _widen(table, first + len(added.headings))
            _widen_filter(table, added, first)
            yield name, table


def _holds_column(element: Element, added: AddedColumns) -> bool:
    left, top, right, _ = range_boundaries(element.get("ref", "A:A"))
    return bool(
        top and left and top - 1 == added.header_row and left <= added.model_column + 1 <= right
    )


def _widen(element: Element, end: int) -> None:
    left, top, _, bottom = range_boundaries(element.get("ref"))
    element.set("ref", f"{cell_name(top - 1, left - 1)}:{cell_name(bottom - 1, end - 1)}")


def _tag(beside: Element, name: str) -> str:
    return f"{{{etree.QName(beside).namespace}}}{name}"
