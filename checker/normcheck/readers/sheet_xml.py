"""Searches in the XML of an XLSX sheet."""

import re
from collections.abc import Collection, Iterator
from functools import cache

from normcheck.readers.cells import Position, cell_name

_PREFIX = re.compile(rb"<(\w++:)worksheet\b")
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s/>])([^<>]*?)(/?)>")
_UNUSUAL_TAG = re.compile(rb'<(?:c(?! r="[A-Z])|row(?! r="))[\s/>]')
_ATTRIBUTE = re.compile(rb"""([\w:]++)\s*+=\s*+["']([^"']*+)""")
_NAME = re.compile(r"\$?([A-Z]{1,3})\$?([1-9]\d{0,8})")
_CELL = rb'<c r="([A-Z]{1,3}+)([1-9]\d{0,8}+)"'
_CELL_START = re.compile(_CELL)
_FILLED_FAR_CELL = re.compile(rb'<c r="([A-Z]{2,3})\d++"[^<>]*+(?<!/)>')
_SHARED_STRING = re.compile(_CELL + rb'[^<>]*? t="s"[^<>]*+>\s*+<v>(\d{1,9})<')
_INLINE_RUNS = re.compile(rb"<is>\s*+(?:<t\b[^<>]*+>[^<]*+</t>\s*+)?<r>.*?</is>", re.DOTALL)
_FORMULA = rb"<f\b[^<>]*+(?:(?<=/)>|>[^<]*+</f>)\s*+"
_FORMULA_WITHOUT_VALUE = re.compile(_FORMULA + rb"(?:<v(?: ?/>|></v>)\s*+)?</c>")
_FORMULA_WITH_VALUE = re.compile(_FORMULA + rb"<v>([^<]++)")
_HIDING = (re.compile(rb' hidden="(?:1|true)"'), re.compile(rb' ht="0(?:\.\d*+)?"'))
_ROW = re.compile(rb'<row r="(\d{1,9})"')
_COLUMNS = re.compile(rb"<col\s([^<>]*+)>")
_MERGED = re.compile(rb"""<mergeCell\s++ref=["']([\w$]++):([\w$]++)""")
_NO_WIDTH = re.compile(rb"0(?:\.0\d*)?")
_LETTERS = 26
_MOST_COLUMNS = 18_278  # ZZZ


class SheetXml:
    """`data` is spelt as Excel spells it: with no prefix, and each row's and cell's name first."""

    def __init__(self, data: bytes) -> None:
        if prefix := _PREFIX.search(data, 0, data.find(b"sheetData")):
            data = data.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
        self.data = _respelt(data) if _UNUSUAL_TAG.search(data) else data
        self._head = self.data[: self.data.find(b"<sheetData")]

    def extent(self) -> int:
        """The count of cells up to the last filled one, all of which the library allocates."""
        last_value = max(0, self.data.rfind(b"</v>"))
        last = self._cell_before(max(last_value, self.data.rfind(b"</is>", last_value)))
        height = _position(last)[0] + 1 if last else 0
        width = max(map(_column, set(_FILLED_FAR_CELL.findall(self.data))), default=25) + 1
        return height * width

    def hidden_rows(self) -> set[int]:
        marks = (mark.start() for hiding in _HIDING for mark in hiding.finditer(self.data))
        rows = (_ROW.match(self.data, self.data.rfind(b"<", 0, at)) for at in marks)
        return {int(row[1]) - 1 for row in rows if row}

    def hidden_columns(self) -> set[int]:
        hidden: set[int] = set()
        for written in _COLUMNS.findall(self._head):
            column = dict(_ATTRIBUTE.findall(written))
            width = column.get(b"width", b"")
            if column.get(b"hidden") in (b"1", b"true") or _NO_WIDTH.fullmatch(width):
                first, last = (_whole(column.get(end, b"")) for end in (b"min", b"max"))
                hidden.update(range(first - 1, min(last, _MOST_COLUMNS)))
        return hidden

    def merged(self) -> list[tuple[range, range]]:
        found = _MERGED.findall(self.data, self.data.rfind(b"</sheetData>"))
        corners = ((position_of(one.decode()), position_of(other.decode())) for one, other in found)
        return [(range(a[0], b[0] + 1), range(a[1], b[1] + 1)) for a, b in corners if a and b]

    def formulas_without_value(self) -> set[Position]:
        found = set()
        for formula in _FORMULA_WITHOUT_VALUE.finditer(self.data):
            cell = self._cell_before(formula.start())
            # A formula whose value is an empty text is typed t="str" and has an empty value.
            if cell and not (
                b't="str"' in self.data[cell.end() : formula.start()] and b"<v" in formula[0]
            ):
                found.add(_position(cell))
        return found

    def formulas_all_zero(self) -> set[Position]:
        """Every formula, if each has 0 for its value; otherwise none."""
        formulas = list(_FORMULA_WITH_VALUE.finditer(self.data))
        if any(formula[1] != b"0" for formula in formulas):
            return set()
        cells = (self._cell_before(formula.start()) for formula in formulas)
        return {_position(cell) for cell in cells if cell}

    def styled_cells(self, styles: Collection[int]) -> Iterator[tuple[Position, int]]:
        """The filled cells that have one of those styles, and which."""
        if styles:
            indexes = b"|".join(b"%d" % index for index in styles)
            unstated = rb'|(?![^<>]*? s=")' if 0 in styles else b""
            pattern = _CELL + rb'(?:[^<>]*? s="(%s)"%s)[^<>]*+(?<!/)>' % (indexes, unstated)
            for cell in re.finditer(pattern, self.data):
                yield _position(cell), int(cell[3] or 0)

    def shared_strings(self, indexes: Collection[int]) -> Iterator[tuple[Position, int]]:
        """The cells that hold one of those strings, and which."""
        for cell in _SHARED_STRING.finditer(self.data) if indexes else ():
            if (index := int(cell[3])) in indexes:
                yield _position(cell), index

    def inline_runs(self) -> Iterator[tuple[Position, bytes]]:
        for string in _INLINE_RUNS.finditer(self.data):
            if cell := self._cell_before(string.start()):
                yield _position(cell), string[0]

    def _cell_before(self, offset: int) -> re.Match[bytes] | None:
        start = self.data.rfind(b"<c ", 0, offset)
        return _CELL_START.match(self.data, start) if start >= 0 else None


def position_of(name: str) -> Position | None:
    """
    >>> position_of("AI12"), position_of("12")
    ((11, 34), None)
    """
    match = _NAME.match(name.upper())
    return (int(match[2]) - 1, _column(match[1].encode())) if match else None


def _position(cell: re.Match[bytes]) -> Position:
    return int(cell[2]) - 1, _column(cell[1])


@cache
def _column(letters: bytes) -> int:
    return (_column(letters[:-1]) + 1 if letters[1:] else 0) * _LETTERS + letters[-1] - ord("A")


def _whole(digits: bytes) -> int:
    return int(digits[:9]) if digits.isdigit() else 0


def _respelt(data: bytes) -> bytes:
    """A row or a cell that does not state its place follows the one before it."""
    row = column = -1

    def respelt(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        attributes = dict(_ATTRIBUTE.findall(tag[2]))
        stated = attributes.pop(b"r", b"")
        if tag[1] == b"row":
            row, column = (_whole(stated) or row + 2) - 1, -1
            name = str(row + 1)
        else:
            row, column = position_of(stated.decode("latin-1")) or (row, column + 1)
            name = cell_name(row, column)
        others = b"".join(b' %s="%s"' % each for each in attributes.items())
        return b'<%s r="%s"%s%s>' % (tag[1], name.encode(), others, tag[3])

    return _ROW_OR_CELL.sub(respelt, data)
