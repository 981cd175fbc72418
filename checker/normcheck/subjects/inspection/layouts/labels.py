"""Tables with a row for a part: the rows that are no parts, such as totals and limits."""

import re
from collections.abc import Container, Iterator, Mapping

import numpy as np

from normcheck.core.errors import DataError
from normcheck.core.phrases import Phrase
from normcheck.readers.cells import cell_name
from normcheck.subjects.inspection.cells import TICKS, Array, CellArray, Kind, chained
from normcheck.subjects.inspection.descriptions import DESCRIBING
from normcheck.subjects.inspection.layouts.table import LayoutReader
from normcheck.subjects.inspection.summaries import RowOrColumn, is_like_readings, is_statistic
from normcheck.subjects.inspection.words import feature_key

NOT_PARTS = (DESCRIBING - {"number"}) | {"summary"}
_MAY_LABEL = (None, "other", "verdict", "number", "part")
_MOST_UNNUMBERED = 50
_NEAR_ROWS = 3
_FIRST_WORD = re.compile(r"[^\W\d]{3,}")


class LabelledRows(LayoutReader):
    def name_rows(self, column: int | None) -> None:
        """`codes` has each row's index in the `names` of that column, or -1."""
        self._column, self.codes, self.names = column, np.full(len(self.rows), -1), np.array([])
        if column is not None:
            self.codes, self.names = self.body.names(column)

    def take_out_labelled(self, cells: Mapping[int, CellArray]) -> list[RowOrColumn]:
        """Rows that words show to be no parts leave `used`. The label stands for the part's name
        or, where that is blank, in another column on the left."""
        lines = []
        for label, indices in self._labels(min(cells, default=0)):
            role, rows = self.words.meaning("header", label), self.rows[indices].tolist()
            if role in ("part", "number"):
                if self._may_be_part(indices, cells):
                    continue
                self._refuse_other_headers(rows, cells)
            elif role not in NOT_PARTS:
                continue
            self.used[indices] = False
            lines += [RowOrColumn(row, label, role) for row in rows]
            if role in ("summary", "part", "number"):
                self.note_not_a_part(label, rows)
        return sorted(lines)

    def take_out_captions(self, columns: Mapping[int, CellArray]) -> None:
        """Signatures, dates and the like leave `used`. One may hold a whole number, if its label
        stands for the part's name."""
        codes = self.codes
        if self.names.dtype.kind != "O" and not (self.used & (codes < 0)).any():
            return
        is_measured, is_part, has_number = np.zeros((3, len(codes)), bool)
        for cells in columns.values():
            is_measured |= cells.are_readings | (cells.kinds == Kind.MISSING.value)
            is_part |= (cells.kinds == Kind.FAIL.value) | (cells.ticks % TICKS != 0)
            has_number |= cells.is_number
        for label, indices in self._labels(min(columns, default=0)):
            role = self.words.meaning("header", label)
            if role in ("other", "verdict"):
                may_hold_number = role == "other" and codes[indices[0]] >= 0
                is_kept = is_part[indices] | (has_number[indices] & (not may_hold_number))
                self._take_out_caption(label, indices[~is_kept])
        for column in dict.fromkeys((self._column, self.header.first("number"))):
            if column is not None and (self.used & ~is_measured).any():
                own, texts = self.body.names(column)
                for code in self._headings(own, texts, is_measured):
                    self._take_out_caption(texts[code], np.flatnonzero(own == code))

    def _take_out_caption(self, label: str, indices: Array) -> None:
        for row in self.rows[indices[self.used[indices]]].tolist():
            self.note_caption(label, row)
        self.used[indices] = False

    def _headings(self, codes: Array, names: Array, is_measured: Array) -> list[int]:
        """Among numbered parts, names with no readings that start with a word as no part does."""
        is_named = self.used & (codes >= 0)
        if names.dtype.kind != "O":
            return []
        measured = np.unique(codes[is_named & is_measured])
        blank = np.setdiff1d(codes[is_named], measured).tolist()
        words = {code: m[0].lower() for code in blank if (m := _FIRST_WORD.match(names[code]))}
        parts = names[measured].tolist() if words else []
        if sum(any(map(str.isdigit, name)) for name in parts) * 2 <= len(parts):
            return []
        usual = {m[0].lower() for m in map(_FIRST_WORD.match, parts) if m}
        return [code for code, word in words.items() if word not in usual]

    def _may_be_part(self, indices: Array, cells: Mapping[int, CellArray]) -> bool:
        """`N` may head a table again, count the readings, or name a part."""
        texts = ((self.body.text(int(self.rows[indices[0]]), c), c) for c in cells)
        if all(feature_key(text) == feature_key(self.header.texts[c]) for text, c in texts):
            return False
        own = chained([each.take(indices) for each in cells.values()])
        return bool(own.are_readings.any()) and Kind.UNREADABLE not in own.kinds

    def _labels(self, first_reading: int) -> Iterator[tuple[str, Array]]:
        for code in self._wordy(self.names):
            yield self.names[code], np.flatnonzero(self.codes == code)
        unnamed = self.used & (self.codes < 0)
        for column in range(first_reading) if unnamed.any() else ():
            if column != self._column and self.header.role(column) in _MAY_LABEL:
                own, texts = self.body.names(column)
                for code in self._wordy(texts):
                    if len(indices := np.flatnonzero(unnamed & (own == code))):
                        yield texts[code], indices

    def _wordy(self, names: Array) -> Iterator[int]:
        """The names that mean something. Most end in a number, and are not looked up."""
        starts: dict[str, bool] = {}
        for code, name in enumerate(names.tolist() if names.dtype.kind == "O" else ()):
            if name[-1].isdigit():
                if " " not in name:
                    continue
                if (start := name.partition(" ")[0]) not in starts:
                    starts[start] = self.words.meaning("header", start) == "summary"
                if not starts[start]:
                    continue
            if self.words.meaning("header", name):
                yield code

    def take_out_statistics(
        self, columns: Mapping[int, CellArray], groups: Array | None, labelled: list[RowOrColumn]
    ) -> list[RowOrColumn]:
        """Rows that their figures show to be statistics leave `used`. In a long table, `groups`
        tells each row's characteristic. A symbol near the `labelled` statistics need only
        differ from the readings."""
        candidates = list(self._candidates())
        is_part = self.used.copy()
        for _, indices, _ in candidates:
            is_part[indices] = False
        lines, summaries = [], [line.at for line in labelled if line.role == "summary"]
        for label, indices, may_be_reading in candidates:
            rows, sampled = self.rows[indices].tolist(), []
            for index, row in zip(indices.tolist(), rows, strict=True):
                own = is_part if groups is None else is_part & (groups == groups[index])
                for column, cells in columns.items():
                    sampled.append((self.entry(row, column), cells.ticks[own & cells.is_number]))
            is_near = any(abs(rows[0] - at) <= _NEAR_ROWS for at in summaries)
            is_symbol = self.words.meaning("statistic", label) == "symbol" and not may_be_reading
            is_unlike = is_near and is_symbol and not any(is_like_readings(*e) for e in sampled)
            if is_unlike or is_statistic(sampled, may_be_reading=may_be_reading):
                self.used[indices] = False
                self.note_not_a_part(label, rows)
                lines += [RowOrColumn(row, label, "summary") for row in rows]
            elif may_be_reading:
                is_part[indices] = True
        return lines

    def _candidates(self) -> Iterator[tuple[str, Array, bool]]:
        """Names with no number among numbered parts, symbols such as `s` among any, and rows with
        no name that stand apart under the parts."""
        codes, texts = self.codes, self.names.tolist() if self.names.dtype.kind == "O" else []
        plain = [c for c, name in enumerate(texts) if not name[-1].isdigit()]
        plain = [c for c in plain if not any(map(str.isdigit, texts[c]))]
        are_few = len(plain) <= _MOST_UNNUMBERED and len(texts) - len(plain) >= 2
        for code in plain:
            is_symbol = not are_few and self.words.meaning("statistic", texts[code]) == "symbol"
            if are_few or is_symbol:
                indices = np.flatnonzero(self.used & (codes == code))
                if 0 < len(indices) <= _MOST_UNNUMBERED:
                    yield texts[code], indices, is_symbol
        named = np.flatnonzero(self.used & (codes >= 0))
        below = np.arange(named[-1] + 1 if len(named) else len(codes), len(codes))
        apart = below[self.used[below] & np.logical_or.accumulate(~self.used[below])]
        for index in apart if len(apart) <= _MOST_UNNUMBERED else ():
            yield "", np.array([index]), False

    def _refuse_other_headers(self, rows: list[int], readings: Container[int]) -> None:
        """What stands under a second header must not be judged by the limits in the first."""
        for row in rows:
            for column, first in enumerate(self.header.texts):
                text = self.body.text(row, column)
                is_other = text and feature_key(text) != feature_key(first)
                is_name = column in readings and not self.words.meaning("header", text)
                if is_other and (is_name or self.limits.knows(text)):
                    reason = _OTHER_HEADER.fill(cell=cell_name(row, column), text=text, first=first)
                    raise DataError(reason, self.sheet.path)


_OTHER_HEADER = Phrase(
    "a second table starts at {cell}, with '{text}' in the column of '{first}'; put each table on "
    "a sheet or in a file of its own",
    "с ячейки {cell} начинается вторая таблица: «{text}» в столбце «{first}»; разнесите таблицы по "
    "отдельным листам или файлам",
)
