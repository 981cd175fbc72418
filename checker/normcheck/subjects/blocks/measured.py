"""A measured block's deviations."""

from decimal import Decimal

from normcheck.calculations.given_figures import require_size_near
from normcheck.core.arguments import require_positive
from normcheck.core.facts import Tabulated, fact_class
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import UM, Step, figures
from normcheck.kb import KnowledgeBase
from normcheck.subjects.blocks.sets import permitted_deviation_um, require_class


@json_fields(
    "nominal_mm class=accuracy_class length_deviation_um plane_parallelism_um",
    "permitted_deviation_um=permitted_um",
)
@fact_class("measured-block")
class MeasuredBlock(Tabulated):
    """One block's length at several points, and the class that it is said to have."""

    nominal_mm: Decimal
    lengths_mm: tuple[Decimal, ...]
    accuracy_class: str | None
    new: bool
    class_is_made: bool | None
    permitted_um: Decimal | None
    tables: tuple[Source, ...]

    @property
    def length_deviation_um(self) -> Decimal:
        return max(abs(length - self.nominal_mm) for length in self.lengths_mm) * UM_PER_MM

    @property
    def plane_parallelism_um(self) -> Decimal | None:
        """None from one length, which shows no spread."""
        lengths = self.lengths_mm
        return (max(lengths) - min(lengths)) * UM_PER_MM if lengths[1:] else None

    @property
    def unjudged(self) -> tuple[Phrase, ...]:
        if self.plane_parallelism_um is None:
            return (_ONE_LENGTH,)
        return (_NO_PARALLELISM_LIMITS,) if self.accuracy_class else ()

    @property
    def steps(self) -> tuple[Step, ...]:
        farthest = max(self.lengths_mm, key=lambda length: abs(length - self.nominal_mm))
        off = figures("|{a} − {b}| · 1000", a=farthest, b=self.nominal_mm)
        spread = figures("({a} − {b}) · 1000", a=max(self.lengths_mm), b=min(self.lengths_mm))
        length = Step(_DEVIATION, "max |Lᵢ − L|", off, self.length_deviation_um, UM)
        if (spread_um := self.plane_parallelism_um) is None:
            return (length,)
        return length, Step(_PARALLELISM, "Lmax − Lmin", spread, spread_um, UM)


def measured_block(
    nominal_mm: Decimal,
    lengths_mm: tuple[Decimal, ...],
    kb: KnowledgeBase,
    accuracy_class: str | None,
    new: bool,
) -> MeasuredBlock:
    shortest_mm = min(lengths_mm, default=Decimal(0))
    require_positive(min(nominal_mm, shortest_mm), "each length", "каждая длина")
    for length_mm in lengths_mm:
        require_size_near(kb, length_mm, nominal_mm)
    if accuracy_class is None:
        return MeasuredBlock(nominal_mm, lengths_mm, None, new, None, None, ())
    require_class(accuracy_class, kb)
    made = kb.table("blocks/classes").row(**{"class": accuracy_class})["made"]
    permitted = permitted_deviation_um(nominal_mm, accuracy_class, kb)
    sources = (kb.table("blocks/classes" if permitted is None else "blocks/deviations").source,)
    return MeasuredBlock(nominal_mm, lengths_mm, accuracy_class, new, made, permitted, sources)


_ONE_LENGTH = Phrase(
    "plane-parallelism: it needs the length at several points",
    "плоскопараллельность: для неё нужна длина в нескольких точках",
)
_NO_PARALLELISM_LIMITS = Phrase(
    "plane-parallelism against the class: its limits are not in the knowledge base",
    "соответствие плоскопараллельности классу: её допусков нет в базе знаний",
)
_DEVIATION = Phrase("deviation of length", "отклонение длины")
_PARALLELISM = Phrase("deviation from plane-parallelism", "отклонение от плоскопараллельности")
