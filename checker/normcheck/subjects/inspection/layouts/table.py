"""What all layouts share: reading cells as they show, and settling the limits."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from normcheck.core.phrases import Phrase
from normcheck.kb import KnowledgeBase
from normcheck.readers.cells import cell_name
from normcheck.subjects.inspection.cells import (
    TICKS,
    Array,
    CellArray,
    Kind,
    in_ticks,
    read_cell,
    read_cells,
)
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.descriptions import (
    BLANK,
    Description,
    DescriptionReader,
    LabelledCell,
    between,
    origin_of,
)
from normcheck.subjects.inspection.headers import ReadingsHeader
from normcheck.subjects.inspection.limits import LimitSources
from normcheck.subjects.inspection.plan import PLAN_KIND, read_mark
from normcheck.subjects.inspection.readings import Readings, Series
from normcheck.subjects.inspection.sheets import ReadingsSheet
from normcheck.subjects.inspection.summaries import (
    BoundsEvidence,
    MinMax,
    RowOrColumn,
    are_statistics_apart,
    as_statistics,
    evidence_of,
    holds_statistics,
)


class SeriesDraft(NamedTuple):
    """A series whose limits wait until it is known which pairs of Min and Max are statistics."""

    description: Description
    series: Series
    bounds: dict[MinMax, list[LabelledCell]]


class LayoutReader:
    def __init__(self, sheet: ReadingsSheet, header: ReadingsHeader, limits: LimitSources) -> None:
        self.sheet, self.header, self.limits, self.words = sheet, header, limits, limits.words
        self._read = cache(partial(read_cell, words=limits.words))

    def open(self, start: int, values: list[int], part: int | None) -> dict[int, CellArray]:
        """Read the columns of readings. `used` tells the rows that are not blank."""
        self.body = body = self.sheet.body(start, values, () if part is None else (part,))
        self.found = Readings(self.header, body)
        self.rows = np.arange(start, start + len(body.frame))
        cells = {column: read_cells(body.frame[column], self.words) for column in values}
        self._add_appearance(cells)
        self.used = np.zeros(len(self.rows), bool)
        for each in cells.values():
            self.used |= each.kinds != Kind.EMPTY.value
        headed = {c for c, text in enumerate(self.header.texts) if text} | {part, *values}
        for column in (c for c in body.frame.columns if c not in headed):
            stray = body.filled(column)
            self.found.strays += [(int(row), column) for row in self.rows[stray]]
            if self.sheet.is_comma_separated and column > max(values, default=0):
                # A bare decimal comma has split a reading and moved the cells after it.
                for each in cells.values():
                    each.kinds[stray] = Kind.SPLIT
        return cells

    def _add_appearance(self, cells: dict[int, CellArray]) -> None:
        """Formulas with no value, struck-out text, and what number formats round."""
        grid, start, read = self.sheet.grid, self.body.start, self._read
        for row, column in (*self.sheet.unwritten, *grid.rounded):
            if row < start or column not in cells:
                continue
            (ticks, kinds, shown), at, index = cells[column], (row, column), row - start
            if at in grid.uncalculated:
                kinds[index] = Kind.UNCALCULATED
            elif at in grid.struck and kinds[index] == Kind.EMPTY:
                kinds[index], ticks[index] = Kind.STRUCK, in_ticks(read(grid.struck[at])[1])
            elif at in grid.rounded and read(grid.rounded[at])[0] == kinds[index]:
                shown = ticks.copy() if shown is None else shown
                shown[index] = in_ticks(read(grid.rounded[at])[1])
                cells[column] = CellArray(ticks, kinds, shown)

    def entry(self, row: int, column: int, label: str = "") -> LabelledCell:
        """With no `label` at the start of its row, the cell is under its column's heading."""
        grid, at = self.sheet.grid, (row, column)
        text = self.sheet.cell(*at) if row < self.body.start else self.body.text(*at)
        unit = self.words.without_unit(label)[1] if label else self.header.units[column]
        label, name = label or self.header.texts[column], cell_name(*at)

        def holding(text: str) -> LabelledCell:
            return LabelledCell(text, *self._read(text), label, name, unit)

        shown = holding(grid.rounded[at]) if at in grid.rounded else None
        struck, is_uncalculated = grid.struck.get(at, ""), at in grid.uncalculated
        return replace(holding(text), shown=shown, struck=struck, is_uncalculated=is_uncalculated)

    def described(self, row: int, columns: Mapping[str, int]) -> Description:
        entries = {role: self.entry(row, column) for role, column in columns.items()}
        unit = self.words.without_unit(Description(entries).name)[1]
        return Description(entries, unit, self.header.minus)

    def pairs(
        self, lines: Sequence[RowOrColumn], first_reading: int, *, are_rows: bool = False
    ) -> Iterator[MinMax]:
        """Rows under the readings stand where statistics do, whatever is beside them."""
        summaries = {line.at for line in lines if line.role == "summary"}
        is_plan = read_mark(self.sheet.head)[1] == PLAN_KIND
        kinds: dict[tuple[bool, bool], dict[str, list[RowOrColumn]]] = {}
        for line in lines:
            if line.role in ("min", "max"):
                is_after = line.at > first_reading
                is_either = self.words.meaning("statistic", line.label) == "either"
                own = kinds.setdefault((not is_either or (is_plan and not is_after), is_after), {})
                own.setdefault(line.role, []).append(line)
        # As in `part; characteristic; value; min; max`, but not in a measuring machine's report,
        # which has the deviations too.
        limits_follow = self.header.layout == "long" and self.header.first("upper") is None
        for (is_sure, is_after), own in kinds.items():
            for both in zip_longest(own.get("min", []), own.get("max", [])):
                there = [line for line in both if line]
                beside = {line.at + step for line in there for step in (-1, 1)}
                is_among = bool(beside & summaries) or (are_rows and is_after)
                labels = tuple(line.label for line in there)
                may_narrow = is_sure or not (is_among or (is_after and not limits_follow))
                yield MinMax(both, labels, is_sure, is_after, is_among, may_narrow, there[0].at)

    def column_pairs(self, first_reading: int) -> list[MinMax]:
        headed = enumerate(zip(self.header.texts, self.header.roles, strict=True))
        return list(self.pairs([RowOrColumn(at, *each) for at, each in headed], first_reading))

    def in_row(self, pair: MinMax, row: int) -> list[LabelledCell]:
        return [self.entry(row, line.at) if line else BLANK for line in pair.lines]

    def in_column(self, pair: MinMax, column: int) -> list[LabelledCell]:
        return [self.entry(line.at, column, line.label) if line else BLANK for line in pair.lines]

    def unit_in(self, description: Description) -> str | None:
        return self.words.meaning("unit", description["unit"].text)

    def settled(self, drafts: Sequence[SeriesDraft]) -> list[Series]:
        weighed, votes = [], dict[MinMax, Counter[BoundsEvidence]]()
        for draft in drafts:
            described = DescriptionReader(draft.description, self.limits.callouts)
            others, unit, own = self.limits.statements(described), described.unit, {}
            for pair, entries in draft.bounds.items():
                if any(entry.is_filled for entry in entries):
                    stated, evidence = between(entries[0], entries[1], unit), BoundsEvidence.OTHER
                    if not pair.is_sure:
                        seen = draft.series.cells, self._is_hidden(draft.series)
                        evidence = evidence_of(pair, entries, stated, others, *seen)
                    votes.setdefault(pair, Counter())[evidence] += 1
                    own[pair] = stated, evidence
            weighed.append((draft, described, others, own))
        statistics = [pair for pair, evidence in votes.items() if holds_statistics(pair, evidence)]
        named, settled = dict.fromkeys(statistics), []
        for draft, described, others, own in weighed:
            figures = []
            for pair, (stated, evidence) in own.items():
                if pair in statistics or are_statistics_apart(pair, stated, evidence, others):
                    named[pair] = None
                    figures.append(as_statistics(stated, evidence, others))
                else:
                    figures.append(stated)
                    if not (pair.may_narrow or votes[pair][BoundsEvidence.CONFIRMED]):
                        self.found.notes.append(_LIMITS.fill(labels=pair.labels))
            characteristic = self.limits.of(described, [*figures, *others])
            series = replace(draft.series, characteristic=characteristic)
            if not any(each.gives for each in figures):
                series = _unless_in_microns(series, draft.description, self.limits.callouts.kb)
            settled.append(series)
        self.found.notes += [_STATISTICS.fill(labels=pair.labels) for pair in named]
        return settled

    def are_deviations(self, *columns: int) -> bool:
        return all(self.limits.callouts.deviation_unit(self.header.texts[c]) for c in columns)

    def _is_hidden(self, series: Series) -> Array | None:
        rows, columns = self.sheet.grid.hidden_rows, self.sheet.grid.hidden_columns
        if not (rows or columns):
            return None
        return np.isin(series.rows, list(rows)) | np.isin(series.columns, list(columns))

    def doubt_strays(self, parts: Array, first_reading: int) -> None:
        """`parts` has each row's part, or -1. Left of the readings, numbers count rows."""
        for row, column in self.found.strays:
            is_number = self._read(self.body.text(row, column))[0].is_number
            if column > first_reading and is_number and parts[row - self.body.start] >= 0:
                self.found.doubted.append(int(parts[row - self.body.start]))

    def note_unused(self, columns: Iterable[int]) -> None:
        filled = (column for column in sorted(columns) if self.body.filled(column).any())
        self.found.unused = {column: self.header.texts[column] for column in filled}
        if self.found.unused:
            self.found.notes.append(_NOT_READINGS.fill(names=list(self.found.unused.values())))

    def note_caption(self, label: str, row: int) -> None:
        """Words under no header belong to it."""
        self.note_not_a_part(label, [row])
        self.found.strays = [
            at
            for at in self.found.strays
            if at[0] != row or self._read(self.body.text(*at))[0] != Kind.UNREADABLE
        ]

    def is_caption(self, series: Series) -> bool:
        """A row of a table of characteristics that only heads a group, or is a signature."""
        own, kinds = series.characteristic, series.cells.kinds
        names = (own.number, own.name, own.feature)
        if own.number[:1].isdigit() or self.limits.is_named(own.name or own.feature):
            return False
        if any(self.words.meaning("header", name) in ("other", "verdict") for name in names):
            is_filled = (series.cells.is_number | (kinds == Kind.FAIL.value)).any()
            return not (is_filled or (own.has_limits and not self.limits.has_default))
        return not (own.has_limits or own.problem or (kinds != Kind.EMPTY.value).any())

    def note_not_a_part(self, label: str, rows: Iterable[int]) -> None:
        note = _NOT_A_PART if label else _UNNAMED_STATISTIC
        self.found.notes.append(note.fill(text=label, rows=[row + 1 for row in rows]))


def _unless_in_microns(series: Series, description: Description, kb: KnowledgeBase) -> Series:
    """Tables of limits print `+21` for µm. Taken for mm, it would pass every part."""
    own, slips = series.characteristic, kb.table("inspection/unit-slips").rows[0]
    stated = [each for role in ("lower", "upper", "tolerance") if (each := description[role]).text]
    has_unit = any(each.unit or each.text[-1].isalpha() for each in stated)
    if not (stated and own.nominal) or has_unit or own.sources or own.unit not in ("", "mm"):
        return series
    deviations = [abs(end - own.nominal) for end in own.ends.stated]
    greatest = max(deviations, default=0)
    if greatest < slips["least_um"] or any(each % 1 for each in deviations):
        return series
    ticks = series.cells.ticks[series.cells.is_number]
    offsets = np.abs(ticks - in_ticks(own.nominal)) / TICKS
    if not offsets.any() or np.median(offsets[offsets > 0]) > greatest / slips["times_readings"]:
        return series
    problem = _NO_UNIT.fill(cells=origin_of(*stated))
    return replace(series, characteristic=Characteristic("", problem=problem).named_as(own))


_NO_UNIT = Phrase(
    "by its readings, the deviations in {cells} may be in µm; add the unit to their heading, as "
    "in 'ES, µm' or 'ES, mm'",
    "судя по показаниям, отклонения в {cells} могут быть в мкм; укажите единицу в заголовке: "
    "«ES, мкм» или «ES, мм»",
)
_NOT_A_PART = Phrase(
    "'{text}' in row {rows} is not taken for readings",
    "«{text}» в строке {rows} не считается показаниями",
)
_UNNAMED_STATISTIC = Phrase(
    "row {rows} equals a statistic of the readings, and is not taken for a part",
    "строка {rows} совпадает со статистикой показаний и не считается деталью",
)
_NOT_READINGS = Phrase(
    "columns not taken for readings: {names}", "столбцы, не считающиеся показаниями: {names}"
)
_LIMITS = Phrase(
    "taken for limits, though they stand where statistics do: {labels}",
    "принято за пределы, хотя стоит на месте статистики: {labels}",
)
_STATISTICS = Phrase(
    "taken for statistics, not for limits: {labels}",
    "принято за статистику, а не за пределы: {labels}",
)
