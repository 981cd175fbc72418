"""Finding a sheet's column of designations, and the limits of each of its rows."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, takewhile, zip_longest
from pathlib import Path
from typing import TypeVar

from normcheck.checking.checker import Checker
from normcheck.core.document import Gap
from normcheck.core.errors import UsageError
from normcheck.core.figures import plain
from normcheck.core.grouping import grouped
from normcheck.core.phrases import Phrase
from normcheck.designations.mending import Failure
from normcheck.designations.normalising import normalise
from normcheck.designations.ost import normalise_class
from normcheck.designations.parsing import attempt
from normcheck.designations.size import limit_system
from normcheck.extract.size_columns.callouts import may_hold_tolerances
from normcheck.extract.size_columns.joining import SplitSize, split_sizes
from normcheck.extract.size_columns.layouts import SizeHeaders
from normcheck.extract.size_columns.words import ColumnWords
from normcheck.extract.table_headers import TableHeader, Texts, rows_of_grid
from normcheck.readers.cell_gaps import gaps_of, in_sight, why_unread
from normcheck.readers.cells import Grid, cell_name, column_name
from normcheck.subjects.limits.added_columns import AddedColumns
from normcheck.subjects.limits.cells import BARE_NUMBER, CellLimits, cell_limits
from normcheck.subjects.limits.headings import earlier_columns, laid_out

T = TypeVar("T")

_SAMPLED_CELLS = 300
_HEADER_ROWS = 50
_NO_COLUMN = Phrase(
    "no column of toleranced designations, such as Ø25H7, was found; name it with --column",
    "не найден столбец обозначений с допусками (например, Ø25H7); укажите его в --column",
)
_CLASSES_APART = Phrase(
    "column {name} holds classes without sizes; give --column SIZES --class-column {name}",
    "в столбце {name} поля допусков без размеров; укажите --column РАЗМЕРЫ --class-column {name}",
)
_SEVERAL = Phrase(
    "columns {names} all hold designations; choose one with --column",
    "обозначения есть в столбцах {names}; выберите один в --column",
)
_UNKNOWN = Phrase(
    "no column has the heading or letter '{name}'", "нет столбца с заголовком или буквой «{name}»"
)
_ROUNDED = Phrase(
    "{cell} holds {value} but shows {shown}", "в {cell} записано {value}, а показано {shown}"
)
_NO_SIZE = Phrase("a tolerance with no size", "допуск без размера")
_OTHER_LIMITS = Phrase(
    "the row's own limits, {least}…{most}, are not those of {text}",
    "пределы в строке, {least}…{most}, не совпадают с пределами {text}",
)


@dataclass(frozen=True, slots=True)
class SheetLimits:
    """`column` and the keys of `cells`, which are rows, count from 0.

    `joined` are the columns of the sizes' tolerances, and `earlier` those of an earlier run.
    `conflicts` are the rows whose own columns of limits say otherwise.
    """

    column: int
    cells: dict[int, CellLimits]
    added: AddedColumns
    joined: Sequence[int]
    earlier: range
    conflicts: Sequence[int]
    gaps: Sequence[Gap]


def sheet_limits(
    path: Path,
    grids: Sequence[Grid],
    checker: Checker,
    column: str | None,
    class_column: str | None,
) -> list[SheetLimits]:
    """Limits for each sheet that has such a column; `UsageError` if none has."""
    reader = _Reader(path, checker)
    sheets = [reader.sheet(grid, column, class_column) for grid in grids]
    found = [sheet for sheet in sheets if sheet]
    if column and len(found) > 1:  # every sheet has a column B
        found = [s for s in found if any(cell.sizes for cell in s.cells.values())]
    if found:
        return found
    for name in filter(None, (column, class_column)):
        if all(_named(grid, name) is None for grid in grids):
            raise UsageError(_UNKNOWN.fill(name=name), path)
    unread = next((gap.reason for grid in grids for gap in gaps_of(grid)), None)
    both = Phrase("{advice}; {unread}", "{advice}; {unread}", unread=unread)
    advice = reader.advice(grids)
    raise UsageError(both.fill(advice=advice) if unread else advice, path)


class _AnyWords(SizeHeaders):
    def may_open(self, cells: Texts) -> bool:
        return any(text[0].isalpha() for text in cells.values())


class _Reader:
    def __init__(self, path: Path, checker: Checker) -> None:
        self._path, self._checker = path, checker
        self._limits = cache(lambda text: cell_limits(text, checker))

    def sheet(self, grid: Grid, name: str | None, class_name: str | None) -> SheetLimits | None:
        column, classes = (_named(grid, each) if each else None for each in (name, class_name))
        if (name and column is None) or (class_name and classes is None):
            return None
        meanings = ((column, "chosen"), (classes, "tolerance"))
        named = {at: means for at, means in meanings if at is not None}
        earlier = earlier_columns(grid.rows[:_HEADER_ROWS])
        grid = _readable(grid, named, {*earlier} - {*named})
        rows = _shown_rows(grid)
        may_be_split = named or may_hold_tolerances({*chain.from_iterable(grid.rows)})
        found = split_sizes(rows.items(), self._checker.kb, named) if may_be_split else ()
        splits = {(size.row, size.column): size for size in found}
        if column is None and (column := self._detected(grid, rows, splits)) is None:
            return None
        split = {row: size for (row, at), size in splits.items() if at == column}
        joined = sorted(
            {c for size in split.values() for c in size.others} | named.keys() - {column}
        )
        written = [column] if classes is None else [column, classes]
        texts = {
            row: " ".join(filter(None, map(cells.get, written))) for row, cells in rows.items()
        }
        first_split = min(split, default=len(grid.rows))
        header = self._header(grid, [texts.get(row, "") for row in range(first_split)])
        cells, conflicts = {}, []
        for row in range(0 if header is None else header.last_row + 1, len(grid.rows)):
            if (above := split.get(row - 1)) and above.stacked:
                continue
            has_tolerance = row > first_split and any(c in rows.get(row, ()) for c in joined)
            size = split.get(row) or SplitSize(row, column, (), texts.get(row, ""))
            if size.text or has_tolerance or why_unread(grid, row, [column]):
                cells[row] = self._cell(grid, size, joined)
                if conflict := _conflict(size, cells[row]):
                    cells[row] = self._warned(cells[row], conflict)
                    conflicts.append(row)
        if not cells:
            return None
        headings, values = laid_out(cells, self._checker.language)
        header_row = header.first_row if header else None
        added = AddedColumns(grid.name, column, header_row, headings, values)
        return SheetLimits(column, cells, added, joined, earlier, conflicts, [*gaps_of(grid)])

    def _cell(self, grid: Grid, size: SplitSize, joined: Sequence[int]) -> CellLimits:
        is_whole = not size.others and self._limits(size.text).sizes
        reason = (
            why_unread(grid, size.row, [size.column, *(() if is_whole else joined)])
            or _rounding(grid, size.row, [size.column])
            or size.doubt
            or size.rival
            or (not size.text and _NO_SIZE)
        )
        if reason:
            return CellLimits(reason=reason.render(self._checker.language))
        cell, rounded = self._limits(size.text), _rounding(grid, size.row, size.others)
        return self._warned(cell, rounded) if rounded else cell

    def _warned(self, cell: CellLimits, warning: Phrase) -> CellLimits:
        warnings = filter(None, (warning.render(self._checker.language), cell.warning))
        return replace(cell, warning="; ".join(warnings))

    def advice(self, grids: Iterable[Grid]) -> Phrase:
        system = limit_system(self._checker.kb)
        for grid in grids:
            for column, cells in enumerate(zip_longest(*grid.rows, fillvalue="")):
                texts = _sample([text for cell in cells if (text := cell.strip())])
                classes = sum(bool(system.find_class(normalise_class(text))) for text in texts)
                if 2 * classes >= len(texts) > 0:
                    return _CLASSES_APART.fill(name=column_name(column))
        return _NO_COLUMN

    def _detected(
        self, grid: Grid, rows: dict[int, dict[int, str]], splits: dict[tuple[int, int], SplitSize]
    ) -> int | None:
        columns = grouped((column, row) for row, cells in rows.items() for column in cells)

        def has_limits(row: int, column: int) -> bool:
            size = splits.get((row, column))
            return bool((size and size.others) or self._limits(rows[row][column]).sizes)

        counts = {
            c: sum(has_limits(row, c) for row in _sample(columns[c])) for c in sorted(columns)
        }
        most = max(counts.values(), default=0)
        likely = [column for column, count in counts.items() if count and 2 * count >= most]
        if len(likely) > 1:
            place = f"{self._path}[{grid.name}]" if grid.name else self._path
            raise UsageError(_SEVERAL.fill(names=list(map(column_name, likely))), place)
        return likely[0] if likely else None

    def _header(self, grid: Grid, texts: Sequence[str]) -> TableHeader | None:
        """Of those above the first designation, the one with most words; a title has fewer."""
        # A bare number may be a batch or a date above the table.
        worded = [(row, text) for row, text in enumerate(texts[:_HEADER_ROWS]) if text]
        worded = [(row, text) for row, text in worded if not BARE_NUMBER.fullmatch(text)]
        above = {row for row, _ in takewhile(lambda each: not self._is_data(each[1]), worded)}
        best, most = None, 0
        rows = rows_of_grid(grid.rows)
        for header in _AnyWords(self._checker.kb.derived(ColumnWords)).headers(rows, _HEADER_ROWS):
            words, row = sum(text[0].isalpha() for text in header.titles.values()), header.first_row
            follows_gap = row > 0 and not any(grid.rows[row - 1])
            is_better = words > most or (words == most > 0 and follows_gap)
            if is_better and not above.isdisjoint(dict(header.tiers)):
                best, most = header, words
        return best

    def _is_data(self, text: str) -> bool:
        value = attempt(text, self._checker.kb)
        if isinstance(value, Failure):
            return bool(re.match(r"\W*[A-ZØ]{0,2} ?\d", normalise(text)) and value.family)
        return bool(value.sizes)


def _readable(grid: Grid, named: Collection[int], ours: Collection[int]) -> Grid:
    """Without the columns of an earlier run, and without what is hidden, unless it is named.

    Hidden rows stay: they come back when a filter is cleared, and must then have their limits.
    """
    hidden = {*grid.hidden_columns} - {*named}
    grid = replace(grid, is_hidden=False, hidden_rows=set(), hidden_columns=hidden)
    rows = (
        [["" if c in ours else t for c, t in enumerate(row)] for row in grid.rows] if ours else []
    )
    return replace(grid, rows=rows or grid.rows)


def _shown_rows(grid: Grid) -> dict[int, dict[int, str]]:
    """A formula with no value is not an empty cell."""
    rows = dict(rows_of_grid(in_sight(grid).rows))
    for row, column in (at for at in grid.uncalculated if at[0] in rows):
        rows[row][column] = "?"
    return rows


def _rounding(grid: Grid, row: int, columns: Iterable[int]) -> Phrase | None:
    for column in columns:
        if shown := grid.rounded.get((row, column)):
            value = grid.rows[row][column]
            return _ROUNDED.fill(cell=cell_name(row, column), value=value, shown=shown)
    return None


def _conflict(size: SplitSize, cell: CellLimits) -> Phrase | None:
    if not size.limits_mm or len(cell.sizes) != 1:
        return None
    most, least = size.limits_mm
    if (cell.sizes[0].max_mm, cell.sizes[0].min_mm) == (most, least):
        return None
    return _OTHER_LIMITS.fill(least=plain(least), most=plain(most), text=cell.canonical)


def _named(grid: Grid, name: str) -> int | None:
    """By heading, then by letter, then by heading in another case: `D` may be any of them."""
    wanted = " ".join(name.split())
    first_rows = rows_of_grid(grid.rows[:_HEADER_ROWS])
    headings = [(text, column) for _, cells in first_rows for column, text in cells.items()]
    letters = [(column_name(c), c) for c in range(max(map(len, grid.rows), default=0))]
    exact = (column for text, column in (*headings, *letters) if text == wanted)
    loose = (column for text, column in (*headings, *letters) if text.lower() == wanted.lower())
    return next(exact, next(loose, None))


def _sample(items: list[T]) -> list[T]:
    return items[:: len(items) // _SAMPLED_CELLS + 1]
