"""Gross errors in a sample, by Dixon's or Grubbs's test."""

import math
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from normcheck.core.errors import UsageError
from normcheck.core.facts import fact_class
from normcheck.core.figures import rounded, significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import Step, figures
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase
from normcheck.subjects.measurement.results import Evaluation, beside, require_probability
from normcheck.subjects.measurement.samples import Sample

OutlierTest = Literal["dixon", "grubbs"]

_NAMES = {"dixon": Phrase("Dixon", "Диксона"), "grubbs": Phrase("Grubbs", "Граббса")}
_LOW = Phrase("statistic of the least", "статистика наименьшего")
_HIGH = Phrase("statistic of the greatest", "статистика наибольшего")
_CRITICAL = Phrase("critical value", "критическое значение")


@fact_class("outliers")
class Outliers(Evaluation):
    """The statistics are those of the whole sample, and None where no test applies to it."""

    test: OutlierTest
    outliers: tuple[Decimal, ...]
    kept: tuple[Decimal, ...]
    steps: tuple[Step, ...]

    def details(self) -> Iterator[Detail]:
        name = _NAMES[self.test] if self.steps else _NOT_APPLIED
        yield Detail("outlier_test", Phrase("outlier test", "критерий"), self.test, shown=name)
        low, high, critical = [step.result for step in self.steps[:3]] or (None, None, None)
        yield Detail("statistic_low", _LOW, low)
        yield Detail("statistic_high", _HIGH, high)
        yield Detail("critical", _CRITICAL, critical)
        none = None if self.outliers else Phrase("none", "нет")
        yield Detail("outliers", Phrase("outliers", "промахи"), self.outliers, shown=none)


def find_outliers(
    readings: Iterable[Decimal], kb: KnowledgeBase, confidence: Decimal, test: OutlierTest | None
) -> Outliers:
    """Dixon's test, the default for small samples, looks once at each end. Grubbs's is repeated
    until it finds nothing. A reading one last digit away from its neighbour is never an outlier.
    """
    sample = Sample.of(readings)
    require_probability(confidence)
    dixon = kb.table("measurement/outlier-tests").row(test="dixon")
    test = test or ("dixon" if len(sample.values) <= dixon["default_upto"] else "grubbs")
    if test == "dixon" and len(sample.values) > dixon["most"]:
        raise UsageError(_TOO_MANY.fill(most=dixon["most"]))
    last_digit = Decimal(1).scaleb(min(int(x.as_tuple().exponent) for x in sample.values))
    outliers: list[Decimal] = []
    steps: list[Step] = []
    while len(x := sample.values) > 2 and sample.variance:
        low, high, critical = (_dixon if test == "dixon" else _grubbs)(sample, confidence)
        steps += low, high, critical
        drop_low = low.result > critical.result and x[1] - x[0] > last_digit
        drop_high = high.result > critical.result and x[-1] - x[-2] > last_digit
        if not (drop_low or drop_high) or len(x) - drop_low - drop_high < 2:
            break
        outliers += [x[0]] * drop_low + [x[-1]] * drop_high
        sample = sample.without(drop_low, drop_high)
        if test == "dixon":
            break
    return Outliers(test, tuple(sorted(outliers)), sample.values, tuple(steps))


@lru_cache(maxsize=64)
def dixon_critical(count: int, confidence: float) -> float:
    """The ratio of gap to range that one end of a normal sample stays below at that confidence.

    scipy has no such distribution, so it is integrated over the least value and the range.
    """
    import numpy as np
    from scipy import optimize, special

    nodes, weights = special.roots_legendre(120)
    least, width = 7 * nodes[:, None], 6 * (nodes[None, :] + 1)
    density = np.exp(-(least**2 + (least + width) ** 2) / 2) / (2 * math.pi)
    mass = count * (count - 1) * 7 * 6 * np.outer(weights, weights) * density

    def excess(ratio: float) -> float:
        between = special.ndtr(least + width) - special.ndtr(least + ratio * width)
        return float((mass * between ** (count - 2)).sum()) - (1 - confidence)

    return float(optimize.brentq(excess, 0, 1))


def _dixon(sample: Sample, confidence: Decimal) -> tuple[Step, Step, Step]:
    x = sample.values

    def end(title: Phrase, formula: str, upper: Decimal, lower: Decimal) -> Step:
        put_in = figures("({a} − {b})/{range}", a=upper, b=lower, range=x[-1] - x[0])
        return Step(title, formula, put_in, rounded((upper - lower) / (x[-1] - x[0]), 4))

    critical = rounded(dixon_critical(len(x), float(confidence)), 4)
    return (
        end(_LOW, "r = (x₂ − x₁)/R", x[1], x[0]),
        end(_HIGH, "r = (xₙ − xₙ₋₁)/R", x[-1], x[-2]),
        Step(_CRITICAL, "r(n; P)", figures("r({n}; {p})", n=len(x), p=confidence), critical),
    )


def _grubbs(sample: Sample, confidence: Decimal) -> tuple[Step, Step, Step]:
    from scipy import special

    n, s = len(sample.values), sample.std

    def end(title: Phrase, value: Decimal) -> Step:
        put_in = figures("|{x} − {m}|/{s}", x=value, m=beside(sample.mean, s), s=significant(s))
        return Step(title, "G = |x − x̄|/s", put_in, rounded(abs(value - sample.mean) / s, 4))

    t = float(special.stdtrit(n - 2, 1 - float(1 - confidence) / (2 * n)))
    critical = rounded((n - 1) / math.sqrt(n) * t / math.sqrt(n - 2 + t * t), 4)
    return (
        end(_LOW, sample.values[0]),
        end(_HIGH, sample.values[-1]),
        Step(_CRITICAL, "G(n; P)", figures("G({n}; {p})", n=n, p=confidence), critical),
    )


_NOT_APPLIED = Phrase(
    "not applied: it needs three readings, not all equal",
    "не применён: нужны три показания, и не все одинаковые",
)
_TOO_MANY = Phrase(
    "Dixon's test is for at most {most} readings; use Grubbs's",
    "критерий Диксона применим не более чем к {most} показаниям; возьмите критерий Граббса",
)
