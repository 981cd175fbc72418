"""A result and its error, rounded to the same decimal place."""

from collections.abc import Iterator
from decimal import Decimal

from normcheck.core.arguments import require_positive
from normcheck.core.facts import fact_class
from normcheck.core.figures import rounded, significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import Step, figures
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase
from normcheck.subjects.measurement.results import Evaluation


@fact_class("rounded-result")
class RoundedResult(Evaluation):
    value: Decimal
    error: Decimal
    unit: str
    confidence: Decimal | None
    steps: tuple[Step, ...]

    @property
    def written(self) -> Phrase:
        """Trailing zeros stay: they tell the precision."""
        point, comma = (
            f"{self.value:f} ± {self.error:f}".replace(".", mark) for mark in (".", ",")
        )
        shape = "({pair}){gap}{unit}" if self.unit else "{pair}"
        shape += "; P = {p}" if self.confidence else ""
        gap = "" if self.unit in ("°", "′", "″") else " "
        pair = Phrase(point, comma)
        return figures(shape, pair=pair, gap=gap, unit=self.unit, p=self.confidence)

    def details(self) -> Iterator[Detail]:
        yield Detail("rounded_value", Phrase("rounded value", "округлённое значение"), self.value)
        yield Detail(
            "rounded_error", Phrase("rounded error", "округлённая погрешность"), self.error
        )
        yield Detail("result", Phrase("result", "результат"), self.written)


def round_result(
    value: Decimal,
    error: Decimal,
    kb: KnowledgeBase,
    *,
    unit: str = "",
    confidence: Decimal | None = None,
    digits: int | None = None,
) -> RoundedResult:
    """The error keeps one or two digits, never more than it has; the value ends with it."""
    require_positive(error, "the error", "погрешность")
    table, written = kb.table("measurement/rounding"), error.as_tuple().digits
    usual = next(row["digits"] for row in table.rows if written[0] <= row["first_digit_upto"])
    kept = min(digits or usual, len(written))
    places = kept - 1 - error.adjusted()
    rounded_value, rounded_error = rounded(value, places), rounded(error, places)
    steps = (
        Step(
            Phrase("Error, significant digits: {n}", "Погрешность, значащих цифр: {n}", n=kept),
            "Δ",
            figures("round({x})", x=significant(error)),
            rounded_error,
            source=None if digits else table.source,
        ),
        Step(
            Phrase("Value, to the same place", "Значение, до того же разряда"),
            "x",
            figures("round({x})", x=rounded(value, places + 3)),
            rounded_value,
        ),
    )
    return RoundedResult(rounded_value, rounded_error, unit, confidence, steps)
