"""A row a part. Rows labelled such as `min` may give limits."""

import re
from collections.abc import Iterator

import numpy as np

from normcheck.core.errors import DataError
from normcheck.core.phrases import Phrase
from normcheck.readers.cells import cell_name
from normcheck.subjects.inspection.cells import Array, CellArray
from normcheck.subjects.inspection.descriptions import DESCRIBING, Description, LabelledCell
from normcheck.subjects.inspection.layouts.labels import NOT_PARTS, LabelledRows
from normcheck.subjects.inspection.layouts.table import SeriesDraft
from normcheck.subjects.inspection.readings import Readings, Series
from normcheck.subjects.inspection.summaries import RowOrColumn

_FRACTION = re.compile(r"[^.,]*[.,]\d+")
_IN_TITLE = ("min", "max", "nominal", "lower", "upper", "tolerance", "summary")


class WideLayout(LabelledRows):
    def read(self) -> Readings:
        header, part = self.header, self._part_column()
        values = [c for c in header.columns(None, "value", "callout", "axis") if c != part]
        lines = list(self._leading_lines(part))
        limited = (c for c in header.columns("other", "verdict") if self._is_limited(c, lines))
        summaries = [c for c in (*header.columns("summary"), *limited) if c != part]
        start = max([header.row, *(line.at for line in lines)]) + 1
        cells = self.open(start, sorted(values + summaries), part)
        for line in lines:
            if line.role == "summary":
                self.note_not_a_part(line.label, [line.at])
        self.name_rows(part)
        if part is not None:
            self.used |= self.codes >= 0
            lines += self.take_out_labelled(cells)
            readings = {column: cells[column] for column in values}
            self.take_out_captions(readings)
            lines += self.take_out_statistics(readings, None, lines)
            self._refuse_table_beside(part)
        kept = np.flatnonzero(self.used)
        rows, parts = self.rows[kept], np.arange(len(kept))
        if part is None:
            self.found.parts = parts + 1
        else:
            opens = _opening_rows(self.codes[kept])
            parts = np.cumsum(opens) - 1
            self.found.parts = _told_apart(self.codes[kept[opens]], self.names, rows[opens])
        by_row = np.full(len(self.rows), -1)
        by_row[kept] = parts
        self.doubt_strays(by_row, min(cells, default=0))
        if len(kept) < len(self.rows):
            cells = {column: own.take(kept) for column, own in cells.items()}
        ignored = set(header.columns(*DESCRIBING, "other", "verdict")) - {*cells, part}
        drafts = list(self._drafts(cells, lines, rows, parts))
        for column, series in zip(cells, self.settled(drafts), strict=True):
            own = series.characteristic
            if column in summaries:  # a range or a yield may have limits like any other quantity
                is_judged = self.limits.are_its_own(own, own.name)
            else:
                is_judged = bool(own.has_limits or own.problem or series.cells.are_readings.any())
            if is_judged:
                self.found.series.append(series)
            else:
                ignored.add(column)
        self.note_unused(ignored)
        return self.found

    def _is_limited(self, column: int, lines: list[RowOrColumn]) -> bool:
        """A temperature may be the room's, or be what is inspected."""
        stated = (self.sheet.cell(line.at, column) for line in lines if line.role != "summary")
        return any(stated) or self.limits.is_named(self.header.texts[column])

    def _refuse_table_beside(self, part: int) -> None:
        """Its parts would be taken for those on their left."""
        texts = self.header.texts
        for column in (c for c in range(part + 1, len(texts)) if texts[c] == texts[part] != ""):
            own, first = (set(map(str, self.body.names(c)[1])) for c in (column, part))
            if not own <= first:
                reason = _BESIDE.fill(cell=cell_name(self.header.row, column))
                raise DataError(reason, self.sheet.path)

    def _drafts(
        self, cells: dict[int, CellArray], lines: list[RowOrColumn], rows: Array, parts: Array
    ) -> Iterator[SeriesDraft]:
        first_reading = int(rows[0]) if len(rows) else self.body.start
        pairs = list(self.pairs(lines, first_reading, are_rows=True))
        for column, own in cells.items():
            said = self._description(column, lines)
            places = parts, rows, np.broadcast_to(column, len(rows))
            unit = self.unit_in(said) or said.unit
            series = Series(said.bare, own, *places, unit, self.are_deviations(column))
            yield SeriesDraft(said, series, {pair: self.in_column(pair, column) for pair in pairs})

    def _description(self, column: int, lines: list[RowOrColumn]) -> Description:
        entries: dict[str, LabelledCell] = {}
        for row, label, role in lines:
            entry = self.entry(row, column, label)
            if role in DESCRIBING and role not in ("min", "max") and entry.is_filled:
                first = entries.setdefault("callout 2" if role == "callout" else role, entry)
                if first != entry:
                    reason = _TWICE.fill(label=label, a=first.cell, b=entry.cell)
                    raise DataError(reason, self.sheet.path)
        return Description(entries, self.header.units[column]).named(self.header.texts[column])

    def _part_column(self) -> int | None:
        header = self.header
        if (named := header.first("part", "number")) is not None:
            return named
        for column, text in enumerate(header.texts):
            cells = self.sheet.under(header.row, column)
            if text or any(cells):
                fractions = any(_FRACTION.fullmatch(cell) for cell in cells)
                is_value = header.roles[column] == "value" or (text and self.limits.knows(text))
                return None if fractions or is_value else column
        return None

    def _leading_lines(self, part: int | None) -> Iterator[RowOrColumn]:
        """Those above the header and right under it. They are read as text, so that they do not
        slow down a long column of numbers."""
        for row, cells in enumerate(self.sheet.head if part is not None else ()):
            label = self.sheet.cell(row, part or 0)
            role = self.words.meaning("header", label)
            if row < self.header.row:
                if role in _IN_TITLE:
                    yield RowOrColumn(row, label, role)
            elif row > self.header.row and any(map(str.strip, cells)):
                if role not in NOT_PARTS:
                    return
                yield RowOrColumn(row, label, role)
            elif row > self.header.row and any(r == row for r, _ in self.sheet.unwritten):
                return


def _opening_rows(codes: Array) -> Array:
    """Where every name has unnamed rows under it, it is merged over its part's sections."""
    is_named = codes >= 0
    is_merged = is_named.sum() > 1 and is_named[0] and not (is_named & np.roll(is_named, -1)).any()
    return is_named if is_merged else np.ones(len(codes), bool)


def _told_apart(codes: Array, names: Array, rows: Array) -> Array:
    """Each row's name; one that is empty or repeated gets its cell's row, as in `7 [12]`."""
    unclear = np.flatnonzero((codes < 0) | (np.bincount(codes + 1)[codes + 1] > 1))
    if not len(unclear):
        return np.asarray(names[codes])
    told = np.append(names.astype(object), "?")[codes]
    told[unclear] = [f"{told[index]} [{rows[index] + 1}]" for index in unclear]
    return np.asarray(told)


_BESIDE = Phrase(
    "a second table starts at {cell}; put its rows under those of the first",
    "с ячейки {cell} начинается вторая таблица; перенесите её строки под первую",
)
_TWICE = Phrase(
    "'{label}' is stated twice, and differently: in {a} and {b}",
    "«{label}» задано дважды и по-разному: в {a} и {b}",
)
