"""Widening an XLSX filter or table, so that sorting moves the added cells with their rows."""

from collections.abc import Iterator

from lxml.etree import _Element as Element
from openpyxl.utils.cell import range_boundaries

from normcheck.readers.cells import cell_name
from normcheck.readers.package import Package
from normcheck.subjects.limits.added_columns.columns import AddedColumns


def link_of(element: Element) -> str:
    return str(next((value for name, value in element.items() if name.endswith("}id")), ""))


def widen_filter(owner: Element, added: AddedColumns, first: int) -> None:
    for element in owner.iterfind("{*}autoFilter"):
        if _holds_column(element, added):
            _widen(element, first + len(added.headings))


def widened_tables(
    package: Package, part: str, sheet: Element, added: AddedColumns, first: int
) -> Iterator[tuple[str, Element]]:
    """Excel demands that a table's columns are named as its header cells, and no two alike."""
    links = package.related(part)
    for name in (
        links[link_of(each)].name for each in sheet.iterfind("{*}tableParts/{*}tablePart")
    ):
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
            widen_filter(table, added, first)
            yield name, table


def _holds_column(element: Element, added: AddedColumns) -> bool:
    left, top, right, _ = range_boundaries(element.get("ref", "A:A"))
    return bool(
        top and left and top - 1 == added.header_row and left <= added.model_column + 1 <= right
    )


def _widen(element: Element, end: int) -> None:
    left, top, _, bottom = range_boundaries(element.get("ref"))
    element.set("ref", f"{cell_name(top - 1, left - 1)}:{cell_name(bottom - 1, end - 1)}")
