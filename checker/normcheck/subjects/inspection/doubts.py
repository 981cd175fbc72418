"""What in a table could hide a fault though every reading is within its limits."""

from collections.abc import Iterator, Sequence

import numpy as np

from normcheck.core.phrases import Phrase
from normcheck.kb import KnowledgeBase
from normcheck.readers.cell_gaps import hidden_in
from normcheck.readers.cells import cell_name, column_name, named_spans
from normcheck.subjects.inspection.cells import TICKS, Array, Kind, in_ticks, read_cell, read_cells
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.descriptions import DESCRIBING
from normcheck.subjects.inspection.headers import ReadingsHeader
from normcheck.subjects.inspection.judging import Judged, Verdict
from normcheck.subjects.inspection.readings import Readings, Series
from normcheck.subjects.inspection.sheets import ReadingsSheet
from normcheck.subjects.inspection.words import ReadingWords

_MOST_NAMED = 20


def look_for_suspects(found: Readings, kb: KnowledgeBase) -> None:
    """A column that is not taken for readings must hold nothing that looks like a bad one."""
    for column in found.unused:
        if found.header.role(column) not in (None, "min", "max", "value"):
            continue
        cells = read_cells(found.body.frame[column], kb.derived(ReadingWords))
        has_fraction = cells.is_number & (cells.ticks % TICKS != 0)
        is_bad, is_fine = np.zeros((2, len(has_fraction)), bool)
        parts = np.full(len(has_fraction), -1)
        for series in found.series if has_fraction.any() else ():
            at = series.rows - found.body.start
            is_near, is_within = _beside_limits(cells.ticks[at], series.characteristic, kb)
            is_bad[at[is_near]] = True
            is_fine[at[is_within | (cells.ticks[at] == series.cells.ticks)]] = True
            parts[at] = series.parts
        at = np.flatnonzero(has_fraction & is_bad & ~is_fine)
        found.suspects += [(index + found.body.start, column) for index in at.tolist()]
        found.doubted += parts[at].tolist() if found.header.layout != "plan" else []


def look_for_rejections(found: Readings, judged: Sequence[Judged], words: ReadingWords) -> None:
    """The table's own conclusion "not ok" must be borne out by a reading of that part or, where
    a row holds several parts, of that row."""
    for column in found.unused:
        if found.header.role(column) != "verdict":
            continue
        is_rejected = read_cells(found.body.frame[column], words).kinds == Kind.FAIL.value
        parts, faulty = np.full(len(is_rejected), -1), []
        for each in judged if is_rejected.any() else ():
            at, is_fault = each.series.rows - found.body.start, each.verdicts > Verdict.INCOMPLETE
            parts[at] = each.series.parts
            is_rejected[at[is_fault]] = False
            faulty += each.series.parts[is_fault].tolist()
        is_rejected &= parts >= 0
        if found.header.layout != "plan":
            is_rejected &= ~np.isin(parts, faulty)
        rows = np.flatnonzero(is_rejected) + found.body.start
        found.suspects += [(row, column) for row in rows.tolist()]
        is_one_part = found.header.layout != "plan" or len(found.parts) == 1
        found.doubted += parts[is_rejected].tolist() if is_one_part else []


def look_outside(found: Readings, sheet: ReadingsSheet, end: int, kb: KnowledgeBase) -> None:
    """Nor must the first rows of a sheet, up to `end`, if they are no part of the table."""
    words, places, figures = kb.derived(ReadingWords), [], []
    for row, texts in enumerate(sheet.grid.rows[:end]):
        label = next(filter(None, texts), "")
        if words.meaning("header", label) not in (*DESCRIBING, "summary", "other", "verdict"):
            for column, (kind, figure) in enumerate(read_cell(text, words) for text in texts):
                if kind == Kind.NUMBER and figure % 1:
                    places.append(cell_name(row, column))
                    figures.append(in_ticks(figure))
    if not figures:
        return
    sides = [_beside_limits(np.array(figures), each.characteristic, kb) for each in found.series]
    is_near, is_within = np.any(sides, axis=0)
    if cells := _some([places[at] for at in np.flatnonzero(is_near & ~is_within)]):
        found.has_unread_faults = True
        name = sheet.grid.name or sheet.path.name
        found.notes.append(_UNREAD_FAULTS.fill(sheet=name, cells=cells))


def _beside_limits(ticks: Array, own: Characteristic, kb: KnowledgeBase) -> tuple[Array, Array]:
    """Which numbers are out of a size's limits but near them, and which are within."""
    if not (own.lower and own.upper and own.lower > 0):
        return np.zeros(len(ticks), bool), np.zeros(len(ticks), bool)
    lower, upper = in_ticks(own.lower), in_ticks(own.upper)
    far = {name: float(value) for name, value in kb.table("inspection/slips").rows[0].items()}
    reach = min(far["tolerances"] * (upper - lower), far["share_of_size"] * lower)
    beyond = np.maximum(lower - ticks, ticks - upper)
    return (beyond > 0) & (beyond < reach), beyond <= 0


def unseen(sheet: ReadingsSheet, header: ReadingsHeader) -> Iterator[Phrase]:
    """What is read though a person does not see it, or is not read though they do."""
    grid, hidden = sheet.grid, list(hidden_in(sheet.grid))
    if grid.is_hidden:
        yield _HIDDEN_SHEET.fill(name=grid.name)
    if rows := {row for row, _ in hidden} & grid.hidden_rows:
        yield _HIDDEN_ROWS.fill(rows=_some(named_spans(rows, lambda row: str(row + 1))))
    in_body = {column for row, column in hidden if row > header.row and column < len(header.texts)}
    if columns := sorted(in_body & grid.hidden_columns):
        names = [f"{column_name(c)} ({header.texts[c]})".removesuffix(" ()") for c in columns]
        yield _HIDDEN_COLUMNS.fill(columns=_some(names))
    if cells := [cell_name(*at) for at in hidden if at in grid.hidden_cells]:
        yield _HIDDEN_CELLS.fill(cells=_some(cells))
    if struck := [f"{cell_name(*at)} '{text}'" for at, text in sorted(grid.struck.items())]:
        yield _STRUCK.fill(cells=_some(struck))


def _some(names: Sequence[str]) -> list[str]:
    return [*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED)]


def rounded_faults(series: Series, indices: Array, sheet: ReadingsSheet) -> Phrase:
    places = map(series.position, indices[: _MOST_NAMED + 1])
    cells = [f"{cell_name(*at)} ({sheet.grid.rounded[at]})" for at in places]
    return _ROUNDED.fill(name=series.characteristic.label, cells=_some(cells))


_UNREAD_FAULTS = Phrase(
    "outside the table, in '{sheet}', {cells} may be readings out of limits; put each table with "
    "its header on a sheet of its own, and choose one with --sheet",
    "вне таблицы, в «{sheet}», числа в {cells} похожи на показания вне пределов; разнесите таблицы "
    "с заголовками по отдельным листам и выберите один через --sheet",
)
_HIDDEN_SHEET = Phrase("the sheet '{name}' is hidden", "лист «{name}» скрыт")
_HIDDEN_ROWS = Phrase(
    "hidden rows are read like the others: {rows}",
    "скрытые строки учтены наравне с прочими: {rows}",
)
_HIDDEN_COLUMNS = Phrase(
    "hidden columns are read like the others: {columns}",
    "скрытые столбцы учтены наравне с прочими: {columns}",
)
_HIDDEN_CELLS = Phrase(
    "cells hidden by their format or under merged cells are read like the others: {cells}",
    "ячейки, скрытые форматом или объединением ячеек, учтены наравне с прочими: {cells}",
)
_STRUCK = Phrase(
    "struck out, and so not counted: {cells}",
    "зачёркнуто и потому не учтено: {cells}",
)
_ROUNDED = Phrase(
    "'{name}': out of limits as stored, though rounded to show within them: {cells}",
    "«{name}»: хранимое число вне пределов, хотя округлённое на экране — в пределах: {cells}",
)
