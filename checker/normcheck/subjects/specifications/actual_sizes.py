"""A size as made, against its limits."""

from decimal import Decimal
from typing import Literal

from normcheck.core.errors import NotDefinedError
from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.designations.size import Size

_NO_LIMITS = Phrase(
    "the actual size has no limits to be judged by",
    "нет пределов, с которыми можно сравнить действительный размер",
)


@fact_class("actual-size")
class ActualSize(Fact):
    size: Size | None
    actual_mm: Decimal

    @property
    def beyond_um(self) -> Decimal:
        """How far it is over the upper limit, or, if negative, under the lower. On one it is 0."""
        size = self.size
        if size is None or size.max_mm is None or size.min_mm is None:
            raise NotDefinedError(_NO_LIMITS)
        return (self.actual_mm - min(max(self.actual_mm, size.min_mm), size.max_mm)) * UM_PER_MM

    @property
    def verdict(self) -> Literal["good", "rework", "scrap", "rejected"]:
        """A part can be reworked where it has metal to spare."""
        if not self.beyond_um:
            return "good"
        if self.size is None or self.size.side is None:
            return "rejected"
        return "rework" if (self.beyond_um > 0) == (self.size.side == "shaft") else "scrap"

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.size.sources if self.size else ()
