"""Ruled tables: which lines share a cell, and each cell's row and column."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from dataclasses import dataclass

from normcheck.core.document import Box
from normcheck.core.ink import around
from normcheck.sheet.borders import borders_of
from normcheck.sheet.linework import SLACK_PT, Rule
from normcheck.sheet.model import SheetTable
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
    tables = [Table({box: cells[box] for box in group}) for group in _groups(list(cells), page)]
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


def _groups(boxes: list[Box], page: Page) -> list[list[Box]]:
    """Cells that hang on the same rules. A sheet's border does not tie two tables together."""
    sides = page.linework.walls, page.linework.floors

    def rules_of(box: Box) -> set[tuple[int, Rule]]:
        middle = (box[1] + box[3]) / 2, (box[0] + box[2]) / 2
        return {
            (side % 2, rule)
            for side, at in enumerate(box)
            for rule in sides[side % 2].between(at - SLACK_PT, at + SLACK_PT, middle[side % 2])
        }

    # A tall table's own sides may pass for a border, but its floors hold it together.
    borders = {rule for border in borders_of(page) for rule in rules_of(border.inner)}
    rules = {box: rules_of(box) - borders for box in boxes}
    hanging = defaultdict(list)
    for box in boxes:
        for rule in rules[box]:
            hanging[rule].append(box)
    groups = []
    for box in boxes:
        reached, group = [box], []
        for each in reached:
            if each in rules:
                group.append(each)
                reached += [other for rule in rules.pop(each) for other in hanging.pop(rule, ())]
        groups.append(group)
    return [group for group in groups if group]


def _distinct(positions: list[float]) -> list[float]:
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > _SAME_RULE_PT:
            kept.append(position)
    return kept
