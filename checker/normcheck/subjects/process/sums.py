"""A chain's closing link from its components."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from normcheck.calculations.sums import root_of_squares, signed_sum, written_root, written_sum
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.subjects.process.norms import to_step
from normcheck.subjects.process.plan import ZERO, Limits

STEP_MM = Decimal("0.0001")
# Half of a designed tolerance is then a whole number of micrometres.
_TOLERANCE_STEP_MM = Decimal("0.002")


class SignedSize(NamedTuple):
    sign: int
    name: str


def added(values: Iterable[tuple[int, Decimal]]) -> Phrase:
    """Signed figures, in the order that `equation` gives their names."""
    return signed_sum(sorted(values, key=lambda value: value[0] < 0))


@dataclass(frozen=True, slots=True)
class Summation:
    """Tolerances add plainly; given a `factor`, those of `from_links` or more add as squares,
    though never to more than their plain sum."""

    factor: Decimal | None
    from_links: int

    def spread_mm(self, tolerances: Sequence[Decimal]) -> Decimal:
        plain = sum(tolerances, ZERO)
        if self.factor is None or len(tolerances) < self.from_links:
            return plain
        return min(plain, (self.factor * root_of_squares(tolerances)).quantize(STEP_MM))

    def left_mm(self, allowed_mm: Decimal, others: Sequence[Decimal]) -> Decimal:
        """The widest tolerance for one more link; zero or less if the others use it all."""
        plain = allowed_mm - sum(others, ZERO)
        if self.factor is None or len(others) + 1 < self.from_links:
            return plain
        square = (allowed_mm / self.factor) ** 2 - sum((other * other for other in others), ZERO)
        if square <= 0:
            return allowed_mm - self.spread_mm([*others, ZERO])
        return max(plain, to_step(square.sqrt(), _TOLERANCE_STEP_MM, up=False))

    def closing(self, terms: Sequence[SignedSize], sizes: Mapping[str, Limits]) -> Limits:
        nominal = sum((sign * sizes[name].nominal_mm for sign, name in terms), ZERO)
        middle = sum((sign * sizes[name].mean_mm for sign, name in terms), ZERO) - nominal
        half = self.spread_mm([sizes[name].tolerance_mm for _, name in terms]) / 2
        return Limits(nominal, middle + half, middle - half)

    def spread_working(self, tolerances: Sequence[Decimal]) -> tuple[str, Phrase]:
        if self.spread_mm(tolerances) == sum(tolerances):
            return "ΣT", written_sum(tolerances)
        return "k·√ΣT²", figures("{k}·{root}", k=self.factor, root=written_root(tolerances))

    def left_working(self, allowed_mm: Decimal, others: Sequence[Decimal]) -> tuple[str, Phrase]:
        taken = [(-1, other) for other in others]
        if self.left_mm(allowed_mm, others) == allowed_mm - sum(others):
            return "T = T0 − ΣT", signed_sum([(1, allowed_mm), *taken])
        shown = figures(
            "√(({t}/{k})² {sum})", t=allowed_mm, k=self.factor, sum=signed_sum(taken, "²")
        )
        return "T = √((T0/k)² − ΣT²)", shown
