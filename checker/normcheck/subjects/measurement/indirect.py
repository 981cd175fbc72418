"""The error of a quantity that is calculated from measured ones."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from normcheck.calculations import given_figures
from normcheck.calculations.given_figures import GivenFigure
from normcheck.calculations.sums import written_root, written_sum
from normcheck.core.arguments import is_single, number, two
from normcheck.core.errors import UsageError
from normcheck.core.facts import fact_class
from normcheck.core.figures import read_number, significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import PERCENT, Step, figures
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase
from normcheck.subjects.measurement.formulas import Formula
from normcheck.subjects.measurement.results import Evaluation, beside
from normcheck.subjects.measurement.rounding import RoundedResult, round_result

_NUMBER = r"\d{1,15}(?:[.,]\d{1,15})?(?:[eE][-+]?\d{1,2})?"
_ARGUMENT = re.compile(rf"([^\W\d]\w*)=([-+]?{_NUMBER})(°?)(?:(?:±|\+/?-)({_NUMBER})([%°]?))?")
_ERROR = Phrase("error", "погрешность")
_WORST = Phrase("worst-case error", "предельная погрешность")
_VALUE = Phrase("value", "значение")


@dataclass(frozen=True, slots=True)
class MeasuredValue:
    """An angle in degrees enters the formula in radians."""

    name: str
    value: Decimal
    error: Decimal = Decimal(0)
    in_degrees: bool = False

    @classmethod
    def of(cls, name: str, given: Any) -> "MeasuredValue":
        """From a pair, a number, or a text: `20,02±0,03`, `20.02+-0.1%`, `30±0.1°`, `3`."""
        if not isinstance(given, str):
            value, error = (given, 0) if is_single(given) else two(given)
            return cls(name, number(value), abs(number(error)))
        text = f"{name}={given}"
        match = _ARGUMENT.fullmatch(text.replace(" ", "").replace("−", "-"))
        if not match:
            raise UsageError(_BAD_ARGUMENT.fill(text=text))
        value, error = read_number(match[2]), read_number(match[4] or "0")
        if match[5] == "%":
            error *= abs(value) / 100
        return cls(match[1], value, error, "°" in text)


@dataclass(frozen=True, slots=True)
class Contribution:
    name: str
    slope: Decimal
    error: Decimal
    share_percent: Decimal


@fact_class("indirect-measurement")
class IndirectMeasurement(Evaluation):
    """`error` holds for independent arguments, at the confidence that their errors share."""

    value: Decimal
    error: Decimal
    worst_case_error: Decimal
    contributions: tuple[Contribution, ...]
    result: RoundedResult
    steps: tuple[Step, ...]
    angles: tuple[GivenFigure, ...] = ()

    def parts(self) -> tuple[GivenFigure, ...]:
        return self.angles

    def details(self) -> Iterator[Detail]:
        yield Detail("value", _VALUE, self.value)
        yield Detail("error", _ERROR, self.error)
        yield Detail("worst_case_error", _WORST, self.worst_case_error)
        relative = significant(100 * self.error / abs(self.value)) if self.value else None
        yield Detail("relative_percent", Phrase("relative", "относительная"), relative, PERCENT)
        shares = [figures("{n} {p:.1f} %", n=c.name, p=c.share_percent) for c in self.contributions]
        label = Phrase("shares of the variance", "вклады в дисперсию")
        yield Detail("contributions", label, self.contributions, shown=figures("{x}", x=shares))
        yield from self.result.details()


def indirect_measurement(
    formula: str, arguments: Mapping[str, object], kb: KnowledgeBase, worst_case: bool, unit: str
) -> IndirectMeasurement:
    """First-order propagation. `worst_case` writes the result with the plain sum of the parts."""
    given = [MeasuredValue.of(*each) for each in arguments.items()]
    function = Formula(formula.rpartition("=")[2])
    if sorted(each.name for each in given) != sorted(function.names):
        raise UsageError(_OTHER_NAMES.fill(names=sorted(function.names)))
    scales = {each.name: math.pi / 180 if each.in_degrees else 1 for each in given}
    values = {each.name: float(each.value) * scales[each.name] for each in given}
    value = function.value(values)
    varied = [each for each in given if each.error]
    slopes = [function.slope(values, each.name) * scales[each.name] for each in varied]
    parts = [abs(slope * float(each.error)) for slope, each in zip(slopes, varied, strict=True)]
    probable, worst = math.hypot(*parts), math.fsum(parts)
    if not 0 < worst < math.inf:
        raise UsageError(_NO_ERROR)
    contributions = tuple(
        Contribution(
            each.name,
            significant(slope),
            significant(part),
            significant(100 * (part / probable) ** 2),
        )
        for each, slope, part in zip(varied, slopes, parts, strict=True)
    )
    steps = [Step(_VALUE, formula, None, beside(value, probable))]
    for each, part in zip(varied, contributions, strict=True):
        put_in = figures("|{slope}|·{error}", slope=part.slope, error=each.error)
        title = Phrase("error from {name}", "погрешность от {name}", name=each.name)
        steps.append(Step(title, f"|∂f/∂{each.name}|·Δ{each.name}", put_in, part.error))
    terms = [part.error for part in contributions]
    steps.append(Step(_ERROR, "Δ = √ΣΔᵢ²", written_root(terms), significant(probable)))
    steps.append(Step(_WORST, "Δ = ΣΔᵢ", written_sum(terms), significant(worst)))
    error = significant(worst if worst_case else probable, 12)
    angles = [] if any(each.in_degrees for each in given) else function.bare_angles(values)
    result = round_result(significant(value, 14), error, kb, unit=unit)
    return IndirectMeasurement(
        beside(value, probable),
        significant(probable),
        significant(worst),
        contributions,
        result,
        (*steps, *result.steps),
        tuple(given_figures.given(kb, "angle", *map(significant, angles))),
    )


_BAD_ARGUMENT = Phrase(
    "'{text}' is not a measured value; write d=20.02±0.03 or d=20.02+-0.03",
    "«{text}» — не измеренное значение; пишите d=20,02±0,03 или d=20,02+-0,03",
)
_OTHER_NAMES = Phrase(
    "give one value for each name in the formula, and no others: {names}",
    "задайте по одному значению для каждого имени в формуле, и только для них: {names}",
)
_NO_ERROR = Phrase(
    "no argument has an error that changes the result to the first order",
    "ни у одного аргумента нет погрешности, влияющей на результат в первом приближении",
)
