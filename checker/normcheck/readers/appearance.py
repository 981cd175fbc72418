"""How a sheet looks, in the same terms for XLSX, XLS and ODS, and the grid that it so shows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from normcheck.readers.cells import Grid, Position
from normcheck.readers.looks import Look
from normcheck.readers.number_formats import NumberFormat, Shown, general
from normcheck.readers.runs import Run, join
from normcheck.readers.symbol_font import UNKNOWN_SIGN, as_drawn

_DAY_ZERO = date(1899, 12, 30)
# A font keeps only what changes the meaning of a text, so that most fonts are this one.
PLAIN_FONT = Look()


class CellStyle(NamedTuple):
    number_format: NumberFormat | None = None
    font: Look = PLAIN_FONT


PLAIN = CellStyle()


class Piece(NamedTuple):
    """A run of a cell's text. One with no font has the cell's."""

    text: str
    font: Look | None


def sign_font(name: str | None) -> str | None:
    """The font's name, if it draws signs in the places of letters."""
    return name if as_drawn("a", name) != "a" else None


@dataclass(slots=True)
class Appearance:
    """What the spreadsheet library does not tell of a sheet. `grid` has no text until `fill`."""

    grid: Grid = field(default_factory=Grid)
    merged: list[tuple[range, range]] = field(default_factory=list)
    styled: dict[Position, CellStyle] = field(default_factory=dict)
    pieces: dict[Position, Sequence[Piece]] = field(default_factory=dict)
    comments: list[Position] = field(default_factory=list)
    text_boxes: int = 0
    pictures: int = 0

    def extent(self) -> int:
        """The count of cells up to the last of `pieces`, some of which the library passes over."""
        height = max((row + 1 for row, _ in self.pieces), default=0)
        return height * max((column + 1 for _, column in self.pieces), default=0)

    def fill(self, values: list[list[object]]) -> None:
        """`values` are the cells as they are stored, from A1 on."""
        blank = [""] * len(values[0]) if values else []
        rows = self.grid.rows = [
            [cell if type(cell) is str else _stored(cell) for cell in row] if row != blank else []
            for row in values
        ]
        for at, own in self.pieces.items():
            number_format, font = self.styled.get(at, PLAIN)
            self._write(at, self._spelt(at, own, font), number_format)
        for at, style in self.styled.items():
            if at not in self.pieces and self.grid.text(*at):
                self._apply(style, at, values[at[0]][at[1]])
        for row, column in (at for at in self.grid.uncalculated if self.grid.text(*at)):
            rows[row][column] = ""
        for cells in rows:  # a sign pasted from Word comes without its font
            if UNKNOWN_SIGN.search("".join(cells)):
                cells[:] = [PLAIN_FONT.run(text).text for text in cells]
        for merged in self.merged:
            self._merge(*merged)

    def _apply(self, style: CellStyle, at: Position, value: object) -> None:
        number_format, font = style
        if number_format and isinstance(value, (float, int, str)) and type(value) is not bool:
            shown = _formatted(value, number_format)
            if type(value) is not str and shown.text.strip("+-.0123456789"):
                self.grid.worded_numbers.add(at)
        else:
            shown = Shown(self.grid.text(*at))
        if font != PLAIN_FONT:
            shown = shown._replace(text=self._spelt(at, [Piece(shown.text, font)], font))
        self._show(at, shown)

    def _spelt(self, at: Position, pieces: Sequence[Piece], cell_font: Look) -> str:
        runs: list[Run] = []
        struck: list[Run] = []
        for text, own_font in pieces:
            font = own_font or cell_font
            (struck if font.struck else runs).append(font.run(text))
        if gone := _joined(struck).strip():
            self.grid.struck[at] = gone
        kept = _joined(runs)
        return kept.strip() if gone else kept

    def _write(self, at: Position, text: str, number_format: NumberFormat | None) -> None:
        (row, column), rows = at, self.grid.rows
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        self._show(at, number_format.text(text) if number_format and text else Shown(text))

    def _show(self, at: Position, shown: Shown) -> None:
        self.grid.rows[at[0]][at[1]] = shown.text
        if shown.rounded == "":
            self.grid.hidden_cells.add(at)
        elif shown.rounded and shown.text:
            self.grid.rounded[at] = shown.rounded

    def _merge(self, rows: range, columns: range) -> None:
        """A merged range shows its first cell alone, even if that cell's own row is hidden."""
        grid, first = self.grid, (rows.start, columns.start)
        text = grid.text(*first)
        for row in range(rows.start, min(rows.stop, len(grid.rows))):
            for column, covered in enumerate(grid.rows[row][first[1] : columns.stop], first[1]):
                if covered and (row, column) != first:
                    grid.hidden_cells.add((row, column))
                    if covered == text:  # some programs fill the whole range
                        grid.rows[row][column] = ""
        if text and first not in grid.hidden_cells:
            self._move_into_sight(first, rows, columns)

    def _move_into_sight(self, first: Position, rows: range, columns: range) -> None:
        grid = self.grid
        row = next((at for at in rows if at not in grid.hidden_rows), None)
        column = next((at for at in columns if at not in grid.hidden_columns), None)
        if row is not None and column is not None and not grid.text(row, column):
            self._write((row, column), grid.text(*first), None)
            grid.rows[first[0]][first[1]] = ""
            grid.hidden_cells.discard((row, column))
            if first in grid.worded_numbers:
                grid.worded_numbers.add((row, column))
            for marks in (grid.rounded, grid.struck):
                if first in marks:
                    marks[row, column] = marks.pop(first)


def _stored(value: object) -> str:
    if isinstance(value, float):
        return general(value)
    return str(getattr(value, "value", value))  # an error has its text there


@lru_cache(maxsize=16_384, typed=True)
def _formatted(value: float | str, number_format: NumberFormat) -> Shown:
    if isinstance(value, str):
        return number_format.text(value)
    if not isfinite(value):
        return Shown(_stored(value))
    if not number_format.is_date:
        return number_format.number(float(value))
    try:
        return Shown(str(_DAY_ZERO + timedelta(days=value)))
    except OverflowError:
        return Shown(_stored(value), "")


def _joined(runs: list[Run]) -> str:
    """A cell that is raised or lowered as a whole has nothing to stand above or below."""
    if len({run.script for run in runs if run.text.strip()}) > 1:
        return join(runs)
    return "".join([run.text for run in runs])
