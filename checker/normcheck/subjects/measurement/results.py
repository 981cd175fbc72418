"""What the results of this package share."""

from collections.abc import Iterable
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact
from normcheck.core.figures import exact, rounded, significant
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.designations.values import Detail

_SHOWN_DIGITS = 4
_LEAST_CONFIDENCE, _MOST_CONFIDENCE = Decimal("0.5"), Decimal("0.9999")


@json_fields("*_figures working")
class Evaluation(Fact):
    """A result that lists its figures once, for the text and for JSON."""

    __slots__ = ()

    def details(self) -> Iterable[Detail]:
        raise NotImplementedError

    @property
    def working(self) -> tuple[Step, ...]:
        return tuple(getattr(self, "steps", ()))

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(step.source for step in self.working if step.source)

    @property
    def _figures(self) -> dict[str, object]:
        return {detail.key: detail.value for detail in self.details()}


def beside(value: Decimal | float, spread: Decimal | float) -> Decimal:
    """A value to the decimal place at which its spread is shown."""
    if not spread:
        return significant(value, 12)
    return rounded(value, _SHOWN_DIGITS - 1 - exact(spread).adjusted())


def require_probability(confidence: Decimal) -> None:
    if not _LEAST_CONFIDENCE <= confidence <= _MOST_CONFIDENCE:
        raise UsageError(
            Phrase(
                "the confidence must lie between 0.5 and 0.9999, such as 0.95",
                "доверительная вероятность должна быть от 0,5 до 0,9999, например 0,95",
            )
        )
