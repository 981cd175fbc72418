"""The closing link from its components: the worst case and the probabilistic sum."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from statistics import NormalDist

from normcheck.calculations.sums import signed_sum
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase, show
from normcheck.core.working import MM, UM, Step, figures
from normcheck.subjects.chains.model import ZERO, Chain, Law, LinkZone, Requirement, rounded


@dataclass(frozen=True, slots=True)
class Spread:
    """An independent source of spread: a link's own part, or what is left of a shared error."""

    name: str
    ratio: Decimal
    width_um: Decimal
    law: Law
    asymmetry: Decimal = ZERO

    @property
    def spread_um(self) -> Decimal:
        return abs(self.ratio) * self.width_um

    @property
    def variance(self) -> Decimal:
        """ξ²λ²T², which is four times σ²."""
        return self.spread_um**2 / self.law.divisor


def terms_of(chain: Chain) -> list[Spread]:
    terms = [
        Spread(k.name, k.ratio, k.limits.tolerance_um - chain.shared_um(k), k.law, k.asymmetry)
        for k in chain.links
    ]
    for cause in chain.shared:
        moved = [link for link in chain.links if link.name in cause.errors_um]
        if left := sum((link.ratio * cause.errors_um[link.name] for link in moved), ZERO):
            law = min((link.law for link in moved), key=lambda law: law.divisor)
            name = f"f({', '.join(link.name for link in moved)})"
            terms.append(Spread(name, Decimal(1), abs(left), law))
    return terms


def spread_um(terms: Iterable[Spread]) -> Decimal:
    return sum((term.spread_um for term in terms), ZERO)


def variance(terms: Iterable[Spread]) -> Decimal:
    return sum((term.variance for term in terms), ZERO)


def middle_um(chain: Chain) -> Decimal:
    return sum((link.ratio * link.limits.middle_um for link in chain.links), ZERO)


def centre_um(chain: Chain) -> Decimal:
    return sum((link.ratio * link.centre_um for link in chain.links), ZERO)


def worst_case(chain: Chain) -> LinkZone:
    return LinkZone.around(chain.nominal_mm, middle_um(chain), spread_um(terms_of(chain)))


def closing_zone(chain: Chain) -> LinkZone:
    """By the chain's method. With few links the probabilistic formula can pass the worst case,
    which no assembly does, so it stops there."""
    worst = worst_case(chain)
    return _by_formula(chain).held_within(worst) if chain.method == "probabilistic" else worst


def shares_percent(chain: Chain) -> dict[str, Decimal]:
    """Each term's share of the closing tolerance, or in the probabilistic method of its square."""
    squared = chain.method == "probabilistic"
    weights = {t.name: t.variance if squared else t.spread_um for t in terms_of(chain)}
    total = sum(weights.values(), ZERO)
    return {name: round(100 * part / total, 1) if total else ZERO for name, part in weights.items()}


def expected_rejects_percent(chain: Chain, required: Requirement) -> Decimal | None:
    """The share of assemblies outside the limits, if the closing link is normal."""
    sigma_mm = float(variance(terms_of(chain)).sqrt()) / 2 / UM_PER_MM
    if not sigma_mm:
        return None
    law = NormalDist(float(chain.nominal_mm + centre_um(chain) / UM_PER_MM), sigma_mm)
    under = 0 if required.min_mm is None else law.cdf(float(required.min_mm))
    over = 0 if required.max_mm is None else 1 - law.cdf(float(required.max_mm))
    return round(Decimal(f"{100 * (under + over):.3g}"), 6)


def squares(terms: Iterable[Spread]) -> Phrase:
    text = " + ".join(
        f"{show(rounded(term.spread_um), 'en')}²/{show(term.law.divisor, 'en')}" for term in terms
    )
    return Phrase(text, text.replace(".", ","))


def closing_steps(chain: Chain) -> Iterator[Step]:
    terms, links = terms_of(chain), chain.links
    nominals = signed_sum((link.ratio, link.limits.nominal_mm) for link in links)
    yield Step(_NOMINAL, "A0 = Σ ξi·Ai", nominals, chain.nominal_mm, MM)
    if chain.method == "probabilistic":
        zone, skewed = _by_formula(chain), any(link.asymmetry for link in links)
        formula = "Ec0 = Σ ξi·(Eci + αi·Ti/2)" if skewed else "Ec0 = Σ ξi·Eci"
        middles = signed_sum((link.ratio, link.centre_um) for link in links)
        yield Step(_MIDDLE, formula, middles, rounded(centre_um(chain)), UM)
        formula = f"T0 = t·sqrt(Σ ξi²·λi²·{'(Ti − fi)' if chain.shared else 'Ti'}²)"
        widths = figures("{t}·sqrt({sum})", t=chain.t, sum=squares(terms))
    else:
        zone = worst_case(chain)
        middles = signed_sum((link.ratio, link.limits.middle_um) for link in links)
        yield Step(_MIDDLE, "Ec0 = Σ ξi·Eci", middles, rounded(middle_um(chain)), UM)
        formula = "T0 = Σ |ξi|·(Ti − fi) + |Σ ξi·fi|" if chain.shared else "T0 = Σ |ξi|·Ti"
        widths = signed_sum((abs(term.ratio), term.width_um) for term in terms)
    yield Step(_TOLERANCE, formula, widths, zone.tolerance_um, UM)
    halves = {"c": rounded(zone.middle_um), "t": zone.tolerance_um}
    yield Step(_UPPER, "ES0 = Ec0 + T0/2", figures("{c} + {t}/2", **halves), zone.upper_um, UM)
    yield Step(_LOWER, "EI0 = Ec0 − T0/2", figures("{c} − {t}/2", **halves), zone.lower_um, UM)
    if (kept := closing_zone(chain)) != zone:
        yield Step(_CAPPED, "T0", None, kept.tolerance_um, UM)


def _by_formula(chain: Chain) -> LinkZone:
    tolerance = chain.t * variance(terms_of(chain)).sqrt()
    return LinkZone.around(chain.nominal_mm, centre_um(chain), tolerance)


_NOMINAL = Phrase("Nominal size of the closing link", "Номинальный размер замыкающего звена")
_MIDDLE = Phrase("Middle of its zone", "Координата середины его поля")
_TOLERANCE = Phrase("Its tolerance", "Его допуск")
_UPPER = Phrase("Its upper deviation", "Его верхнее отклонение")
_LOWER = Phrase("Its lower deviation", "Его нижнее отклонение")
_CAPPED = Phrase(
    "The formula passes the worst-case limits, so those are taken",
    "Формула выходит за пределы метода максимума-минимума, поэтому приняты они",
)
