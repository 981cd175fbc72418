"""The rows of a sheet as `limits` may rely on them."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from normcheck.core.phrases import Phrase
from normcheck.readers.cell_gaps import in_sight
from normcheck.readers.cells import Grid, cell_name

_ROUNDED = Phrase(
    "{cell} holds {value} but shows {shown}", "в {cell} записано {value}, а показано {shown}"
)


def readable(grid: Grid, named: Collection[int], ours: Collection[int]) -> Grid:
    """Without the columns of an earlier run, and without what is hidden, unless it is named.

    Hidden rows stay: they come back when a filter is cleared, and must then have their limits.
    """
    hidden = {*grid.hidden_columns} - {*named}
    grid = replace(grid, is_hidden=False, hidden_rows=frozenset(), hidden_columns=hidden)
    rows = (
        [["" if c in ours else t for c, t in enumerate(row)] for row in grid.rows] if ours else []
    )
    return replace(grid, rows=rows or grid.rows)


def filled_rows(grid: Grid) -> Iterator[tuple[int, dict[int, str]]]:
    """A formula with no value is not an empty cell."""
    unseen: dict[int, dict[int, str]] = {}
    for row, column in grid.uncalculated:
        unseen.setdefault(row, {})[column] = "?"
    for row, texts in enumerate(in_sight(grid).rows):
        cells = {column: text.strip() for column, text in enumerate(texts) if text.strip()}
        if cells := cells | unseen.get(row, {}):
            yield row, cells


def rounding(grid: Grid, row: int, columns: Iterable[int]) -> Phrase | None:
    for column in columns:
        if shown := grid.rounded.get((row, column)):
            value = grid.rows[row][column]
            return _ROUNDED.fill(cell=cell_name(row, column), value=value, shown=shown)
    return None
