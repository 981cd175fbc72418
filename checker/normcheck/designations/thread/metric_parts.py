"""A metric diameter and pitch against the plan, and the limits that a class gives them."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from normcheck.core.facts import fact_class
from normcheck.core.figures import neighbours
from normcheck.core.sources import Source
from normcheck.designations.thread.classes import ThreadClass, thread_class
from normcheck.designations.thread.engagement import NormalLengths
from normcheck.designations.thread.fasteners import shortest_screw_mm
from normcheck.designations.thread.metric_tables import (
    Character,
    ClassLetter,
    MetricTables,
    TabledFigure,
)
from normcheck.designations.thread.profiles import BasicSizes, basic_sizes
from normcheck.designations.thread.threads import GapKind, LimitsGap, ThreadPart, shifted_limits
from normcheck.designations.values import SizeLimits
from normcheck.kb import KnowledgeBase

TIGHT = ("transition", "interference")
_CACHED = 16384


@dataclass(frozen=True, slots=True)
class MetricSize:
    """`pitch_mm` is None where none is written and the diameter has no coarse one."""

    nominal_mm: Decimal
    pitch_mm: Decimal | None
    coarse_pitch_mm: Decimal | None
    choice: int | None
    standard_pitches_mm: tuple[Decimal, ...]
    nearest_diameters_mm: tuple[Decimal, ...]
    in_plan: bool
    basic: BasicSizes | None
    normal: NormalLengths | None
    sources: tuple[Source, ...]
    coarsest_pitch_mm: Decimal
    shortest_screw_mm: Decimal
    cells: dict[str, TabledFigure] = field(compare=False, repr=False)

    def reads_as_length(self, figure_mm: Decimal) -> bool:
        """Whether the lone figure after × is a length or a depth, as in M6×20, and not a pitch."""
        return figure_mm > self.coarsest_pitch_mm or figure_mm >= self.shortest_screw_mm


@fact_class("metric-thread-class")
class MetricPart(ThreadPart):
    """`character` is None where a letter of the class is not a thread position."""

    written: ThreadClass
    character: Character | None
    pitch_grades: tuple[int, ...]
    crest_grades: tuple[int, ...]
    recommended: bool

    @property
    def pitch_symbol(self) -> Literal["D2", "d2"]:
        return "D2" if self.side == "internal" else "d2"

    @property
    def crest_symbol(self) -> Literal["D1", "d"]:
        return "D1" if self.side == "internal" else "d"


class MetricSystem:
    """Get it with `kb.derived(MetricSystem)`. `size` and `part` remember their answers."""

    def __init__(self, kb: KnowledgeBase) -> None:
        self._kb = kb
        self.tables = kb.derived(MetricTables)
        self.size = lru_cache(_CACHED)(self._size)
        self.part = lru_cache(_CACHED)(self._part)

    def _size(self, nominal_mm: Decimal, written_pitch_mm: Decimal | None) -> MetricSize:
        tables = self.tables
        entry = tables.plan.get(nominal_mm)
        coarse_mm, pitches = (entry.coarse_mm, entry.pitches) if entry else (None, {})
        pitch_mm = coarse_mm if written_pitch_mm is None else written_pitch_mm
        basic, normal, plan_source, cells = None, None, None, {}
        if pitch_mm:
            upto_mm = tables.range_of(nominal_mm)
            basic = basic_sizes(self._kb, "metric", nominal_mm, pitch_mm)
            plan_source, cells = pitches.get(pitch_mm), tables.cells(upto_mm, pitch_mm)
            normal = tables.normal_lengths.get((upto_mm, pitch_mm))
        return MetricSize(
            nominal_mm,
            pitch_mm,
            coarse_mm,
            entry.choice if entry else None,
            tuple(sorted(pitches, reverse=True)),
            () if entry else neighbours(nominal_mm, sorted(tables.plan)),
            plan_source is not None,
            basic,
            normal,
            tuple(filter(None, (basic.source if basic else None, plan_source))),
            tables.coarsest_pitch_mm,
            shortest_screw_mm(self._kb, nominal_mm, coarse_mm),
            cells,
        )

    def _part(
        self, nominal_mm: Decimal, pitch_mm: Decimal | None, text: str, mate: Character | None
    ) -> MetricPart:
        """`mate` is the character of a tight fit, which the screw's letter decides."""
        written, size = thread_class(text), self.size(nominal_mm, pitch_mm)
        miniature = nominal_mm <= self.tables.smallest_mm
        position = self._position(written, "miniature" if miniature else mate)
        sizes: tuple[SizeLimits, ...] = ()
        sources: tuple[Source, ...] = (position.source,) if position else ()
        gap = None
        if position and size.basic and _grades_exist(written, position):
            if position.character != "clearance":
                gap = LimitsGap("not-held", written.name, position.source.standard)
            elif written.pitch_letter == written.crest_letter:
                found = self._cells(size, written)
                if isinstance(found, LimitsGap):
                    gap = found
                else:
                    deviation_um, pitch_um, crest_um = (cell.value_um for cell in found)
                    zones = (written.pitch_field, pitch_um), (written.crest_field, crest_um)
                    sizes = shifted_limits(size.basic, written.side, deviation_um, *zones)
                    sources = tuple(cell.source for cell in found)
        return MetricPart(
            written.name,
            written.side,
            sizes,
            sources,
            gap,
            written,
            position.character if position else None,
            position.pitch_grades if position else (),
            position.crest_grades if position else (),
            written.name in self.tables.recommended,
        )

    def _position(self, written: ThreadClass, mate: Character | None) -> ClassLetter | None:
        """H serves fits of every character, so its grades and its mate tell which is meant."""
        positions = self.tables.positions
        crest = positions.get(written.crest_letter or written.pitch_letter)
        options = positions.get(written.pitch_letter)
        if not options or not crest:
            return None
        if written.sorting_groups > 1 or crest[0].character == "interference":
            mate = "interference"
        meant = [p for p in options if p.character == mate]
        usual = [p for p in options if p.character != "miniature"]
        return (meant or [p for p in usual if _grades_exist(written, p)] or options)[0]

    def _cells(self, size: MetricSize, written: ThreadClass) -> list[TabledFigure] | LimitsGap:
        pitch, crest = ("TD2", "TD1") if written.side == "internal" else ("Td2", "Td")
        columns = (
            written.pitch_letter,
            f"{pitch}_{written.pitch_grade}",
            f"{crest}_{written.crest_grade}",
        )
        cells = [size.cells[column] for column in columns if column in size.cells]
        edition = self.tables.edition
        cause: GapKind
        if len(cells) < len(columns):
            lacking = [column for column in columns if column not in size.cells]
            # A row that has only a few grades is incomplete in our copy, not in the standard.
            complete = f"{pitch}_4" in size.cells
            cause = "undefined" if complete else "not-held" if size.cells else "untabulated"
        elif edition["fills_iso_blanks"] or not any(cell.iso_blank for cell in cells):
            return cells
        else:
            lacking = [column for column in columns if size.cells[column].iso_blank]
            cause = "other-edition"
        named = ", ".join(f"{c.replace('_', '(')})" if "_" in c else c for c in lacking)
        return LimitsGap(cause, written.name, edition["edition"], named)


def _grades_exist(written: ThreadClass, position: ClassLetter) -> bool:
    crest_implied = position.character in TIGHT and written.side == "external" and written.is_single
    crest_exists = crest_implied or written.crest_grade in position.crest_grades
    return crest_exists and written.pitch_grade in position.pitch_grades
