"""The appearance of an ODS workbook's sheets."""

import re
from collections.abc import Iterator
from itertools import product

from lxml.etree import _Element as Element

from normcheck.readers.appearance import (
    PLAIN,
    Appearance,
    CellStyle,
    Piece,
    sign_font,
)
from normcheck.readers.cells import Position
from normcheck.readers.counters import whole_number
from normcheck.readers.looks import Look
from normcheck.readers.ods_extent import check_sizes
from normcheck.readers.ods_number_styles import NumberStyles
from normcheck.readers.odt.styles import CHARACTERS, DRAW, OFFICE, STYLE, TABLE, TEXT, OdfStyles
from normcheck.readers.package import Package, parse_xml, stream_xml

_SHEET, _COLUMN, _ROW = (TABLE + name for name in ("table", "table-column", "table-row"))
_CELL, _COVERED = f"{TABLE}table-cell", f"{TABLE}covered-table-cell"
_PARAGRAPH, _COMMENT = f"{TEXT}p", f"{OFFICE}annotation"
_STYLE_NAME, _DEFAULT_STYLE = f"{TABLE}style-name", f"{TABLE}default-cell-style-name"
_VALUE_TYPE, _STRING_VALUE = f"{OFFICE}value-type", f"{OFFICE}string-value"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_FORMULA, _REPEATED = f"{TABLE}formula", f"{TABLE}number-columns-repeated"
_SPANNED = {f"{TABLE}number-columns-spanned", f"{TABLE}number-rows-spanned"}
_TELLING_MARKUP = re.compile(
    rb"<(?:text:span|office:annotation|draw:|table:covered-table-cell(?![^<>]*/>)"
    rb"|table:table-cell(?![^<>]*? office:value-type)(?:[^<>]*+(?<!/)>|[^<>]*? table:formula))"
)
_TELLING_ATTRIBUTES = (b"table:visibility", b'value-type="error"')
_NO_SIZE = re.compile(r"0(?:\.0+)?[a-z]+")
_MOST_ROWS, _MOST_COLUMNS = 2**20, 2**14


def inspect(package: Package) -> dict[str, Appearance]:
    content = package.read("content.xml")
    check_sizes(content, package.path)
    styles = _OdsStyles(package, content)
    # Where nothing changes what the cells show, not parsing them saves a fifth of the check.
    if not (
        _TELLING_MARKUP.search(content)
        or any(attribute in content for attribute in _TELLING_ATTRIBUTES)
        or styles.has_telling_in(content)
    ):
        return {}
    sheets, sheet = {}, _OdsSheet(styles)
    for element in stream_xml(content, package.path, _SHEET, _COLUMN, _ROW):
        if element.tag == _COLUMN:
            sheet.add_columns(element)
        elif element.tag == _ROW:
            sheet.add_rows(element)
        else:
            for shape in element.iterfind(f"{TABLE}shapes/*"):
                sheet.add_shape(shape)
            sheets[element.get(f"{TABLE}name")], sheet = sheet.appearance, _OdsSheet(styles)
    return sheets


class _OdsStyles:
    def __init__(self, package: Package, content: bytes) -> None:
        head, body, _ = content.partition(b"<office:body")
        parts = package.read_if_any("styles.xml"), head + b"</office:document-content>" * bool(body)
        roots = [parse_xml(part, package.path) for part in parts if part]
        self._styles, self._numbers = OdfStyles(*roots), NumberStyles(roots)
        self.telling: dict[str | None, CellStyle] = {}
        self.without_size: set[str] = set()
        for style in (style for root in roots for style in root.iter(f"{STYLE}style")):
            name = style.get(f"{STYLE}name", "")
            if style.get(f"{STYLE}family") == "table-cell":
                number_format = self._numbers.format(self._styles.setting(name, "data-style-name"))
                if (found := CellStyle(number_format, _font(self.look(name)))) != PLAIN:
                    self.telling[name] = found
            for properties in style:
                size = properties.get(f"{STYLE}row-height") or properties.get(
                    f"{STYLE}column-width"
                )
                if _NO_SIZE.fullmatch(size or ""):
                    self.without_size.add(name)

    def has_telling_in(self, content: bytes) -> bool:
        names = (*self.telling, *self.without_size)
        return any(f'style-name="{name}"'.encode() in content for name in names)

    def look(self, name: str | None) -> Look:
        return self._styles.look(Look(), name)

    def pieces(self, element: Element, inherited: Look) -> Iterator[Piece]:
        look = self._styles.look(inherited, element.get(f"{TEXT}style-name"))
        font = _font(look)
        yield Piece(CHARACTERS.get(element.tag) or element.text or "", font)
        for child in element:
            yield from self.pieces(child, look)
            yield Piece(child.tail or "", font)


class _OdsSheet:
    def __init__(self, styles: _OdsStyles) -> None:
        self.appearance = Appearance()
        self._styles = styles
        self._column_styles: list[str | None] = []
        self._height = 0

    def add_columns(self, element: Element) -> None:
        first = len(self._column_styles)
        columns = range(first, min(first + _count(element, "columns-repeated"), _MOST_COLUMNS))
        self._column_styles += [element.get(_DEFAULT_STYLE)] * len(columns)
        if self._is_hidden(element):
            self.appearance.grid.hidden_columns.update(columns)

    def add_rows(self, element: Element) -> None:
        first, self._height = self._height, self._height + _count(element, "rows-repeated")
        rows = range(first, min(self._height, _MOST_ROWS))
        row_style = element.get(_DEFAULT_STYLE)
        column, is_filled = 0, False
        for cell in element:
            attributes = dict(cell.items())
            width = whole_number(attributes.get(_REPEATED), 1)
            if _VALUE_TYPE in attributes:
                is_filled = True
                for at in product(rows, range(column, column + width)):
                    self._add_value(cell, attributes, at, row_style)
            elif len(cell) or _FORMULA in attributes:
                is_filled = True
                self._add_untyped(cell, attributes, (first, column), row_style)
            if len(cell) > 1 or (
                len(cell) and (_SPANNED & attributes.keys() or cell[0].tag != _PARAGRAPH)
            ):
                self._add_extras(cell, first, column)
            column += width
        # All the unused rows of a sheet may be hidden, and they are a million.
        if self._is_hidden(element) and (is_filled or self._height < _MOST_ROWS // 2):
            self.appearance.grid.hidden_rows.update(rows)

    def _add_value(
        self, cell: Element, attributes: dict[str, str], at: Position, row_style: str | None
    ) -> None:
        name = attributes.get(_STYLE_NAME) or row_style or self._column_style(at[1])
        if cell.tag == _COVERED:
            self.appearance.grid.hidden_cells.add(at)
        if attributes.get(_CALC_TYPE) == "error":
            self.appearance.pieces[at] = self._pieces(cell, name)
            return
        kind = attributes.get(_VALUE_TYPE)
        # Beside a stated value, the paragraphs hold what its format has made of it.
        is_typed = kind == "string" and _STRING_VALUE not in attributes
        if kind is None or (is_typed and any(map(len, cell))):
            self.appearance.pieces[at] = self._pieces(cell, name)
        if style := self._styles.telling.get(name):
            self.appearance.styled[at] = style

    def _add_untyped(
        self, cell: Element, attributes: dict[str, str], at: Position, row_style: str | None
    ) -> None:
        """The library passes over a cell that does not state its type."""
        if any(map(_has_text, cell.iterchildren(_PARAGRAPH))):
            self._add_value(cell, attributes, at, row_style)
        elif _FORMULA in attributes and cell.find(_PARAGRAPH) is None:
            self.appearance.grid.uncalculated.add(at)

    def _add_extras(self, cell: Element, row: int, column: int) -> None:
        height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if height * width > 1:
            self.appearance.merged.append((range(row, row + height), range(column, column + width)))
        for child in cell:
            if child.tag == _COMMENT and _has_text(child):
                self.appearance.comments.append((row, column))
            elif child.tag.startswith(DRAW):
                self.add_shape(child)

    def add_shape(self, shape: Element) -> None:
        self.appearance.text_boxes += _has_text(shape)
        # A frame shows the first thing in it; a later image only stands in for a chart.
        frames = shape.iter(f"{DRAW}frame")
        self.appearance.pictures += sum(len(f) > 0 and f[0].tag == f"{DRAW}image" for f in frames)

    def _pieces(self, cell: Element, style_name: str | None) -> list[Piece]:
        look = self._styles.look(style_name)
        lines = (self._styles.pieces(line, look) for line in cell.iterchildren(_PARAGRAPH))
        return [piece for line in lines for piece in (Piece("\n", Look()), *line)][1:]

    def _column_style(self, column: int) -> str | None:
        return self._column_styles[column] if column < len(self._column_styles) else None

    def _is_hidden(self, line: Element) -> bool:
        return (
            line.get(f"{TABLE}visibility", "visible") != "visible"
            or line.get(_STYLE_NAME) in self._styles.without_size
        )


def _font(look: Look) -> Look:
    return Look(
        script=look.script,
        font=sign_font(look.font),
        capitals=look.capitals or look.small_capitals,
        struck=look.struck,
    )


def _count(element: Element, what: str) -> int:
    return whole_number(element.get(f"{TABLE}number-{what}"), 1)


def _has_text(element: Element) -> bool:
    return any("".join(line.itertext()).strip() for line in element.iter(_PARAGRAPH))
