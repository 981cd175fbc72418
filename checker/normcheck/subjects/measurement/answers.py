"""What the results of this package share."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact
from normcheck.core.figures import exact
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.designations.values import Detail

Number = Decimal | int | float

PERCENT = Phrase("%", "%")
USUAL_CONFIDENCE = Decimal("0.95")
_SHOWN_DIGITS = 4


class Answer(Fact):
    """A result that lists its figures and its working."""

    __slots__ = ()

    def details(self) -> Iterable[Detail]:
        raise NotImplementedError

    @property
    def working(self) -> tuple[Step, ...]:
        return ()

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(step.source for step in self.working if step.source)

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        fields = {detail.key: detail.json_value(language) for detail in self.details()}
        return fields | {
            "working": [step.to_dict(language) for step in self.working],
            "sources": [source.to_dict() for source in self.sources],
        }


def significant(value: Number, digits: int = _SHOWN_DIGITS) -> Decimal:
    """
    >>> significant(0.0829516)
    Decimal('0.08295')
    """
    return Context(digits, ROUND_HALF_UP).plus(exact(value))


def to_place(value: Number, exponent: int) -> Decimal:
    """Round half up to a power of ten."""
    number = exact(value)
    context = Context(max(number.adjusted() - exponent, 0) + 2, ROUND_HALF_UP)
    rounded = number.quantize(Decimal(1).scaleb(exponent), context=context)
    return rounded if rounded else abs(rounded)


def beside(value: Number, spread: Number) -> Decimal:
    """A value to the decimal place at which its spread is shown."""
    if not spread:
        return significant(value, 12)
    return to_place(value, exact(spread).adjusted() - _SHOWN_DIGITS + 1)


def finite(value: Number) -> Decimal:
    number = exact(value)
    if not number.is_finite():
        raise UsageError(Phrase("{x} is not a number", "{x} — не число", x=str(value)))
    return number


def probability(confidence: Number) -> Decimal:
    value = finite(confidence)
    if not Decimal("0.5") <= value <= Decimal("0.9999"):
        raise UsageError(
            Phrase(
                "the confidence must lie between 0.5 and 0.9999, such as 0.95",
                "доверительная вероятность должна быть от 0,5 до 0,9999, например 0,95",
            )
        )
    return value
