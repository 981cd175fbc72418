"""What the results of this package share."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact
from normcheck.core.figures import exact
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


def significant(value: Decimal | float, digits: int = _SHOWN_DIGITS) -> Decimal:
    """
    >>> significant(0.0829516)
    Decimal('0.08295')
    """
    return Context(digits, ROUND_HALF_UP).plus(exact(value))


def to_place(value: Decimal | float, exponent: int) -> Decimal:
    """Round half up to a power of ten."""
    number = exact(value)
    context = Context(max(number.adjusted() - exponent, 0) + 2, ROUND_HALF_UP)
    rounded = number.quantize(Decimal(1).scaleb(exponent), context=context)
    return rounded if rounded else abs(rounded)


def beside(value: Decimal | float, spread: Decimal | float) -> Decimal:
    """A value to the decimal place at which its spread is shown."""
    if not spread:
        return significant(value, 12)
    return to_place(value, exact(spread).adjusted() - _SHOWN_DIGITS + 1)


def require_probability(confidence: Decimal) -> None:
    if not _LEAST_CONFIDENCE <= confidence <= _MOST_CONFIDENCE:
        raise UsageError(
            Phrase(
                "the confidence must lie between 0.5 and 0.9999, such as 0.95",
                "доверительная вероятность должна быть от 0,5 до 0,9999, например 0,95",
            )
        )
