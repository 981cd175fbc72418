"""The limits that a tolerance class gives a metric thread."""

from dataclasses import replace
from decimal import Decimal
from typing import Literal

from normcheck.core.facts import fact_class
from normcheck.core.sources import Source
from normcheck.designations.thread.classes import ThreadClass, thread_class
from normcheck.designations.thread.metric_sizes import MetricSize, TabledFigure, metric_size
from normcheck.designations.thread.threads import GapKind, LimitsGap, ThreadPart, shifted_limits
from normcheck.designations.values import SizeLimits
from normcheck.kb import KnowledgeBase, Row, Table

Character = Literal["clearance", "transition", "interference", "coating", "miniature"]

TIGHT = ("transition", "interference")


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


def metric_part(
    kb: KnowledgeBase,
    nominal_mm: Decimal,
    pitch_mm: Decimal | None,
    text: str,
    mate: Character | None,
) -> MetricPart:
    """`mate` is the character of a tight fit, which the screw's letter decides."""
    written, size = thread_class(text), kb.derived(metric_size, nominal_mm, pitch_mm)
    miniature = nominal_mm <= kb.table("threads/metric-pitch-tolerances").rows[0]["over_mm"]
    positions = kb.table("threads/metric-positions")
    position = _position(positions, written, "miniature" if miniature else mate)
    sizes: tuple[SizeLimits, ...] = ()
    sources: tuple[Source, ...] = ()
    gap = None
    if position:
        sources = (replace(positions.source_of(position), standard=position["standard"]),)
    if position and size.basic and _grades_exist(written, position):
        if position["character"] != "clearance":
            gap = LimitsGap("not-held", written.name, position["standard"])
        elif written.pitch_letter == written.crest_letter:
            found = _cells(size, written, kb.edition("threads"))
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
        position.get("character"),
        tuple(position.get("pitch_grades", ())),
        tuple(position.get("crest_grades", ())),
        any(written.name in row["classes"] for row in kb.table("threads/metric-classes").rows),
    )


def _position(positions: Table, written: ThreadClass, mate: Character | None) -> Row:
    """H serves fits of every character, so its grades and its mate tell which is meant."""
    crest_letter = written.crest_letter or written.pitch_letter
    crest = [row for row in positions.rows if crest_letter in row["letters"]]
    options = [row for row in positions.rows if written.pitch_letter in row["letters"]]
    if not options or not crest:
        return {}
    if written.sorting_groups > 1 or crest[0]["character"] == "interference":
        mate = "interference"
    meant = [row for row in options if row["character"] == mate]
    usual = [row for row in options if row["character"] != "miniature"]
    return (meant or [row for row in usual if _grades_exist(written, row)] or options)[0]


def _cells(size: MetricSize, written: ThreadClass, edition: Row) -> list[TabledFigure] | LimitsGap:
    pitch, crest = ("TD2", "TD1") if written.side == "internal" else ("Td2", "Td")
    columns = (
        written.pitch_letter,
        f"{pitch}_{written.pitch_grade}",
        f"{crest}_{written.crest_grade}",
    )
    cells = [size.cells[column] for column in columns if column in size.cells]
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


def _grades_exist(written: ThreadClass, position: Row) -> bool:
    is_tight_screw = position["character"] in TIGHT and written.side == "external"
    crest_implied = is_tight_screw and written.is_single
    crest_exists = crest_implied or written.crest_grade in position["crest_grades"]
    return crest_exists and written.pitch_grade in position["pitch_grades"]
