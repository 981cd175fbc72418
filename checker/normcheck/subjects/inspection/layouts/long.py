"""A row a reading. With no column of parts, a characteristic's n-th row is of the n-th part."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from normcheck.core.grouping import grouped
from normcheck.core.phrases import Phrase
from normcheck.readers.cells import cell_name
from normcheck.subjects.inspection.cells import Array, chained
from normcheck.subjects.inspection.descriptions import Description
from normcheck.subjects.inspection.layouts.labels import LabelledRows
from normcheck.subjects.inspection.layouts.table import SeriesDraft
from normcheck.subjects.inspection.readings import Readings, Series
from normcheck.subjects.inspection.summaries import RowOrColumn
from normcheck.subjects.inspection.words import feature_key


class LongLayout(LabelledRows):
    def read(self) -> Readings:
        header = self.header
        self._describing, part = header.describing, header.first("part")
        if not self._describing.keys().isdisjoint(("callout", "feature")) or not self.limits.plan:
            self._describing.pop("number", None)  # it counts rows
        values = header.columns("value")
        self._cells = cells = self.open(header.row + 1, values, part)
        self._pairs = self.column_pairs(values[0])
        groups = self._characteristic_codes([*self._describing.values(), *header.bounds])
        self.name_rows(header.first("part", "number"))
        if part is not None:
            self.used |= self.codes >= 0
        lines = self.take_out_labelled(cells)
        self.take_out_captions(cells)
        lines += self.take_out_statistics(cells, groups, lines)
        self._take_out_summaries(groups)
        kept = np.flatnonzero(self.used)
        parts = self._counted(groups, kept) if part is None else self._named(kept)
        narrow = groups[kept].astype(np.min_scalar_type(groups.max(initial=0)))
        order = kept[np.argsort(narrow, kind="stable")]
        split = list(filter(len, np.split(order, np.cumsum(np.bincount(narrow)))))
        drafts = [self._draft(group, parts) for group in split]
        self._add_labelled_bounds(drafts, lines)
        for series in _joined(self.settled(drafts)):
            if len(series.rows) == len(values) and self.is_caption(series):
                self.note_caption(series.characteristic.label, int(series.rows[0]))
            else:
                self.found.series.append(series)
        if self.found.strays:
            self.doubt_strays(np.where(self.used, parts, -1), values[0])
        self.note_unused(header.columns(None, "other", "verdict", "summary"))
        return self.found

    def _description(self, row: int) -> Description:
        description = self.described(row, self._describing)
        first = next(iter(self._cells))
        name = self.header.texts[first]
        unit = description.unit or self.header.units[first]
        if description.name:
            return replace(description, unit=unit)
        columns = [*self._describing.values(), *self.header.bounds]
        if columns and self.words.meaning("header", name) in ("value", "deviation"):
            is_blank = not any(self.body.text(row, column) for column in columns)
            name = cell_name(row, min(columns)) if is_blank else ""
        return replace(description.named(name), unit=unit)

    def _draft(self, group: Array, parts: Array) -> SeriesDraft:
        row, columns = int(self.rows[group[0]]), list(self._cells)
        description = self._description(row)
        cells = chained([each.take(group) for each in self._cells.values()])
        own, rows = (np.tile(array[group], len(columns)) for array in (parts, self.rows))
        unit = self.header.units[columns[0]] or self.unit_in(description) or description.unit
        at = np.repeat(np.array(columns, np.int32), len(group))
        series = Series(description.bare, cells, own, rows, at, unit, self.are_deviations(*columns))
        return SeriesDraft(description, series, {p: self.in_row(p, row) for p in self._pairs})

    def _add_labelled_bounds(self, drafts: list[SeriesDraft], lines: list[RowOrColumn]) -> None:
        """Rows with Min or Max for the part's name hold a figure for one characteristic each."""
        bounds = (line for line in lines if line.role in ("min", "max"))
        by_name = grouped((feature_key(self._description(b.at).bare.label), b) for b in bounds)
        for line in lines:
            if line.role not in ("min", "max", "summary", "part", "number"):
                self.note_not_a_part(line.label, [line.at])
        column = next(iter(self._cells))
        for draft in drafts if by_name else ():
            own = by_name.get(feature_key(draft.description.bare.label), [])
            for at, pair in enumerate(self.pairs(own, -1, are_rows=True)):
                draft.bounds[replace(pair, at=-1 - at)] = self.in_column(pair, column)

    def _take_out_summaries(self, groups: Array) -> None:
        """Rows such as `Mean` in the column of characteristics, with no limits of their own."""
        naming = self.header.first("callout", "feature")
        own, names = self.body.names(naming) if naming is not None else (groups, np.array([]))
        limiting = [c for role, c in self._describing.items() if role in ("tolerance", "upper")]
        for code, name in enumerate(map(str, names)):
            role = self.words.meaning("header", name)
            if role in ("summary", "min", "max") and not self.limits.knows(name):
                rows = self.used & (own == code)
                if role != "summary":  # beside a part's name it may be that part's extreme size
                    rows &= self.codes < 0
                for column in (*limiting, *self.header.bounds):
                    rows &= ~self.body.filled(column)
                if rows.any():
                    self.used &= ~rows
                    self.note_not_a_part(name, self.rows[rows].tolist())

    def _characteristic_codes(self, columns: list[int]) -> Array:
        joint = np.zeros(len(self.rows), np.int64)
        for index, column in enumerate(columns):
            codes, names = self.body.names(column)
            self.used |= codes >= 0
            joint = pd.factorize(joint * (len(names) + 1) + codes + 1)[0] if index else codes + 1
        return joint

    def _counted(self, groups: Array, kept: Array) -> Array:
        ranks = pd.Series(groups).where(self.used).groupby(groups).rank(method="first")
        parts: Array = ranks.fillna(1).to_numpy(int) - 1
        self.found.parts = np.arange(1, parts[kept].max(initial=-1) + 2)
        return parts

    def _named(self, kept: Array) -> Array:
        """An empty cell, as under a merged one, continues the part above."""
        codes, names, blank = self.codes, self.names, self.codes[kept] < 0
        if blank.any():
            codes = codes.copy()
            codes[kept] = pd.Series(codes[kept]).mask(blank).ffill().fillna(len(names))
            names = np.append(names.astype(object), "?")
            first = int(self.rows[kept[blank][0]]) + 1
            self.found.notes.append(_CONTINUED.fill(count=int(blank.sum()), row=first))
        present = np.bincount(codes[kept], minlength=len(names)) > 0
        self.found.parts = names[present]
        return codes if present.all() else (np.cumsum(present) - 1)[codes]


def _joined(every: list[Series]) -> Iterator[Series]:
    """Rows of one name are one characteristic, however the name and the limits are spelt, and
    also where only some of them state the limits."""
    named = grouped((feature_key(series.characteristic.label), series) for series in every)
    for same in named.values():
        own = [each.characteristic for each in same]
        stated = [each for each in own if each.has_limits] or [e for e in own if e.problem]
        first = (stated or own)[0]
        is_alike = len({(each.ends, each.side, each.unit, each.rivals) for each in stated}) < 2
        has_others = first.has_limits and any(each.problem for each in own)
        if len(same) == 1 or not is_alike or has_others:
            yield from same
            continue
        unit = next(filter(None, (each.unit for each in same)), None)
        cells = chained([e.cells if e.unit == unit else e.cells.in_unit(e.unit) for e in same])
        parts, rows, columns = (
            np.concatenate([getattr(each, name) for each in same])
            for name in ("parts", "rows", "columns")
        )
        order = np.lexsort((rows, columns))
        places = parts[order], rows[order], columns[order]
        yield Series(first, cells.take(order), *places, unit, same[0].are_deviations)


_CONTINUED = Phrase(
    "rows that name no part are taken for the part above ({count}, the first is row {row})",
    "строки без номера детали отнесены к детали выше (всего {count}, первая — строка {row})",
)
