"""A row a characteristic and a column a part, as in a plan."""

import re
from collections.abc import Iterator

import numpy as np

from normcheck.readers.cells import cell_name
from normcheck.subjects.inspection.cells import TICKS, Array, CellArray, Kind, chained
from normcheck.subjects.inspection.descriptions import Description
from normcheck.subjects.inspection.layouts.table import LayoutReader, SeriesDraft
from normcheck.subjects.inspection.readings import Readings, Series
from normcheck.subjects.inspection.summaries import is_statistic

_LIKE_A_READING = re.compile(r"\W{0,2}\d+[.,]\w+\W*")


class PlanLayout(LayoutReader):
    def read(self) -> Readings:
        header = self.header
        values = header.columns(None, "value")
        cells = self.open(header.row + 1, values, None)
        described = dict(self._described_rows())
        indices = np.array(list(described), int)
        cells = {column: own.take(indices) for column, own in cells.items()}
        rows = self.rows[indices]
        columns = self._part_columns(cells, rows)
        statistics = list(self._statistics(columns, cells, rows))
        columns = [column for column in columns if column not in statistics]
        self.header = header.with_role("summary", statistics)
        self.note_unused({*values, *header.columns("summary", "verdict")} - {*columns})
        self.found.parts = np.array([self._part_name(column) for column in columns], object)
        pairs = self.column_pairs(min(columns, default=len(header.roles)))
        every = chained([cells[column] for column in columns])
        parts, drafts = np.arange(len(columns)), []
        units = {header.units[column] for column in columns}
        common = units.pop() if len(units) == 1 else None
        are_deviations = self.are_deviations(*columns)
        for at, description in enumerate(described.values()):
            row = int(rows[at])
            own = every.take(slice(at, None, len(rows)))
            unit = common or self.unit_in(description) or description.unit
            places = np.broadcast_to(row, len(columns)), np.array(columns, int)
            series = Series(description.bare, own, parts, *places, unit, are_deviations)
            drafts.append(SeriesDraft(description, series, {p: self.in_row(p, row) for p in pairs}))
        for row, series in zip(rows.tolist(), self.settled(drafts), strict=True):
            if self._is_summary(series):
                self.note_not_a_part(series.characteristic.label, [row])
            elif columns and self.is_caption(series):
                self.note_caption(series.characteristic.label.removeprefix("№"), row)
            else:
                self.found.series.append(series)
        return self.found

    def _part_columns(self, cells: dict[int, CellArray], rows: Array) -> list[int]:
        """Those after the columns that describe, and those among them that run as parts do."""
        header = self.header
        filled = [column for column in cells if self._holds_readings(column, cells[column], rows)]
        naming = header.first("callout", "feature") or 0
        last = max([*header.describing.values(), *header.bounds], default=-1)
        for column in (c for c in filled if naming < c < last):
            is_run = column + 1 in filled and (cells[column].ticks % TICKS).any()
            if self._is_numbered(column) or is_run:
                return [c for c in filled if c >= column]
        is_open_ended = any(column > last for column in cells)
        return [column for column in filled if column > last or not is_open_ended]

    def _is_numbered(self, column: int) -> bool:
        return self._part_name(column)[-1:].isdigit() or self.header.roles[column] == "value"

    def _part_name(self, column: int) -> str:
        name = self.words.without_unit(self.header.texts[column])[0]
        return name.partition(",")[0] if self.are_deviations(column) else name

    def _holds_readings(self, column: int, cells: CellArray, rows: Array) -> bool:
        if cells.are_readings.any() or (cells.kinds == Kind.MISSING).any():
            return True
        texts = [self.body.text(int(row), column) for row in rows[cells.kinds != Kind.EMPTY]]
        is_mistyped = any(map(_LIKE_A_READING.fullmatch, texts))
        return is_mistyped or bool(texts and self._is_numbered(column))

    def _statistics(
        self, columns: list[int], cells: dict[int, CellArray], rows: Array
    ) -> Iterator[int]:
        """Columns with no number among numbered parts, and symbols such as `s` among any."""
        names = {column: self.header.texts[column] for column in columns}
        plain = [c for c in columns if not any(map(str.isdigit, names[c]))]
        is_numbered = len(columns) - len(plain) >= 2
        if not is_numbered:
            plain = [c for c in plain if self.words.meaning("statistic", names[c]) == "symbol"]
        if not plain or not (parts := [cells[c] for c in columns if c not in plain]):
            return
        ticks = np.array([each.ticks for each in parts]).T
        are_numbers = np.array([each.is_number for each in parts]).T
        measured = are_numbers.any(axis=1)  # not a signature
        samples = [ticks[at][are_numbers[at]] for at in np.flatnonzero(measured)]
        for column in plain:
            own = [self.entry(row, column) for row in rows[measured].tolist()]
            if is_statistic(zip(own, samples, strict=True), may_be_reading=not is_numbered):
                yield column

    def _described_rows(self) -> Iterator[tuple[int, Description]]:
        """The rows that may be characteristics, by their index."""
        describing, bounds = self.header.describing, self.header.bounds
        for index, row in enumerate(self.rows.tolist()):
            said = self.described(row, describing)
            filled = [role for role in describing if said[role].text]
            filled += ["bound" for column in bounds if self.body.text(row, column)]
            if not self.used[index] and filled in ([], ["number"]):
                continue  # blank, a caption or a footnote
            number = said["number"].text
            if not (number or said.name):
                said = said.named(cell_name(row, 0))
            elif self.words.meaning("header", number) in ("summary", "min", "max"):
                self.note_not_a_part(number, [row])
                continue
            yield index, said

    def _is_summary(self, series: Series) -> bool:
        """A number or limits make a characteristic even of `Range`."""
        own = series.characteristic
        name = own.name or own.feature
        is_limited = own.number or self.limits.are_its_own(own, name)
        return not is_limited and self.words.meaning("header", name) == "summary"
