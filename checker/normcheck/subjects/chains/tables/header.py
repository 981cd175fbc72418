"""The headings of a chain's table, and its rows as cells by their columns' meanings."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from normcheck.core.document import Passage
from normcheck.extract.table_headers import TableHeader
from normcheck.subjects.chains.tables.words import SIGNED, ChainWords, cell_number, is_dash

Cells = dict[str, Passage]

_OF_TOLERANCES = ("upper", "lower", "class", "tolerance", "deviations")


class SheetRow(NamedTuple):
    number: int
    cells: dict[int, Passage]

    @property
    def first(self) -> Passage:
        return next(iter(self.cells.values()))

    @property
    def texts(self) -> list[str]:
        return [cell.text.strip() for cell in self.cells.values()]


class ChainHeader:
    """`rows` are the header's own; `cells` has the lowest of each column that is in words."""

    def __init__(self, found: TableHeader, rows: Sequence[SheetRow], words: ChainWords) -> None:
        self.row, self.rows, self._words = rows[0], rows, words
        worded = rows[: len(found.tiers) + bool(found.units)]
        self.cells = {column: cell for row in worded for column, cell in row.cells.items()}
        self.titles = dict(found.titles)
        for column, unit in found.units.items():
            spanning = max((c for c in found.titles if c <= column), default=column)
            self.titles[column] = f"{found.titles.get(spanning, '')}, {unit}"
        meanings = ((column, words.column(title)) for column, title in self.titles.items())
        self.columns = {column: meaning for column, meaning in meanings if meaning}
        if (names := self._stand_in_for_names()) is not None:
            self.columns = dict(sorted({**self.columns, names: "name"}.items()))

    @property
    def names_links(self) -> bool:
        """Parts lists have names too, but only chains and mechanisms have links."""
        titles = (self.titles[c] for c, meaning in self.columns.items() if meaning == "name")
        return any(self._words.meaning("heading", title) for title in titles)

    def title(self, meaning: str) -> str:
        return next(self.titles[c] for c, each in self.columns.items() if each == meaning)

    def named(self, row: SheetRow) -> Cells:
        pairs = ((self.columns.get(column), cell) for column, cell in reversed(row.cells.items()))
        return {m: cell for m, cell in pairs if m and (m in SIGNED or not is_dash(cell.text))}

    def side(self, cells: Cells) -> str | None:
        return self.side_in(cells, "effect") or self.side_in(cells, "ratio")

    def side_in(self, cells: Cells, column: str) -> str | None:
        if column not in cells:
            return None
        if side := self._words.meaning("effect", cells[column].text):
            return side
        number = cell_number(cells[column].text)
        if number is None or (column == "effect" and abs(number) != 1):
            return None
        return "closing" if not number else "increasing" if number > 0 else "decreasing"

    def _stand_in_for_names(self) -> int | None:
        """'Dimension' names the links if 'Nominal' has their sizes."""
        meanings = Counter(self.columns.values())
        if "name" in meanings or meanings.keys().isdisjoint(_OF_TOLERANCES):
            return None
        free = (c for c in self.titles if c not in self.columns or meanings[self.columns[c]] > 1)
        return next((c for c in free if self._words.meaning("stand-in", self.titles[c])), None)
