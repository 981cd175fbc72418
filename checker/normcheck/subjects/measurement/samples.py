"""Descriptive statistics of a sample, in exact arithmetic."""

import statistics
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.figures import significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import Step, figures
from normcheck.designations.values import Detail
from normcheck.subjects.measurement.results import beside

COUNT = Phrase("readings", "показаний")
MEAN = Phrase("mean", "среднее")
STD = Phrase("standard deviation", "СКО")
LEAST = Phrase("least", "наименьшее")
GREATEST = Phrase("greatest", "наибольшее")


@dataclass(frozen=True, slots=True)
class Sample:
    """`values` are in rising order."""

    values: tuple[Decimal, ...]
    mean: Decimal
    variance: Decimal

    @classmethod
    def of(cls, readings: Iterable[Decimal]) -> "Sample":
        values = tuple(sorted(readings))
        if len(values) < 2:
            raise UsageError(Phrase("give at least two readings", "нужно не менее двух показаний"))
        return cls(values, statistics.mean(values), statistics.variance(values))

    @property
    def std(self) -> Decimal:
        return self.variance.sqrt()

    @property
    def mode(self) -> Decimal | None:
        """None unless one value is more frequent than every other."""
        (value, count), *others = Counter(self.values).most_common(2)
        return value if not others or count > others[0][1] else None

    @property
    def working(self) -> tuple[Step, ...]:
        n = len(self.values)
        total = figures("{total}/{n}", total=sum(self.values), n=n)
        squares = figures("√({s}/{n})", s=significant(self.variance * (n - 1)), n=n - 1)
        return (
            Step(MEAN, "x̄ = Σx/n", total, beside(self.mean, self.std)),
            Step(STD, "s = √(Σ(x − x̄)²/(n − 1))", squares, significant(self.std)),
        )

    def details(self) -> Iterator[Detail]:
        yield Detail("count", COUNT, len(self.values))
        yield Detail("min", LEAST, self.values[0])
        yield Detail("max", GREATEST, self.values[-1])
        yield Detail("range", Phrase("range", "размах"), self.values[-1] - self.values[0])
        yield Detail("mode", Phrase("mode", "мода"), self.mode)
        yield Detail("mean", MEAN, beside(self.mean, self.std))
        yield Detail("variance", Phrase("variance", "дисперсия"), significant(self.variance))
        yield Detail("std", STD, significant(self.std))
