"""A row a part. Rows labelled such as `min` may give limits."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from normcheck.core.errors import DataError
from normcheck.core.phrases import Phrase
from normcheck.readers.cells import cell_name
from normcheck.subjects.inspection.cells import Array, CellArray
from normcheck.subjects.inspection.descriptions import BLANK, DESCRIBING, Description, LabelledCell
from normcheck.subjects.inspection.layouts.labels import NOT_PARTS, LabelledRows
from normcheck.subjects.inspection.layouts.table import UNSETTLED, RowOrColumn, SeriesDraft
from normcheck.subjects.inspection.readings import Readings, Series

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
        codes, names = None, None
        if part is not None:
            codes, names = self.body.names(part)
            lines += self.take_out_labelled(codes, names, cells, part)
            columns = [(column, cells[column]) for column in values]
            self.take_out_captions(codes, names, columns, part)
            lines += self.take_out_statistics(codes, names, columns, None, lines)
            self._refuse_table_beside(part)
        kept = np.flatnonzero(self.used)
        rows, parts = self.rows[kept], np.arange(len(kept))
        if codes is None or names is None:
            self.found.parts = parts + 1
        else:
            opens = _opening_rows(codes[kept])
            parts = np.cumsum(opens) - 1
            self.found.parts = _told_apart(codes[kept[opens]], names, rows[opens])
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
                is_own = self.limits.is_named(own.name) or not self.limits.has_default
                is_judged = own.has_limits and is_own
            else:
                is_judged = bool(own.has_limits or own.problem or series.cells.has_readings)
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
        pairs = self.pairs(lines, int(rows[0]) if len(rows) else self.body.start, are_rows=True)
        for column, own in cells.items():
            description = self._description(column, lines)
            unit = self.words.meaning("unit", description["unit"]) or self.header.units[column]
            columns = np.broadcast_to(column, len(rows))
            are_deviations = self.are_deviations(self.header.texts[column])
            series = Series(UNSETTLED, own, parts, rows, columns, unit, are_deviations)
            bounds = {
                pair: (self._beside(low, column), self._beside(high, column))
                for pair, (low, high) in pairs.items()
            }
            yield SeriesDraft(description, series, bounds)

    def _beside(self, line: RowOrColumn | None, column: int) -> LabelledCell:
        return self.entry(line.at, column, line.label) if line else BLANK

    def _description(self, column: int, lines: list[RowOrColumn]) -> Description:
        entries: dict[str, LabelledCell] = {}
        for line in lines:
            entry = self._beside(line, column)
            if line.role in DESCRIBING and line.role not in ("min", "max") and entry.is_filled:
                role = line.role if line.role != "callout" else "callout 2"
                first = entries.setdefault(role, entry)
                if replace(first, cell=entry.cell, label=entry.label) != entry:
                    reason = _TWICE.fill(label=line.label, a=first.cell, b=entry.cell)
                    raise DataError(reason, self.sheet.path)
        entries["callout"] = LabelledCell(self.header.texts[column])
        return Description(entries, self.header.units[column])

    def _part_column(self) -> int | None:
        header = self.header
        if (named := header.first("part", "number")) is not None:
            return named
        below = self.sheet.head[header.row + 1 :]
        for column, text in enumerate(header.texts):
            cells = ["".join(row[column : column + 1]).strip() for row in below]
            if text or any(cells):
                fractions = any(
                    cell.replace(",", ".").partition(".")[2].isdigit() for cell in cells
                )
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
