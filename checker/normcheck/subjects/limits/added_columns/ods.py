"""ODS: cells go into `content.xml`, where equal rows and cells are written once, with a count."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from decimal import Decimal

from lxml import etree
from lxml.etree import _Element as Element

from normcheck.core.figures import plain
from normcheck.core.markup import xml_text
from normcheck.readers.odt.styles import OFFICE, TABLE, TEXT
from normcheck.readers.package import Package
from normcheck.subjects.limits.added_columns import AddedColumns, Value, end_of_references

_ROWS, _COLUMNS = f"{TABLE}number-rows-repeated", f"{TABLE}number-columns-repeated"
_CELL, _STYLE = f"{TABLE}table-cell", f"{TABLE}style-name"


def add_to(
    package: Package, sheets: Sequence[AddedColumns]
) -> tuple[dict[str, Element], list[int]]:
    content = package.xml("content.xml")
    tables = {table.get(f"{TABLE}name"): table for table in content.iter(f"{TABLE}table")}
    return {"content.xml": content}, [_add(tables[added.sheet], added) for added in sheets]


def _add(table: Element, added: AddedColumns) -> int:
    rows, new = list(_spans(table.iter(f"{TABLE}table-row"), _ROWS)), added.all_rows()
    first = max(span.stop for _, row in rows for span, cell in _cells(row) if _is_used(cell))
    formulas = (cell.get(f"{TABLE}formula", "") for cell in table.iter(_CELL))
    first = max(first, end_of_references(formulas))
    for span, row in rows:
        if span.start not in new:  # repeated rows are alike: all of them get cells, or none
            continue
        row.attrib.pop(_ROWS, None)
        copies = [row, *(deepcopy(row) for _ in span[1:])]
        for each in reversed(copies[1:]):
            row.addnext(each)
        for number, each in zip(span, copies, strict=True):
            model = added.model_column if number == added.header_row else -1
            _fill(each, first, new[number], model)
    _declare_columns(table, first + len(added.headings))
    return first


def _fill(row: Element, first: int, values: Sequence[Value], model_column: int) -> None:
    style, end, beyond, tail = None, 0, first + len(values), []
    for span, cell in list(_cells(row)):
        if model_column in span:
            style = cell.get(_STYLE)
        if span.stop > beyond:  # empty cells, which may have a colour or a list of choices
            tail.append(deepcopy(cell))
            tail[-1].set(_COLUMNS, str(span.stop - max(span.start, beyond)))
        if span.start >= first:
            row.remove(cell)
            continue
        end = min(span.stop, first)
        if span.stop > first:
            cell.set(_COLUMNS, str(first - span.start))
    if end < first:
        etree.SubElement(row, _CELL, {_COLUMNS: str(first - end)})
    for value in values:
        cell = etree.SubElement(row, _CELL, {_STYLE: style} if style else {})
        if isinstance(value, Decimal):
            cell.attrib.update({f"{OFFICE}value-type": "float", f"{OFFICE}value": plain(value)})
            etree.SubElement(cell, f"{TEXT}p").text = plain(value)
        elif value:
            cell.set(f"{OFFICE}value-type", "string")
            etree.SubElement(cell, f"{TEXT}p").text = xml_text(value)
    row.extend(tail)


def _declare_columns(table: Element, count: int) -> None:
    declared = list(_spans(table.iter(f"{TABLE}table-column"), _COLUMNS))
    if declared and (lacking := count - declared[-1][0].stop) > 0:
        declared[-1][1].addnext(table.makeelement(f"{TABLE}table-column", {_COLUMNS: str(lacking)}))


def _cells(row: Element) -> Iterator[tuple[range, Element]]:
    return _spans(row.iterchildren(_CELL, f"{TABLE}covered-table-cell"), _COLUMNS)


def _spans(elements: Iterator[Element], count: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        span = range(start, start + int(element.get(count, 1)))
        yield span, element
        start = span.stop


def _is_used(cell: Element) -> bool:
    holds = (f"{TABLE}formula", f"{OFFICE}value-type")
    return bool(len(cell) or cell.tag != _CELL or any(map(cell.get, holds)))
