"""Ruled tables: which lines share a cell, and each cell's row and column."""

from bisect import bisect_left
from dataclasses import dataclass

from normcheck.core.document import Box
from normcheck.sheet.model import SheetTable
from normcheck.sheet.pages import Page
from normcheck.sheet.spans import Span, turn_box
from normcheck.sheet.wrapping import Wrapping

_SLACK_PT = 2


@dataclass(frozen=True, slots=True)
class Table:
    cells: dict[Box, list[Span]]

    @property
    def first(self) -> int:
        return min(line.first for lines in self.cells.values() for line in lines)

    def read(self, page: Page, wrapping: Wrapping) -> SheetTable:
        """The cells row by row. Empty rows and columns inside the table are counted."""
        left, top = min(box[0] for box in self.cells), max(box[3] for box in self.cells)
        columns = _distinct([edge for box in self.cells for edge in (box[0], box[2])])
        rows = _distinct([-edge for box in self.cells for edge in (box[1], box[3])])
        walls = page.linework.walls
        columns = _distinct(columns + [x for x, y0, y1 in walls if x > left and y0 < top - 9 < y1])
        cells = []
        for box, lines in self.cells.items():
            lines.sort(key=lambda line: (-round(line.base), line.start))
            cell = wrapping.callout([(page, line) for line in lines], "cell")
            row = bisect_left(rows, -box[3] - _SLACK_PT)
            column = bisect_left(columns, box[0] - _SLACK_PT)
            cells.append((row, column, cell))
        return SheetTable(tuple(sorted(cells, key=lambda cell: cell[:2])))


def find_tables(page: Page, lines: list[Span], *, prose: bool) -> tuple[list[Table], list[Span]]:
    """The tables, and the lines that are in none."""
    if len(page.linework.walls) < 3:
        return [], lines
    if not (prose or any(_cell_of(page, line, prose) for line in lines if _is_worded(line))):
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
    reach = 0.4 * page.height if prose else 3.5 * line.size
    box = page.linework.cell_at((left + right) / 2, (bottom + top) / 2, page.width, reach)
    return box if box and box[0] - line.size < left and right < box[2] + line.size else None


def _is_worded(line: Span) -> bool:
    return any(len(word) > 3 and word.isalpha() for word in line.text.split())


def _is_table(table: Table, prose: bool) -> bool:
    if len({round(box[0]) for box in table.cells}) < 2:
        return False
    # A view's outlines and dimension lines close boxes too, but those hold no words.
    worded = sum(any(map(_is_worded, lines)) for lines in table.cells.values())
    return prose or worded >= max(2, len(table.cells) / 5)


def _groups(boxes: list[Box], page: Page) -> list[list[Box]]:
    """Cells that hang on the same rules. A page's border does not tie two tables together."""
    groups: list[tuple[set[object], list[Box]]] = []
    for box in boxes:
        middle = (box[1] + box[3]) / 2
        rules: set[object] = set()
        for x in (box[0], box[2]):
            wall = page.linework.wall_between(x - 0.1, x + 0.1, middle)
            near_edge = min(x - page.box[0], page.box[2] - x) < 62
            if wall and not (near_edge and wall[2] - wall[1] > 0.85 * page.height):
                rules.add(wall)
        for y in (box[1], box[3]):
            floor = page.linework.floor_between(y - 0.1, y + 0.1, (box[0] + box[2]) / 2)
            if floor and min(y - page.box[1], page.box[3] - y) > 20:
                rules.add(("floor", floor))
        touching = [group for group in groups if not group[0].isdisjoint(rules)]
        if not touching:
            groups.append((rules, [box]))
            continue
        for other in touching[1:]:
            rules |= other[0]
            touching[0][1].extend(other[1])
            groups.remove(other)
        touching[0][0].update(rules)
        touching[0][1].append(box)
    return [members for _, members in groups]


def _distinct(positions: list[float]) -> list[float]:
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > _SLACK_PT:
            kept.append(position)
    return kept
