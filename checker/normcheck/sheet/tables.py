"""Ruled tables: which lines share a cell, and each cell's row and column."""

import re
from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass

from normcheck.core.document import Box
from normcheck.core.ink import around
from normcheck.sheet.linework import SLACK_PT, Linework
from normcheck.sheet.model import SheetTable
from normcheck.sheet.nearness import clusters
from normcheck.sheet.pages import Page
from normcheck.sheet.spans import Span, in_rows, turn_box
from normcheck.sheet.wrapping import Wrapping

_WORD = re.compile(r"(?<!\S)[^\W\d_]{4,}[.,:]?(?!\S)|[\u4e00-\u9fff]{2}")
_SAME_RULE_PT = 2
_FEWEST_REGULAR, _REGULAR_SHARE = 6, 0.7
_WIDEST_CELL_EM, _TALLEST_CELL_EM, _TALLEST_IN_PROSE_SHARE = 100, 4.3, 0.4
_FEWEST_WALLS, _FEWEST_WORDED, _WORDED_SHARE = 3, 2, 0.2


@dataclass(frozen=True, slots=True)
class Table:
    cells: dict[Box, list[Span]]

    @property
    def first(self) -> int:
        return min(line.first for lines in self.cells.values() for line in lines)

    def read(self, page: Page, wrapping: Wrapping) -> SheetTable:
        """The cells row by row. Empty rows and columns inside the table are counted."""
        left, _, right, top = around(list(self.cells))
        walls = page.linework.walls.between(left, right, top - 2 * _SAME_RULE_PT)
        columns = _distinct([x for box in self.cells for x in box[::2]] + [x for x, _, _ in walls])
        rows = _distinct([-y for box in self.cells for y in box[1::2]])
        cells = []
        for box, lines in self.cells.items():
            cell = wrapping.callout([(page, x) for row in in_rows(lines) for x in row], "cell")
            row = bisect_left(rows, -box[3] - _SAME_RULE_PT)
            column = bisect_left(columns, box[0] - _SAME_RULE_PT)
            cells.append((row, column, cell))
        return SheetTable(tuple(sorted(cells, key=lambda cell: cell[:2])))


def find_tables(page: Page, lines: list[Span], *, prose: bool) -> tuple[list[Table], list[Span]]:
    """The tables, and the lines that are in none."""
    if len(page.linework.walls.all) < _FEWEST_WALLS:
        return [], lines
    cells: dict[Box, list[Span]] = {}
    for line in lines:
        if box := _cell_of(page, line, prose):
            cells.setdefault(box, []).append(line)
    boxes = list(cells)
    groups = sorted(clusters([_reach(box, page.linework) for box in boxes]))
    tables = [Table({boxes[at]: cells[boxes[at]] for at in group}) for group in groups]
    tables = [table for table in tables if _is_table(table, prose)]
    taken = {id(line) for table in tables for cell in table.cells.values() for line in cell}
    return tables, [line for line in lines if id(line) not in taken]


def _cell_of(page: Page, line: Span, prose: bool) -> Box | None:
    left, bottom, right, top = turn_box(line.box, line.angle - page.angle)
    reach = _WIDEST_CELL_EM * line.size, max(_TALLEST_CELL_EM * line.size, top - bottom)
    if prose:
        reach = page.width, _TALLEST_IN_PROSE_SHARE * page.height
    box = page.linework.cell_at((left + right) / 2, (bottom + top) / 2, *reach)
    spare = line.size + line.doubt
    return box if box and box[0] - spare < left and right < box[2] + spare else None


def _is_table(table: Table, prose: bool) -> bool:
    """A view's outlines and dimension lines close boxes too, but those hold no words and make no
    regular grid."""
    if len({round(box[0]) for box in table.cells}) < 2:
        return False
    worded = sum(any(_WORD.search(line.text) for line in lines) for lines in table.cells.values())
    if prose or worded >= max(_FEWEST_WORDED, _WORDED_SHARE * len(table.cells)):
        return True
    rows, columns = (Counter(box[side::2] for box in table.cells) for side in (1, 0))
    regular = sum(rows[box[1::2]] > 1 and columns[box[::2]] > 1 for box in table.cells)
    return regular >= max(_FEWEST_REGULAR, _REGULAR_SHARE * len(table.cells))


def _reach(cell: Box, view: Linework) -> Box:
    """As far as both of a cell's floors run, and both of its walls: a sheet's border may be one of
    them, and must not tie two tables together."""
    left, bottom, right, top = cell
    floors = view.floors.between(bottom, top, left + SLACK_PT, right - SLACK_PT)
    walls = view.walls.between(left, right, bottom + SLACK_PT, top - SLACK_PT)
    (x0, x1), (y0, y1) = (
        (max(rule.start for rule in rules) - SLACK_PT, min(rule.end for rule in rules) + SLACK_PT)
        for rules in (floors, walls)
    )
    return x0, y0, x1, y1


def _distinct(positions: list[float]) -> list[float]:
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > _SAME_RULE_PT:
            kept.append(position)
    return kept
