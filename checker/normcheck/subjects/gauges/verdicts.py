"""Verdicts on a measured gauge, and on a part by the way that its gauges go."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.calculations.given_figures import slip_distance_mm
from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase
from normcheck.subjects.gauges.zones import Gauge

# Of a side, "incomplete" says that its size is not believed; of a gauge, that a side is not known.
Condition = Literal["good", "partly-worn", "incomplete", "worn-out", "out-of-tolerance"]
PartVerdict = Literal["good", "reworkable", "scrap", "inconsistent"]
# The sides of a gauge that pass on a part.
Passes = Literal["go", "no-go", "both", "neither"]

# The same for holes and shafts: where GO does not pass, there is metal left to remove.
VERDICT_BY_PASSES: dict[Passes, PartVerdict] = {
    "go": "good",
    "neither": "reworkable",
    "both": "scrap",
    "no-go": "inconsistent",
}
# From the best to the worst.
CONDITIONS: dict[Condition, Phrase] = {
    "good": Phrase("good", "годен"),
    "partly-worn": Phrase("partly worn, still usable", "частично изношен, пригоден"),
    "incomplete": Phrase("not judged", "не оценён"),
    "worn-out": Phrase("worn out", "изношен"),
    "out-of-tolerance": Phrase("out of tolerance", "вне поля допуска"),
}
PART_VERDICTS: dict[PartVerdict, Phrase] = {
    "good": Phrase("the part is good", "деталь годна"),
    "reworkable": Phrase("the part can be reworked", "исправимый брак"),
    "scrap": Phrase("the part is scrap", "неисправимый брак"),
    "inconsistent": Phrase(
        "reject the part: it has a form error, or the gauges are mixed up",
        "деталь не годна: погрешность формы, или перепутаны стороны калибра",
    ),
}
_NOT_MEASURED = Phrase(
    "the {side} side: it is not measured", "состояние стороны {side}: она не измерена"
)


@json_fields("gauge.name actual_mm verdict=condition wear_left_um")
@fact_class("measured-gauge")
class MeasuredSide(Fact):
    """`is_plausible` is false of a size too far off to be this gauge's, however worn."""

    gauge: Gauge
    actual_mm: Decimal
    is_plausible: bool

    @classmethod
    def of(cls, gauge: Gauge, actual_mm: Decimal, kb: KnowledgeBase) -> "MeasuredSide":
        ends = [gauge.min_mm, gauge.max_mm, gauge.worn_mm or gauge.min_mm]
        far_mm = slip_distance_mm(kb, gauge.max_mm - gauge.min_mm)
        return cls(gauge, actual_mm, min(ends) - far_mm <= actual_mm <= max(ends) + far_mm)

    @property
    def wear_left_um(self) -> Decimal | None:
        worn = self.gauge.worn_mm if self.is_plausible else None
        return None if worn is None else (self.actual_mm - worn) * self.gauge.inward * UM_PER_MM

    @property
    def condition(self) -> Condition:
        """A gauge that has reached its wear limit is worn out."""
        gauge, left_um = self.gauge, self.wear_left_um
        if not self.is_plausible:
            return "incomplete"
        if gauge.min_mm <= self.actual_mm <= gauge.max_mm:
            return "good"
        if left_um is None or (self.actual_mm - gauge.working_mm) * gauge.inward > 0:
            return "out-of-tolerance"
        return "partly-worn" if left_um > 0 else "worn-out"

    @property
    def is_usable(self) -> bool:
        return self.condition in ("good", "partly-worn")

    @property
    def sources(self) -> tuple[Source, ...]:
        return (self.gauge.doubted_source,)


@json_fields("verdict verdict_text measured=sides")
@dataclass(frozen=True, slots=True)
class MeasuredGauge:
    sides: tuple[MeasuredSide, ...]
    unmeasured: tuple[Gauge, ...]

    @classmethod
    def of(cls, sizes_mm: Mapping[Gauge, Decimal | None], kb: KnowledgeBase) -> "MeasuredGauge":
        sides = (MeasuredSide.of(gauge, mm, kb) for gauge, mm in sizes_mm.items() if mm is not None)
        return cls(tuple(sides), tuple(gauge for gauge, mm in sizes_mm.items() if mm is None))

    @property
    def verdict(self) -> Condition:
        """One bad side rejects a gauge, but it takes both sides to pass it."""
        conditions = [side.condition for side in self.sides]
        if self.unmeasured:
            conditions.append("incomplete")
        return max(conditions, key=list(CONDITIONS).index)

    @property
    def unjudged(self) -> tuple[Phrase, ...]:
        return tuple(_NOT_MEASURED.fill(side=gauge.label) for gauge in self.unmeasured)

    @property
    def verdict_text(self) -> Phrase:
        return CONDITIONS[self.verdict]
