"""The headings of a chain's table, and its rows as cells by their columns' meanings."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from normcheck.core.document import Passage
from normcheck.subjects.chains.tables.words import SIGNED, Words, is_dash, number_in

Cells = dict[str, Passage]

_OF_TOLERANCES = ("upper", "lower", "class", "tolerance", "deviations")


class Row(NamedTuple):
    number: int
    cells: dict[int, Passage]

    @property
    def first(self) -> Passage:
        return next(iter(self.cells.values()))

    @property
    def texts(self) -> list[str]:
        return [cell.text.strip() for cell in self.cells.values()]


class Header:
    """One row, or two where a heading such as 'deviation' spans 'upper' and 'lower'."""

    def __init__(self, row: Row, following: Row | None, words: Words) -> None:
        self.row, self.rows, self._words = row, [row], words
        self.cells = dict(row.cells)
        self.titles = {column: cell.text for column, cell in row.cells.items()}
        if following and following.number == row.number + 1 and self._is_lower_tier(following):
            self.rows.append(following)
            for column, cell in following.cells.items():
                spanning = max((c for c in row.cells if c <= column), default=None)
                above = "" if spanning is None else row.cells[spanning].text
                self.titles[column], self.cells[column] = f"{above}, {cell.text}", cell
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

    def named(self, row: Row) -> Cells:
        pairs = ((self.columns.get(column), cell) for column, cell in reversed(row.cells.items()))
        return {m: cell for m, cell in pairs if m and (m in SIGNED or not is_dash(cell.text))}

    def side(self, cells: Cells) -> str | None:
        return self.side_in(cells, "effect") or self.side_in(cells, "ratio")

    def side_in(self, cells: Cells, column: str) -> str | None:
        if column not in cells:
            return None
        if side := self._words.meaning("effect", cells[column].text):
            return side
        number = number_in(cells[column].text)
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

    def _is_lower_tier(self, row: Row) -> bool:
        words = self._words
        return all(
            not any(map(str.isdigit, text))
            and (words.column(text) not in (None, "name") or words.within("unit", text))
            and not words.meaning("setting", text)
            for text in row.texts
        )


def lacking_in(meanings: Iterable[str | None]) -> list[str]:
    """Which of `name`, `size` and `effect` a row of headings lacks."""
    found = set(meanings)
    has_size = "size" in found or {"max", "min"} <= found
    has = {"name": "name" in found, "size": has_size, "effect": not found.isdisjoint(SIGNED)}
    return [meaning for meaning, is_there in has.items() if not is_there]
