"""Transition and interference threads (ГОСТ 24834, ГОСТ 4608) against their lists of fits."""

from decimal import Decimal
from typing import Literal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.sources import Source
from normcheck.designations.thread.metric_parts import TIGHT, MetricPart
from normcheck.kb import KnowledgeBase


@fact_class("tight-thread")
class TightThread(Fact):
    """`standard_fits` are those of this character for this diameter and pitch.

    `from_mm` and `upto_mm` are the diameters that all its transition classes share.
    """

    character: Literal["transition", "interference"]
    nominal_mm: Decimal
    classes: str
    sorting_groups: tuple[int, ...]
    standard_fits: tuple[str, ...]
    is_standard: bool
    from_mm: Decimal | None
    upto_mm: Decimal | None
    standard: str

    @property
    def groups_agree(self) -> bool:
        return len(set(self.sorting_groups)) == 1

    @property
    def sources(self) -> tuple[Source, ...]:
        return (Source(self.standard),)


def tight_thread(
    kb: KnowledgeBase, nominal_mm: Decimal, pitch_mm: Decimal, parts: list[MetricPart]
) -> TightThread:
    """`parts` has the nut first, and at least one part of a tight character."""
    leading = next(part for part in reversed(parts) if part.character in TIGHT)
    names = [part.tolerance_class for part in parts]
    fits = [
        (row["internal"], row["external"])
        for row in kb.table("threads/tight-fits").where(character=leading.character)
        if row["from_mm"] <= nominal_mm <= row["upto_mm"]
        and (row["pitch_over_mm"] or 0) < pitch_mm <= (row["pitch_upto_mm"] or pitch_mm)
    ]
    is_transition = leading.character == "transition"
    diameters = kb.table("threads/transition-diameters").rows
    ranges = [row for row in diameters if is_transition and row["class"] in names]
    return TightThread(
        "transition" if is_transition else "interference",
        nominal_mm,
        "/".join(names),
        tuple(part.written.sorting_groups for part in parts),
        tuple(map("/".join, fits)),
        any(set(names) <= set(fit) for fit in fits),
        max((row["from_mm"] for row in ranges), default=None),
        min((row["upto_mm"] for row in ranges), default=None),
        leading.tables[0].standard,
    )
