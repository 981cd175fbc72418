"""The cells of a spreadsheet: their names, and their passages."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby

from normcheck.core.document import GridPlace, LazyCells, Passage

Position = tuple[int, int]  # the row and the column

# As Excel writes them, in a workbook or in a CSV file.
ERROR_VALUES = frozenset(
    (
        *("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"),
        *("#SPILL!", "#CALC!", "#FIELD!", "#BLOCKED!", "#CONNECT!", "#UNKNOWN!", "#BUSY!"),
        *("#GETTING_DATA", "#PYTHON!", "#ERROR!"),
        *("#ПУСТО!", "#ДЕЛ/0!", "#ЗНАЧ!", "#ЗНАЧЕН!", "#ССЫЛКА!", "#ССЫЛ!", "#ИМЯ?", "#ЧИСЛО!"),
        *("#Н/Д", "#ПЕРЕНОС!", "#ВЫЧИСЛ!"),
        *(f"{word}:{code}" for word in ("Err", "Ошибка") for code in range(501, 541)),  # Calc's
    )
)


@dataclass(slots=True)
class Grid:
    """A sheet as rows of text, from cell A1 on. Rows may differ in length; a CSV has no name.

    A merged range has its text in its first cell. A number stored as such has a decimal point,
    and all that its format shows beside it (`7.5%`), but keeps the digits that the format rounds
    away: `rounded` has what such a cell shows. An error value is its text (`#REF!`). What is hidden
    stays in `rows`; struck-out text is in `struck` instead. Rows and columns are counted from 0.

    `hidden_cells` are hidden one by one: by their format (`;;;`), or under a merged range.
    `worded_numbers` are the stored numbers to which a format adds a unit or other words.
    """

    name: str | None = None
    rows: list[list[str]] = field(default_factory=list)
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    rounded: dict[Position, str] = field(default_factory=dict)
    struck: dict[Position, str] = field(default_factory=dict)
    uncalculated: set[Position] = field(default_factory=set)
    hidden_cells: set[Position] = field(default_factory=set)
    worded_numbers: set[Position] = field(default_factory=set)

    def text(self, row: int, column: int) -> str:
        """Empty beyond the last row, and beyond a row's last cell."""
        try:
            return self.rows[row][column]
        except IndexError:
            return ""

    def hides(self, row: int, column: int) -> bool:
        return (
            self.is_hidden
            or row in self.hidden_rows
            or column in self.hidden_columns
            or (row, column) in self.hidden_cells
        )


def filled_cells(grids: Sequence[Grid], passage: Callable[[str, GridPlace], Passage]) -> LazyCells:
    places = [
        (sheet, row, column)
        for sheet, grid in enumerate(grids)
        for row, cells in enumerate(grid.rows)
        for column, text in enumerate(cells)
        if text.strip()
    ]
    texts = [grids[sheet].rows[row][column] for sheet, row, column in places]
    return LazyCells(texts, places, passage)


def cell_name(row: int, column: int) -> str:
    """The name of a cell whose row and column are counted from 0.

    >>> cell_name(0, 0), cell_name(11, 34)
    ('A1', 'AI12')
    """
    return f"{column_name(column)}{row + 1}"


@cache
def column_name(column: int) -> str:
    rest, letter = divmod(column, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + letter)


def named_spans(numbers: Iterable[int], name: Callable[[int], str]) -> list[str]:
    """Rows or columns, with neighbours joined.

    >>> named_spans([7, 2, 3, 4, 4], str)
    ['2–4', '7']
    """
    spans = []
    for _, members in groupby(enumerate(sorted(set(numbers))), lambda each: each[1] - each[0]):
        first, *others = (number for _, number in members)
        spans.append(f"{name(first)}–{name(others[-1])}" if others else name(first))
    return spans
