"""Descriptive statistics of a sample, in exact arithmetic."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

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
    _sums: tuple[Fraction, Fraction] = field(compare=False, repr=False)

    @classmethod
    def of(cls, readings: Iterable[Decimal]) -> "Sample":
        values = tuple(sorted(readings))
        if len(values) < 2:
            raise UsageError(Phrase("give at least two readings", "нужно не менее двух показаний"))
        return cls._summed(values, *_sums(values))

    @classmethod
    def _summed(cls, values: tuple[Decimal, ...], total: Fraction, squares: Fraction) -> "Sample":
        mean, n = total / len(values), len(values)
        exact = (mean, (squares - total * mean) / (n - 1))
        centre, variance = (Decimal(each.numerator) / each.denominator for each in exact)
        return cls(values, centre, variance, (total, squares))

    def without(self, lowest: int, highest: int) -> "Sample":
        """The rest is not summed again, as a test may drop hundreds of readings one by one."""
        end = len(self.values) - highest
        total, squares = _sums(self.values[:lowest] + self.values[end:])
        return self._summed(self.values[lowest:end], self._sums[0] - total, self._sums[1] - squares)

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


def _sums(values: Iterable[Decimal]) -> tuple[Fraction, Fraction]:
    """Of the values and of their squares."""
    exact = list(map(Fraction, values))
    return sum(exact, Fraction()), sum((each * each for each in exact), Fraction())
