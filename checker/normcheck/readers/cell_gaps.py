"""Grids as a document of what they show, with a gap for each kind of thing that they do not."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Literal

from normcheck.core.document import Gap, LeftOutCell, Place
from normcheck.core.phrases import Phrase
from normcheck.readers.cells import (
    ERROR_VALUES,
    Grid,
    Position,
    cell_name,
    column_name,
    named_spans,
)

_NAMED = 10
_MORE = Phrase("{names} and {count} more", "{names} и ещё {count}")
_HIDDEN_SHEET = Phrase(
    "the sheet is hidden and was not read; show it to have it checked",
    "лист скрыт и не прочитан; чтобы проверить его, отобразите его",
)
_HIDDEN_ROWS = Phrase(
    "hidden rows were not read: {names}; show them, or clear the filter, to have them checked",
    "скрытые строки не прочитаны: {names}; чтобы проверить их, отобразите их или снимите фильтр",
)
_HIDDEN_COLUMNS = Phrase(
    "hidden columns were not read: {names}; show them to have them checked",
    "скрытые столбцы не прочитаны: {names}; чтобы проверить их, отобразите их",
)
_HIDDEN_CELLS = Phrase(
    "cells hidden by their format or under merged cells were not read: {names}",
    "ячейки, скрытые форматом или объединением ячеек, не прочитаны: {names}",
)
_HIDDEN_CELL = Phrase("cell {name} is hidden", "ячейка {name} скрыта")
_STRUCK = Phrase("struck-out text was not read: {names}", "зачёркнутый текст не прочитан: {names}")
_UNCALCULATED = Phrase(
    "formulas with no stored value were not read: {names}; "
    "open the file in a spreadsheet program and save it",
    "формулы без сохранённого значения не прочитаны: {names}; "
    "откройте файл в табличном редакторе и сохраните его",
)
_ERRORS = Phrase(
    "cells hold an error ({errors}) in place of a value: {names}",
    "в ячейках вместо значения ошибка ({errors}): {names}",
)
_COMMENTS = Phrase("comments are not read: {names}", "примечания не читаются: {names}")
_TEXT_BOXES = Phrase(
    "text boxes and shapes with text are not read ({count} on the sheet)",
    "надписи и фигуры с текстом не читаются (на листе их {count})",
)
_PICTURES = Phrase(
    "pictures are not read ({count} on the sheet)", "рисунки не читаются (на листе их {count})"
)


def in_sight(grid: Grid) -> Grid:
    """The grid without what it hides."""
    if grid.is_hidden:
        return replace(grid, rows=[])
    rows = [list(cells) for cells in grid.rows]
    for row, column in hidden_in(grid):
        rows[row][column] = ""
    return replace(grid, rows=rows)


def why_unread(grid: Grid, row: int, columns: Iterable[int]) -> Phrase | None:
    """What keeps one of these cells from being taken for a value, or for empty."""
    for column in columns:
        at, text = (row, column), grid.text(row, column).strip()
        if at in grid.uncalculated:
            return _UNCALCULATED.fill(names=cell_name(*at))
        if text and grid.hides(*at):
            return _HIDDEN_CELL.fill(name=cell_name(*at))
        if text in ERROR_VALUES:
            return _ERRORS.fill(errors=[text], names=cell_name(*at))
        if at in grid.struck and not text:
            return _STRUCK.fill(names=cell_name(*at))
    return None


def left_out_of(grid: Grid, sheet: int) -> list[LeftOutCell]:
    def cell(
        why: Literal["hidden", "struck", "uncalculated"], at: Position, text: str
    ) -> LeftOutCell:
        return LeftOutCell(why, text, _place(grid, at), (sheet, *at))

    wholly_struck = (at for at in grid.struck if not grid.text(*at).strip())
    found = [
        *(cell("hidden", at, grid.text(*at)) for at in hidden_in(grid)),
        *(cell("struck", at, grid.struck[at]) for at in wholly_struck),
        *(cell("uncalculated", at, "") for at in grid.uncalculated),
    ]
    return sorted(found, key=attrgetter("grid"))


def gaps_of(
    grid: Grid, comments: Sequence[Position] = (), text_boxes: int = 0, pictures: int = 0
) -> Iterator[Gap]:
    hidden = sorted({*hidden_in(grid), *(at for at in grid.uncalculated if grid.hides(*at))})
    if grid.is_hidden:
        if hidden or grid.struck or comments or text_boxes or pictures:
            yield Gap(_HIDDEN_SHEET, Place(sheet=grid.name))
        return
    in_rows = [at for at in hidden if at[0] in grid.hidden_rows]
    rest = [at for at in hidden if at[0] not in grid.hidden_rows]
    in_columns = [at for at in rest if at[1] in grid.hidden_columns]
    if in_rows:
        names = named_spans((row for row, _ in in_rows), lambda row: str(row + 1))
        yield Gap(_HIDDEN_ROWS.fill(names=_listed(names)), _place(grid, in_rows[0]))
    if in_columns:
        names = named_spans((column for _, column in in_columns), column_name)
        yield Gap(_HIDDEN_COLUMNS.fill(names=_listed(names)), _place(grid, in_columns[0]))
    errors = _errors(grid)
    for reason, cells in (
        (_HIDDEN_CELLS, [at for at in rest if at[1] not in grid.hidden_columns]),
        (_STRUCK, sorted(grid.struck)),
        (_UNCALCULATED, sorted(at for at in grid.uncalculated if not grid.hides(*at))),
        (_ERRORS.fill(errors=sorted(set(errors.values()))), list(errors)),
        (_COMMENTS, sorted(set(comments))),
    ):
        if cells:
            names = [cell_name(*at) for at in cells]
            yield Gap(reason.fill(names=_listed(names)), _place(grid, cells[0]))
    for reason, count in ((_TEXT_BOXES, text_boxes), (_PICTURES, pictures)):
        if count:
            yield Gap(reason.fill(count=count), Place(sheet=grid.name))


def hidden_in(grid: Grid) -> Iterator[Position]:
    """The hidden cells that hold something."""
    if grid.is_hidden or grid.hidden_rows or grid.hidden_columns or grid.hidden_cells:
        for row, cells in enumerate(grid.rows):
            for column, text in enumerate(cells):
                if text.strip() and grid.hides(row, column):
                    yield row, column


def _errors(grid: Grid) -> dict[Position, str]:
    return {
        (row, column): text.strip()
        for row, cells in enumerate(grid.rows)
        if not ERROR_VALUES.isdisjoint(map(str.strip, cells))
        for column, text in enumerate(cells)
        if text.strip() in ERROR_VALUES and not grid.hides(row, column)
    }


def _place(grid: Grid, at: Position) -> Place:
    return Place(sheet=grid.name, cell=cell_name(*at))


def _listed(names: list[str]) -> Phrase | list[str]:
    if len(names) <= _NAMED:
        return names
    return _MORE.fill(names=names[:_NAMED], count=len(names) - _NAMED)
