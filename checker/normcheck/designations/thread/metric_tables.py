"""The tables of ISO 261 and ISO 965, with what ГОСТ 8724 and ГОСТ 16093 add, indexed for lookup."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from normcheck.core.sources import Source
from normcheck.designations.thread.engagement import NormalLengths
from normcheck.kb import KnowledgeBase, Row

Character = Literal["clearance", "transition", "interference", "coating", "miniature"]

_KEY_COLUMNS = ("over_mm", "upto_mm", "pitch_mm", "trust")
# The upper end of the diameter range, which is None in tables that go by pitch alone; the pitch.
_RowKey = tuple[Decimal | None, Decimal]


@dataclass(frozen=True, slots=True)
class TabledFigure:
    """`iso_blank` marks a ГОСТ deviation or crest tolerance at a pitch that ISO denies it."""

    value_um: Decimal
    source: Source
    iso_blank: bool


@dataclass(frozen=True, slots=True)
class PlanEntry:
    """A diameter of the plan. `choice` is its series, 1 to 3, where that is known."""

    choice: int | None
    coarse_mm: Decimal | None
    pitches: dict[Decimal, Source]


@dataclass(frozen=True, slots=True)
class ClassLetter:
    """A letter and the grades that go with it."""

    character: Character
    pitch_grades: tuple[int, ...]
    crest_grades: tuple[int, ...]
    source: Source


class MetricTables:
    """Get it with `kb.derived(MetricTables)`."""

    def __init__(self, kb: KnowledgeBase) -> None:
        self.edition = kb.edition("threads")
        self.plan = _plan(kb)
        self.positions = _positions(kb)
        self.recommended = frozenset(
            name for names in kb.table("threads/metric-classes").column("classes") for name in names
        )
        self._cells: dict[_RowKey, dict[str, TabledFigure]] = {}
        for name in ("deviations", "crest-tolerances", "pitch-tolerances"):
            self._add_cells(kb, name)
        self._bounds = sorted({upto for upto, _ in self._cells if upto is not None})
        self.smallest_mm: Decimal = kb.table("threads/metric-pitch-tolerances").rows[0]["over_mm"]
        self.coarsest_pitch_mm = max(pitch for _, pitch in self._cells)
        lengths = kb.table("threads/metric-engagement")
        self.normal_lengths = {_key(row): NormalLengths.of(lengths, row) for row in lengths.rows}

    def range_of(self, diameter_mm: Decimal) -> Decimal | None:
        """The upper end of the range that holds this diameter."""
        index = bisect_left(self._bounds, diameter_mm)
        inside = diameter_mm > self.smallest_mm and index < len(self._bounds)
        return self._bounds[index] if inside else None

    def cells(self, upto_mm: Decimal | None, pitch_mm: Decimal) -> dict[str, TabledFigure]:
        """The figures for a range and pitch by column; empty if the tables lack that row."""
        by_range = self._cells.get((upto_mm, pitch_mm)) if upto_mm else None
        return self._cells.get((None, pitch_mm), {}) | by_range if by_range else {}

    def _add_cells(self, kb: KnowledgeBase, name: str) -> None:
        iso, gost = kb.table(f"threads/metric-{name}"), kb.table(f"threads/gost-{name}")
        iso_rows, iso_columns = set(map(_key, iso.rows)), set(iso.columns)
        for table in (gost, iso):
            for row in table.rows:
                key, source = _key(row), table.source_of(row)
                in_iso_row = table is gost and key[0] is None and key in iso_rows
                cells = self._cells.setdefault(key, {})
                for column, value in row.items():
                    if value is not None and column not in _KEY_COLUMNS:
                        iso_blank = in_iso_row and column in iso_columns
                        cells[column] = TabledFigure(Decimal(value), source, iso_blank)


def _key(row: Row) -> _RowKey:
    return row.get("upto_mm"), row["pitch_mm"]


def _plan(kb: KnowledgeBase) -> dict[Decimal, PlanEntry]:
    plan: dict[Decimal, PlanEntry] = {}
    for table in (kb.table("threads/metric-plan"), kb.table("threads/gost-plan")):
        for row in table.rows:
            coarse = [Decimal(row["coarse_mm"])] if row["coarse_mm"] else []
            first = PlanEntry(row.get("choice"), coarse[0] if coarse else None, {})
            entry = plan.setdefault(row["diameter_mm"], first)
            for pitch_mm in (*coarse, *row["fine_mm"]):
                entry.pitches.setdefault(Decimal(pitch_mm), table.source_of(row))
    return plan


def _positions(kb: KnowledgeBase) -> dict[str, list[ClassLetter]]:
    table = kb.table("threads/metric-positions")
    positions: dict[str, list[ClassLetter]] = {}
    for row in table.rows:
        source = replace(table.source_of(row), standard=row["standard"])
        grades = tuple(row["pitch_grades"]), tuple(row["crest_grades"])
        for letter in row["letters"]:
            positions.setdefault(letter, []).append(ClassLetter(row["character"], *grades, source))
    return positions
